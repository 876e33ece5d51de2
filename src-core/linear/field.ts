/**
 * This file gives the arithmetic of the two kinds of field that Sylvan has: the rationals QQ, and ZZ/p for a prime p.
 */
import { powerModulo } from '../primes';
import { absolute, denominator, inLowestTerms, negate, numerator, ratio, type Scalar } from './scalar';

/** QQ or ZZ/p. An element of ZZ/p is its residue nearest zero, as Macaulay2 prints it. */
export interface Field {
  readonly characteristic: number;
  add(x: Scalar, y: Scalar): Scalar;
  multiply(x: Scalar, y: Scalar): Scalar;
  negate(x: Scalar): Scalar;
  inverse(x: Scalar): Scalar;
  /** The image of a rational number, if the characteristic does not divide its denominator. */
  reduce(x: Scalar): Scalar | undefined;
}

export const QQ: Field = {
  characteristic: 0,
  add(x, y) {
    if (typeof x === 'number' && typeof y === 'number' && Number.isSafeInteger(x + y)) return x + y;
    if (x === 0 || y === 0) return x === 0 ? y : x;
    const [d, e] = [denominator(x), denominator(y)];
    return d === e ? ratio(numerator(x) + numerator(y), d) : ratio(numerator(x) * e + numerator(y) * d, d * e);
  },
  multiply(x, y) {
    // Zero goes first, since 0 times a negative number would be −0.
    if (x === 0 || y === 0) return 0;
    if (typeof x === 'number' && typeof y === 'number' && Number.isSafeInteger(x * y)) return x * y;
    if (x === 1 || y === 1) return x === 1 ? y : x;
    const reduced = x === -1 || y === -1 ? inLowestTerms : ratio;
    return reduced(numerator(x) * numerator(y), denominator(x) * denominator(y));
  },
  negate,
  inverse(x) {
    if (x === 1 || x === -1) return x;
    const n = numerator(x);
    return n < 0n ? inLowestTerms(-denominator(x), -n) : inLowestTerms(denominator(x), n);
  },
  reduce: (x) => x,
};

function primeField(p: number): Field {
  const modulus = BigInt(p);
  const half = p / 2;
  const nearest = (n: number): number => {
    if (n <= half && n > -half) return n + 0;
    n %= p;
    return n > half ? n - p : n <= -half ? n + p : n + 0;
  };
  const ofInteger = (n: bigint): number => nearest(Number(n % modulus));
  const field: Field = {
    characteristic: p,
    add: (x, y) => nearest((x as number) + (y as number)),
    multiply(x, y) {
      const product = (x as number) * (y as number);
      return Number.isSafeInteger(product) ? nearest(product) : ofInteger(numerator(x) * numerator(y));
    },
    negate: (x) => (p === 2 ? x : 0 - (x as number)),
    inverse: (x) => (x === 1 || x === -1 ? x : ofInteger(powerModulo(numerator(x), modulus - 2n, modulus))),
    reduce(x) {
      if (typeof x === 'number') return nearest(x);
      const d = ofInteger(x.d);
      return d === 0 ? undefined : field.multiply(ofInteger(numerator(x)), field.inverse(d));
    },
  };
  return field;
}

export function fieldOf(characteristic: number): Field {
  return characteristic === 0 ? QQ : primeField(characteristic);
}

/**
 * A field that tells whenever an elimination in it is not one over the integers. Over QQ that is at a pivot other than
 * ±1, and the elimination is valid modulo every prime that is in none. Over ZZ/p it is also when a number is reduced.
 */
export function watched(field: Field, seen: (pivot: bigint) => void): Field {
  const inverse = (x: Scalar): Scalar => {
    if (x !== 1 && x !== -1) seen(absolute(numerator(x)) * denominator(x));
    return field.inverse(x);
  };
  if (field.characteristic === 0) return { ...field, inverse };
  const half = field.characteristic / 2;
  const isWhole = (n: number): boolean => (n <= half && n > -half) || (seen(1n), false);
  return {
    ...field,
    add: (x, y) => (isWhole((x as number) + (y as number)) ? (x as number) + (y as number) : field.add(x, y)),
    multiply: (x, y) =>
      isWhole((x as number) * (y as number)) ? (x as number) * (y as number) + 0 : field.multiply(x, y),
    negate: (x) => (isWhole(-x) ? 0 - (x as number) : field.negate(x)),
    inverse,
  };
}
