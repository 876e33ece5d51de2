/**
 * This file sorts the Betti degrees into orbits under the group of the ideal. A symmetry g takes K^b to K^(gb), so all
 * the degrees of an orbit have the same Betti numbers.
 */
import type { Study } from '../study';
import type { Group } from '../symmetry/group';
import { orbitsAmong } from '../symmetry/permutation';
import { bettiNumbers } from './betti';
import type { BettiDegree } from './betti-degree';

/** The orbits of the Betti degrees of each F_i. Without a group each degree is alone. */
export function bettiOrbits(study: Study, group: Group | undefined): BettiDegree[][][] {
  const betti = bettiNumbers(study);
  study.budget.task = 'Sorting the Betti degrees into orbits';
  return betti.map((module) => orbitsAmong(module, ({ degree }) => degree, group?.permutations ?? [], study.budget));
}
