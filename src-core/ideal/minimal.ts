import type { Budget } from '../limits';
import { totalDegree, type Degree } from './degree';
import { DivisorTree } from './divisor-tree';
import { DegreeIndex } from './degree-index';
import { inThreeVariables, sweep } from './sweep';
import { inStandardOrder, standardOrder } from './order';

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
  const total = totalDegree(listed[0]);
  if (listed.every((degree) => totalDegree(degree) === total)) return repetitions(listed, budget);
  const order = standardOrder(listed);
  const sorted = Array.from(order, (index) => listed[index]);
  const tree = new DivisorTree(sorted, budget);
  order.forEach((index, place) => {
    const earlier = tree.someDivisor(sorted[place], budget, place);
    if (earlier >= 0) divisors[index] = divisors[order[earlier]] < 0 ? order[earlier] : divisors[order[earlier]];
  });
  return divisors;
}

/** Among monomials of one total degree, only a repetition is redundant. */
function repetitions(listed: readonly Degree[], budget: Budget): Int32Array {
  budget.spend(listed.length * (30 + 4 * listed[0].length));
  const seen = new DegreeIndex();
  const firsts: number[] = [];
  return Int32Array.from(listed, (degree, index) => {
    const first = (firsts[seen.add(degree)] ??= index);
    return first < index ? first : -1;
  });
}

/** The minimal generators of the ideal of these monomials, in the standard order. */
export function minimalGenerators(listed: readonly Degree[], budget: Budget): Degree[] {
  const { degrees } = new DegreeIndex(listed);
  const divisors = redundancies(degrees, budget);
  return inStandardOrder(degrees.filter((_, index) => divisors[index] < 0));
}
