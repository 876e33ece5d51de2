/**
 * This file finds the minimal generators among a list of monomials, and for each of the others a generator that divides
 * it.
 */
import type { Budget } from '../limits';
import { distance, type Degree } from './degree';
import { DegreeIndex } from './degree-index';
import { DivisorTree } from './divisor-tree';
import { inStandardOrder, standardOrder } from './order';
import { inThreeVariables, sweep } from './sweep';

/**
 * For each listed monomial, the index of a minimal generator that makes it redundant, or −1 if it is one itself.
 * Of equal monomials the first is kept.
 */
export function redundancies(listed: readonly Degree[], budget: Budget): Int32Array {
  const divisors = new Int32Array(listed.length).fill(-1);
  if (listed.length === 0) return divisors;
  if (haveOneTotalDegree(listed)) return repetitions(listed, budget);
  if (listed[0].length <= 3) {
    budget.spend(listed.length * 100);
    sweep(inThreeVariables(listed), { divisible: (index, divisor) => (divisors[index] = divisor) });
    return divisors;
  }
  const order = standardOrder(listed);
  const sorted = Array.from(order, (index) => listed[index]);
  const tree = new DivisorTree(sorted, budget);
  order.forEach((index, place) => {
    const earlier = tree.someDivisor(sorted[place], budget, place);
    if (earlier >= 0) divisors[index] = divisors[order[earlier]] < 0 ? order[earlier] : divisors[order[earlier]];
  });
  return divisors;
}

function haveOneTotalDegree(listed: readonly Degree[]): boolean {
  const one = listed[0].map(() => 0);
  const total = distance(one, listed[0]);
  return Number.isSafeInteger(total) && listed.every((degree) => distance(one, degree) === total);
}

/** Among monomials of one total degree, only a repetition is redundant. This makes powers of edge ideals four times faster. */
function repetitions(listed: readonly Degree[], budget: Budget): Int32Array {
  budget.spend(listed.length * (30 + 4 * listed[0].length));
  const seen = new DegreeIndex();
  const firsts: number[] = [];
  const divisors = new Int32Array(listed.length).fill(-1);
  for (let index = 0; index < listed.length; index++) {
    const number = seen.add(listed[index]);
    if (number < firsts.length) divisors[index] = firsts[number];
    else firsts.push(index);
  }
  return divisors;
}

/** The minimal generators of the ideal of these monomials, in the standard order. */
export function minimalGenerators(listed: readonly Degree[], budget: Budget): Degree[] {
  const { degrees } = new DegreeIndex(listed);
  const divisors = redundancies(degrees, budget);
  return inStandardOrder(degrees.filter((_, index) => divisors[index] < 0));
}
