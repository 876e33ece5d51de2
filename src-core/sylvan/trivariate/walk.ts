import { degreeLabel, lcm, type Degree } from '../../ideal/degree';
import { requireDigits } from '../../limits';
import { binomialSum } from '../../linear/binomial';
import { overTwosAndThrees, type Scalar } from '../../linear/scalar';
import { memo, oncePer } from '../../memo';
import type { Study } from '../../study';

/** The part of the staircase's surface behind a degree b in the directions i and j. */
export interface Plane {
  readonly i: number;
  readonly j: number;
  /** The generators g ⪯ b with g_k = b_k, by increasing j-th exponent. */
  readonly generators: readonly number[];
  /** The lcm of each generator and the next: their neighbouring syzygy. */
  readonly syzygies: readonly Degree[];
}

export function planeOf(study: Study, b: Degree, divisors: readonly number[], i: number, j: number, k: number): Plane {
  const all = study.ideal.generators;
  const generators = divisors.filter((index) => all[index][k] === b[k]).sort((s, t) => all[s][j] - all[t][j]);
  const syzygies = [];
  for (let place = 1; place < generators.length; place++) {
    syzygies.push(lcm(all[generators[place - 1]], all[generators[place]]));
  }
  return { i, j, generators, syzygies };
}

/** numerator / 2^twos. */
export type Dyadic = readonly [numerator: bigint, twos: number];

export const NEVER: Dyadic = [0n, 0];
export const ALWAYS: Dyadic = [1n, 0];

export function difference([m, s]: Dyadic, [n, t]: Dyadic): Scalar {
  if (s === 0 && t === 0) return Number(m - n);
  const twos = Math.max(s, t);
  return overTwosAndThrees((m << BigInt(twos - s)) - (n << BigInt(twos - t)), twos);
}

const chances = oncePer<Study, Map<string, Dyadic>>(() => new Map());

/**
 * The chance that a fair walk down from c ends at a generator before a syzygy of the plane: the grid count of the
 * corollary to Theorem 3.1. With the syzygy at offset (u, v), at most u of the first u + v + 1 steps may be in i.
 */
export function chanceBefore(study: Study, { i, j }: Plane, c: Degree, syzygy: Degree): Dyadic {
  const [u, v] = [c[i] - syzygy[i], c[j] - syzygy[j]];
  if (u < 0) return NEVER;
  if (v < 0) return ALWAYS;
  if (u === v) return [1n, 1];
  const steps = u + v + 1;
  requireDigits(steps, () => `An entry of the sylvan matrices out of ${degreeLabel(c)}`);
  study.budget.spend(50 + steps / 8);
  return memo(chances(study), `${u},${v}`, () => [binomialSum(steps, u, study.budget), steps]);
}
