/**
 * This file sorts the Betti degrees into orbits under the group of the ideal. A symmetry g takes K^b to K^(gb), so all
 * the degrees of an orbit have the same Betti numbers.
 */
import type { Degree } from '../ideal/degree';
import { LIMITS } from '../limits';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { type Group, groupOfIdeal } from '../symmetry/group';
import { moved, orbitsAmong, type Permutation } from '../symmetry/permutation';
import { bettiNumbers } from './betti';
import type { BettiDegree } from './betti-degree';

const groups = oncePer<Study, { group?: Group }>(() => ({}));

export function groupOf(study: Study): Group {
  const { ideal, variables, budget } = study;
  budget.task = `The group of ${ideal.name} was not found: its search`;
  return (groups(study).group ??= groupOfIdeal(ideal.generators, variables.length, budget));
}

/** A search for the group that only serves another question stops after this share of the budget, about a second. */
const SHARE = 1 / 40;

/** The group, unless its search is long. */
export function groupIfPrompt(study: Study): Group | undefined {
  const { ideal, variables, budget } = study;
  return (groups(study).group ??= budget.within(SHARE * budget.factor * LIMITS.work, (part) =>
    groupOfIdeal(ideal.generators, variables.length, part),
  ));
}

/** A minimal generator that g takes out of the ideal. There is one unless g is a symmetry, since g has finite order. */
export function takenOutside(study: Study, g: Permutation): Degree | undefined {
  return study.ideal.generators.find((m) => !study.hasDivisor(moved(g, m)));
}

/** The orbits of the Betti degrees of each F_i. Without a group each degree is alone. */
export function bettiOrbits(study: Study, group: Group | undefined): BettiDegree[][][] {
  const betti = bettiNumbers(study);
  study.budget.task = 'Sorting the Betti degrees into orbits';
  return betti.map((module) => orbitsAmong(module, ({ degree }) => degree, group?.permutations ?? [], study.budget));
}
