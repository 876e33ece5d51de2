/**
 * This file computes the multigraded Betti numbers β_(i,b) = dim H̃_(i−1)(K^b I), by Hochster's formula in Section 1 of
 * the paper. In three variables it sweeps the staircase. In more, it finds degrees that may be Betti degrees, and takes
 * homology only where it must, and once for each orbit of the ideal's group.
 */
import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { moved } from '../symmetry/permutation';
import type { BettiDegree, BettiNumbers } from './betti-degree';
import { syzygiesBySweep } from './betti-sweep';
import { type Cores, coresOf } from './core';
import { groupWithin } from './group';
import { homologyWithin, mayCancel, tighterBound } from './homology';
import { Candidates, mayerVietoris } from './mayer-vietoris';

/** A search for the group may take this many units for each degree whose homology it could spare. */
const WORTH_OF_A_DEGREE = 300;

/** The Betti numbers at a degree that was found in several modules. */
interface Verdict {
  readonly ranks: readonly number[];
  /** Whether they took an elimination that was not one over the integers. Only then may they depend on the field. */
  readonly isSuspect: boolean;
}

/** A degree that may have torsion, with the ranks of a chain complex that has its homology over every field. */
export interface Suspect {
  readonly degree: Degree;
  readonly bound: readonly number[];
}

/** The Betti numbers at a degree, given a bound from the tree. */
export function ranksAt(study: Study, cores: Cores, degree: Degree, found: readonly number[]): readonly number[] {
  const bound = tighterBound(study, degree, found);
  return mayCancel(bound) ? homologyWithin(cores, study.koszul(degree), bound) : bound;
}

/** Gives each of the mixed candidates its verdict, and takes homology once for each orbit. */
function verdictsOn(study: Study, found: Candidates): Verdict[] {
  const { modules, ranks, mixed, mixedIds } = found;
  const worth = WORTH_OF_A_DEGREE * mixedIds.length;
  const permutations = groupWithin(study, worth)?.permutations ?? [];
  let isSuspect = false;
  const cores = coresOf(study.watching(() => (isSuspect = true)));
  const anew = (id: number, degree: Degree): Verdict => {
    isSuspect = false;
    return { ranks: ranksAt(study, cores, degree, mixed[id]!), isSuspect };
  };
  const verdicts = new Array<Verdict>(modules.length);
  const isMet = new Uint8Array(modules.length);
  for (const first of mixedIds) {
    if (isMet[first]) continue;
    isMet[first] = 1;
    const [orbit, degrees] = [[first], [found.degree(first)]];
    let verdict: Verdict | undefined;
    for (let at = 0; at < orbit.length; at++) {
      for (const g of permutations) {
        const image = moved(g, degrees[at]);
        const id = found.find(image);
        // An image that is in no module, or in just one, settles the whole orbit.
        if (id < 0) verdict = { ranks: [], isSuspect: false };
        else if (!mixed[id])
          verdict ??= { ranks: new Array<number>(modules[id] + 1).fill(0).fill(ranks[id], -1), isSuspect: false };
        else if (isMet[id]) verdict ??= verdicts[id];
        else {
          isMet[id] = 1;
          orbit.push(id);
          degrees.push(image);
        }
      }
    }
    verdict ??= anew(first, degrees[0]);
    for (const id of orbit) verdicts[id] = verdict;
  }
  return verdicts;
}

/** The tree is kept until the Betti numbers have been read from it. */
const trees = oncePer<Study, { found?: Candidates; isRead?: boolean }>(() => ({}));

function treeOf(study: Study): Candidates {
  return (trees(study).found ??= mayerVietoris(study.ideal.generators, study.budget));
}

/** The tree, unless the Betti numbers themselves are as near at hand. */
export function unreadTree(study: Study): Candidates | undefined {
  study.budget.task = 'Finding the Betti numbers';
  return study.variables.length <= 3 || study.borrowSyzygies || trees(study).isRead ? undefined : treeOf(study);
}

/** F_1, F_2, …, and the degrees where another field may give other numbers. */
export const byHomology = oncePer((study: Study): { syzygies: BettiDegree[][]; suspects: Suspect[] } => {
  const found = treeOf(study);
  const { modules, ranks, mixed } = found;
  const verdicts = verdictsOn(study, found);
  const syzygies: BettiDegree[][] = [];
  const add = (i: number, degree: Degree, rank: number): void => {
    while (syzygies.length < i) syzygies.push([]);
    if (i > 0) syzygies[i - 1].push({ degree, rank });
  };
  const order = found.inOrder();
  for (let place = 0; place < order.length; place++) {
    const id = order[place];
    if (!mixed[id]) add(modules[id], found.degree(id), ranks[id]);
    else {
      const exact = verdicts[id].ranks;
      for (let i = 1, degree; i < exact.length; i++) if (exact[i] > 0) add(i, (degree ??= found.degree(id)), exact[i]);
    }
  }
  Object.assign(trees(study), { found: undefined, isRead: true });
  const suspects = found.mixedIds.filter((id) => verdicts[id].isSuspect);
  return { syzygies, suspects: suspects.map((id) => ({ degree: found.degree(id), bound: mixed[id]! })) };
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
