import type { Budget } from '../limits';
import { compareDegrees, standardOrder, type Degree } from './degree';
import { DivisorTree } from './divisor-tree';
import { DegreeIndex } from './degree-index';
import { inThreeVariables, sweep } from './sweep';

/**
 * For each listed monomial, the index of a minimal generator that makes it redundant, or −1 if it is one itself.
 * Of equal monomials the first is kept.
 */
export function redundancies(listed: readonly Degree[], budget: Budget): Int32Array {
  const divisors = new Int32Array(listed.length).fill(-1);
  if (listed.length === 0) return divisors;
  if (listed[0].length <= 3) {
    budget.spend(listed.length * 100);
    sweep(inThreeVariables(listed), { divisible: (index, divisor) => (divisors[index] = divisor) });
    return divisors;
  }
  const order = standardOrder(listed);
  const sorted = order.map((index) => listed[index]);
  const tree = new DivisorTree(sorted, budget);
  order.forEach((index, place) => {
    const earlier = tree.someDivisor(sorted[place], budget, place);
    if (earlier >= 0) divisors[index] = divisors[order[earlier]] < 0 ? order[earlier] : divisors[order[earlier]];
  });
  return divisors;
}

/** The minimal generators of the ideal of these monomials, in the standard order. */
export function minimalGenerators(listed: Iterable<Degree>, budget: Budget): Degree[] {
  const { degrees } = new DegreeIndex(listed);
  const divisors = redundancies(degrees, budget);
  return degrees.filter((_, index) => divisors[index] < 0).sort(compareDegrees);
}
