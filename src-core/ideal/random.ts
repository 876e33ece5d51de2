/**
 * This file draws random ideals. People cite seeds, so nothing here may ever change what a seed gives. The generator is
 * Steele, Lea and Flood's SplitMix64. The monomials of one degree are numbered in the standard order, and Floyd's
 * method draws a uniform set of their numbers.
 */
import { LIMITS, priceOfKeeping, tooManyGenerators, type Budget } from '../limits';
import { monomialCount, type Degree } from './degree';
import type { Generators } from './ideal';
import { inStandardOrder } from './order';

export function splitMix(seed: number): () => bigint {
  let state = BigInt(seed);
  return () => {
    let z = (state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n));
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  };
}

/** A uniform number from 0 to `top`: enough random bits, drawn again until they are not too large. */
export function upTo(top: bigint, next: () => bigint): bigint {
  const bits = top.toString(2).length;
  for (;;) {
    let drawn = 0n;
    for (let have = 0; have < bits; have += 64) drawn = (drawn << 64n) | next();
    drawn = BigInt.asUintN(bits, drawn);
    if (drawn <= top) return drawn;
  }
}

/** The monomial with this number. Those with a last exponent of at least e are as many as those of a degree e lower. */
function numbered(number: bigint, variableCount: number, degree: number, budget: Budget): Degree {
  const monomial = new Array<number>(variableCount).fill(0);
  for (let k = variableCount - 1; k >= 0 && degree > 0; k--) {
    const all = monomialCount(k + 1, degree);
    const before = (exponent: number): bigint => all - monomialCount(k + 1, degree - exponent);
    for (let step = 2 ** Math.floor(Math.log2(degree)); step >= 1; step /= 2) {
      budget.spend(30 * (k + 1));
      if (monomial[k] + step <= degree && before(monomial[k] + step) <= number) monomial[k] += step;
    }
    number -= before(monomial[k]);
    degree -= monomial[k];
  }
  return monomial;
}

/** There must be at least `count` monomials of this degree. */
export function randomIdeal(
  count: number,
  degree: number,
  seed: number,
  variableCount: number,
  budget: Budget,
): Generators {
  if (count > LIMITS.generators) throw tooManyGenerators('This ideal');
  budget.spend(count * (400 + 10 * variableCount + priceOfKeeping(variableCount)));
  const [next, all, drawn] = [splitMix(seed), monomialCount(variableCount, degree), new Set<bigint>()];
  for (let top = all - BigInt(count); top < all; top++) {
    const number = upTo(top, next);
    drawn.add(drawn.has(number) ? top : number);
  }
  return inStandardOrder([...drawn].map((number) => numbered(number, variableCount, degree, budget)));
}
