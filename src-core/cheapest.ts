/** This file chooses between ways to one result by trying them, since no formula tells which is the cheaper. */
import { LIMITS, orRefusal, Refusal } from './limits';
import type { Study } from './study';

/** The units of the first try, some milliseconds. Each round has eight times those of the last, up to a share of the budget. */
const [FIRST_TRY, GROWTH, LAST_SHARE] = [2_000_000, 8, 1 / 16];

/** The result of a way if it takes at most so many units. Only a try that succeeds is paid for. */
export function ifCheap<T>(study: Study, way: () => T, units: number = FIRST_TRY): T | undefined {
  const { budget } = study;
  const own = budget.renewed();
  try {
    const result = own.within(units, (part) => ((study.budget = part), orRefusal(way)));
    if (result === undefined || result instanceof Refusal) return undefined;
    budget.spend(own.used);
    return result;
  } finally {
    study.budget = budget;
  }
}

/** The first way has the whole budget. If it is refused early, the second has what is left. If both are refused, the first says why. */
export function inTurn<T>(study: Study, first: () => T, second: () => T): T {
  const result = orRefusal(first);
  if (!(result instanceof Refusal)) return result;
  const other = study.budget.left === 0 ? result : orRefusal(second);
  if (other instanceof Refusal) throw result;
  return other;
}

/** Both ways get ever longer tries. The second must remember its work, so it gets the longer ones. */
export function cheapest<T>(study: Study, first: () => T, second: () => T): T {
  const last = Math.min(1, study.budget.factor) * LAST_SHARE * LIMITS.work;
  for (let units = FIRST_TRY; units <= last; units *= GROWTH) {
    const result = ifCheap(study, first, units) ?? ifCheap(study, second, 4 * units);
    if (result !== undefined) return result;
  }
  return inTurn(study, first, second);
}
