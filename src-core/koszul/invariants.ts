/**
 * This file derives the Hilbert series of S/I from the Betti numbers, and with it the dimension, the multiplicity, the
 * depth and the regularity.
 */
import { totalDegree } from '../ideal/degree';
import { absolute } from '../linear/scalar';
import type { BettiNumbers } from './betti-degree';

/** A polynomial in t, as its nonzero terms by increasing exponent. */
export type Polynomial = readonly (readonly [exponent: bigint, coefficient: bigint])[];

/** numerator / (1 − t)^poleOrder. */
export interface HilbertSeries {
  readonly numerator: Polynomial;
  readonly poleOrder: number;
}

/** `graded[i]` maps a total degree to the Betti number of F_i there. */
export type GradedBetti = readonly ReadonlyMap<bigint, number>[];

/** What the Hilbert series of S/I says, in the standard grading. */
export interface HilbertFacts {
  readonly dimension: number;
  readonly codimension: number;
  readonly multiplicity: bigint;
  /** Its values in the first degrees, from 0. */
  readonly hilbertFunction: readonly bigint[];
  readonly hilbertSeries: HilbertSeries;
}

/** Of S/I, but for `linear`, which is said of I. */
export interface Invariants extends HilbertFacts {
  readonly projectiveDimension: number;
  readonly regularity: bigint;
  readonly depth: number;
  readonly cohenMacaulay: boolean;
  readonly gorenstein: boolean;
  readonly linear: boolean;
}

/** Dividing by 1 − t fills in every lower term, so a numerator of higher degree is left as it is. */
const REDUCED_UP_TO = 1000n;
const HILBERT_VALUES = 8;

export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

export function gradedBetti(betti: BettiNumbers): GradedBetti {
  return betti.map((module) => {
    // Totals are added as numbers where those are exact, since a bigint is a slow key.
    const ranks = new Map<number | bigint, number>();
    for (let place = 0; place < module.length; place++) {
      const { degree, rank } = module[place];
      let sum = 0;
      for (let k = 0; k < degree.length; k++) sum += degree[k];
      const total = Number.isSafeInteger(sum) ? sum : totalDegree(degree);
      ranks.set(total, (ranks.get(total) ?? 0) + rank);
    }
    return new Map([...ranks].map(([total, rank]) => [BigInt(total), rank]));
  });
}

/** The numerator of the Hilbert series of S/I over (1 − t)^n. */
export function kPolynomial(graded: GradedBetti): Polynomial {
  const terms = new Map([[0n, 1n]]);
  graded.forEach((ranks, i) => {
    for (const [total, rank] of ranks) terms.set(total, (terms.get(total) ?? 0n) + BigInt(i % 2 === 0 ? -rank : rank));
  });
  return polynomialOf(terms);
}

export function polynomialOf(terms: ReadonlyMap<bigint, bigint>): Polynomial {
  return [...terms].filter(([, coefficient]) => coefficient !== 0n).sort((a, b) => ascending(a[0], b[0]));
}

/**
 * The codimension c and the multiplicity e, from the numerator e·(1 − t)^c + higher powers of 1 − t.
 * Its first moment that is not zero is the c-th, and equals (−1)^c·c!·e.
 */
export function atOne(polynomial: Polynomial): [codimension: number, multiplicity: bigint] {
  for (let [order, factorial] = [0n, 1n]; ; factorial *= ++order) {
    const moment = polynomial.reduce((sum, [exponent, c]) => sum + c * exponent ** order, 0n);
    if (moment !== 0n) return [Number(order), absolute(moment) / factorial];
  }
}

function firstValues(numerator: Polynomial, variableCount: number): bigint[] {
  const values = Array.from({ length: HILBERT_VALUES }, () => 0n);
  for (const [exponent, c] of numerator) if (exponent < HILBERT_VALUES) values[Number(exponent)] = c;
  // Dividing by 1 − t takes partial sums.
  for (let k = 0; k < variableCount; k++) for (let at = 1; at < HILBERT_VALUES; at++) values[at] += values[at - 1];
  return values;
}

function overOneMinusT(polynomial: Polynomial): Polynomial {
  const coefficients = new Map(polynomial);
  const quotient: [bigint, bigint][] = [];
  for (let exponent = 0n, sum = 0n; exponent < polynomial[polynomial.length - 1][0]; exponent++) {
    sum += coefficients.get(exponent) ?? 0n;
    if (sum !== 0n) quotient.push([exponent, sum]);
  }
  return quotient;
}

/** From a K-polynomial that is not zero. */
export function hilbertFacts(numerator: Polynomial, variableCount: number): HilbertFacts {
  const [codimension, multiplicity] = atOne(numerator);
  const [dimension, hilbertFunction] = [variableCount - codimension, firstValues(numerator, variableCount)];
  let poleOrder = variableCount;
  if (numerator[numerator.length - 1][0] <= REDUCED_UP_TO) {
    for (; poleOrder > dimension; poleOrder--) numerator = overOneMinusT(numerator);
  }
  return { dimension, codimension, multiplicity, hilbertFunction, hilbertSeries: { numerator, poleOrder } };
}

/** The invariants, or nothing for the unit ideal, whose quotient is zero. */
export function invariants(graded: GradedBetti, variableCount: number): Invariants | undefined {
  const numerator = kPolynomial(graded);
  if (numerator.length === 0) return undefined;
  const facts = hilbertFacts(numerator, variableCount);
  const cohenMacaulay = graded.length === facts.codimension;
  const lastRank = [...(graded.at(-1)?.values() ?? [1])].reduce((sum, rank) => sum + rank);
  const rows = new Set(graded.flatMap((ranks, i) => [...ranks.keys()].map((total) => total - BigInt(i + 1))));
  return {
    projectiveDimension: graded.length,
    regularity: [...rows].reduce((most, row) => (row > most ? row : most), 0n),
    depth: variableCount - graded.length,
    ...facts,
    cohenMacaulay,
    gorenstein: cohenMacaulay && lastRank === 1,
    linear: rows.size <= 1,
  };
}
