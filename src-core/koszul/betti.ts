/**
 * This file computes the multigraded Betti numbers β_(i,b) = dim H̃_(i−1)(K^b I), by Hochster's formula in Section 1 of
 * the paper. In three variables it sweeps the staircase. In more, it finds degrees that may be Betti degrees, and takes
 * homology only where it must.
 */
import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { memo, oncePer } from '../memo';
import type { Study } from '../study';
import type { BettiDegree, BettiNumbers } from './betti-degree';
import { syzygiesBySweep } from './betti-sweep';
import { coresOf } from './core';
import { homologyWithin, mayCancel, tighterBound } from './homology';
import { Candidates, mayerVietoris } from './mayer-vietoris';

const candidates = oncePer((study: Study): Candidates => mayerVietoris(study.ideal.generators, study.budget));

/** A degree whose homology over QQ took these pivots other than ±1. Only their primes can change it. */
export interface Suspect {
  readonly degree: Degree;
  readonly pivots: ReadonlySet<bigint>;
}

/** F_1, F_2, …, and over QQ the suspects. */
export const byHomology = oncePer((study: Study): { syzygies: BettiDegree[][]; suspects: Suspect[] } => {
  const found = candidates(study.over(0));
  const { modules, ranks, mixed } = found;
  const pivotsAt = new Map<number, Set<bigint>>();
  let current = 0;
  const seen = (pivot: bigint): unknown => memo(pivotsAt, current, () => new Set<bigint>()).add(pivot);
  const cores = coresOf(study.field.characteristic === 0 ? study.watching(seen) : study);
  const homologyAt = (degree: Degree, loose: readonly number[]): readonly number[] => {
    const bound = tighterBound(study, degree, loose);
    return mayCancel(bound) ? homologyWithin(cores, study.koszul(degree), bound) : bound;
  };
  const syzygies: BettiDegree[][] = [];
  const add = (i: number, degree: Degree, rank: number): void => {
    while (rank > 0 && syzygies.length < i) syzygies.push([]);
    if (rank > 0 && i > 0) syzygies[i - 1].push({ degree, rank });
  };
  const order = found.inOrder();
  for (let place = 0; place < order.length; place++) {
    const id = (current = order[place]);
    const degree = found.degree(id);
    const exact = mixed[id] && homologyAt(degree, mixed[id]);
    if (!exact) add(modules[id], degree, ranks[id]);
    else for (let i = 1; i < exact.length; i++) add(i, degree, exact[i]);
  }
  const suspects = found.mixedIds.filter((id) => pivotsAt.has(id));
  return { syzygies, suspects: suspects.map((id) => ({ degree: found.degree(id), pivots: pivotsAt.get(id)! })) };
});

export const bettiNumbers = oncePer((study: Study): BettiNumbers => {
  const { generators } = study.ideal;
  study.budget.task = 'Finding the Betti numbers';
  study.budget.spend(300 * generators.length);
  const syzygies =
    study.borrowSyzygies?.() ??
    (study.variables.length <= 3 ? syzygiesBySweep(generators) : byHomology(study).syzygies);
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
