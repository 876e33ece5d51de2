/** This file keeps the group of a study's ideal, and says what a search for it may cost. */
import type { Degree } from '../ideal/degree';
import { LIMITS } from '../limits';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { type Group, groupOfIdeal } from '../symmetry/group';
import { moved, type Permutation } from '../symmetry/permutation';

/** The group once it is found, and the most units that a search has had in vain. */
const groups = oncePer<Study, { group?: Group; tried: number }>(() => ({ tried: 0 }));

export function groupOf(study: Study): Group {
  const { ideal, variables, budget } = study;
  budget.task = `The group of ${ideal.name} was not found: its search`;
  return (groups(study).group ??= groupOfIdeal(ideal.generators, variables.length, budget));
}

/** No search is shorter than this. */
const LEAST_SEARCH = 50_000;

/** The group, if its search takes at most so many units. They are not taken from the work that the group is to shorten. */
export function groupWithin(study: Study, units: number): Group | undefined {
  const { ideal, variables, budget } = study;
  if (units < LEAST_SEARCH) return undefined;
  const most = Math.min(units, (budget.factor * LIMITS.work) / 40);
  const known = groups(study);
  if (known.group || most <= known.tried) return known.group;
  known.group = budget.renewed().within(most, (part) => groupOfIdeal(ideal.generators, variables.length, part));
  known.tried = most;
  return known.group;
}

/** The group, unless its search takes more than about a second. */
export function groupIfPrompt(study: Study): Group | undefined {
  return groupWithin(study, Infinity);
}

/** A minimal generator that g takes out of the ideal. There is one unless g is a symmetry, since g has finite order. */
export function takenOutside(study: Study, g: Permutation): Degree | undefined {
  return study.ideal.generators.find((m) => !study.hasDivisor(moved(g, m)));
}
