/**
 * This file computes the multigraded Betti numbers β_(i,b) = dim H̃_(i−1)(K^b I), by Hochster's formula in Section 1 of
 * the paper. In three variables it sweeps the staircase. In more, it finds degrees that may be Betti degrees, and takes
 * homology only where it must.
 */
import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { oncePer } from '../memo';
import type { Study } from '../study';
import type { BettiDegree, BettiNumbers } from './betti-degree';
import { syzygiesBySweep } from './betti-sweep';
import { coresOf } from './core';
import { homologyWithin, mayCancel, tighterBound } from './homology';
import { Candidates, mayerVietoris } from './mayer-vietoris';

export const candidates = oncePer((study: Study): Candidates => {
  study.budget.task = 'Finding the Betti numbers';
  return mayerVietoris(study.ideal.generators, study.budget);
});

function syzygiesByHomology(study: Study): BettiDegree[][] {
  const found = candidates(study);
  const { modules, ranks, mixed } = found;
  const homologyAt = (degree: Degree, loose: readonly number[]): readonly number[] => {
    const bound = tighterBound(study, degree, loose);
    return mayCancel(bound) ? homologyWithin(coresOf(study), study.koszul(degree), bound) : bound;
  };
  const syzygies: BettiDegree[][] = [];
  const add = (i: number, degree: Degree, rank: number): void => {
    while (rank > 0 && syzygies.length < i) syzygies.push([]);
    if (rank > 0 && i > 0) syzygies[i - 1].push({ degree, rank });
  };
  const order = found.inOrder();
  for (let place = 0; place < order.length; place++) {
    const id = order[place];
    const degree = found.degree(id);
    const exact = mixed[id] && homologyAt(degree, mixed[id]);
    if (!exact) add(modules[id], degree, ranks[id]);
    else for (let i = 1; i < exact.length; i++) add(i, degree, exact[i]);
  }
  return syzygies;
}

export const bettiNumbers = oncePer((study: Study): BettiNumbers => {
  const { generators } = study.ideal;
  study.budget.task = 'Finding the Betti numbers';
  study.budget.spend(300 * generators.length);
  const syzygies =
    study.borrowSyzygies?.() ?? (study.variables.length <= 3 ? syzygiesBySweep(generators) : syzygiesByHomology(study));
  return [generators.map((degree) => ({ degree, rank: 1 })), ...syzygies].filter((module) => module.length > 0);
});

export function totals(betti: BettiNumbers): number[] {
  return betti.map((module) => module.reduce((sum, { rank }) => sum + rank, 0));
}

const places = oncePer<Study, DegreeIndex[]>(() => []);

/** The place of each Betti degree of F_i. */
export function bettiPlaces(study: Study, i: number): DegreeIndex {
  return (places(study)[i] ??= new DegreeIndex(bettiNumbers(study)[i]?.map(({ degree }) => degree)));
}
