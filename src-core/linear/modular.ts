/**
 * This file inverts a matrix of small integers exactly, without long numbers in the elimination. It inverts the matrix
 * modulo one prime after another, until the residues prove what the rational inverse is. That has a far shorter
 * denominator than the determinant, which `solve` would carry through every step.
 */
import type { Budget } from '../limits';
import { isPrime } from '../primes';
import { productWork } from './integer-matrix';

/** A square matrix, row after row, over one denominator. */
export interface Inverse {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** Residues nearest zero are then at most 2^20, so a double holds a sum of this many of their products exactly. */
const [PRIME_BITS, SAFE_STEPS] = [21, 8000];

const primes: number[] = [];

/** The primes below 2^21, from the largest down. */
function primeAt(place: number): number {
  for (let p = (primes.at(-1) ?? 2 ** PRIME_BITS + 1) - 2; primes.length <= place; p -= 2)
    if (isPrime(p)) primes.push(p);
  return primes[place];
}

/** The residue nearest zero. Rounding the quotient is quicker than `%`, and is exact below 2^53. */
function nearest(n: number, p: number): number {
  return n - p * Math.floor(n / p + 0.5);
}

function reciprocal(x: number, p: number): number {
  let [r, s, t, u] = [p, x, 0, 1];
  while (s !== 0) [r, s, t, u] = [s, r % s, u, t - Math.trunc(r / s) * u];
  return r * t;
}

/** Gauss–Jordan elimination in place, which reduces only what it multiplies. There is no result if p divides the determinant. */
function inverseModulo(matrix: Float64Array, size: number, p: number): Int32Array | undefined {
  const a = matrix.map((x) => nearest(x, p));
  const swaps: number[] = [];
  const swap = (s: number, t: number, stride: number): void => {
    for (let at = 0; s !== t && at < size * stride; at += stride) [a[s + at], a[t + at]] = [a[t + at], a[s + at]];
  };
  for (let step = 0, top = 0; step < size; step++, top += size) {
    if ((step + 1) % SAFE_STEPS === 0) a.forEach((x, at) => (a[at] = nearest(x, p)));
    let found = step;
    while (found < size && nearest(a[found * size + step], p) === 0) found++;
    if (found === size) return undefined;
    swaps.push(found);
    swap(top, found * size, 1);
    const scale = reciprocal(nearest(a[top + step], p), p);
    a[top + step] = 1;
    for (let at = top; at < top + size; at++) a[at] = nearest(nearest(a[at], p) * scale, p);
    for (let row = 0; row < a.length; row += size) {
      if (row === top) continue;
      const factor = nearest(a[row + step], p);
      a[row + step] = 0;
      if (factor !== 0) for (let at = 0; at < size; at++) a[row + at] -= factor * a[top + at];
    }
  }
  for (let step = size - 1; step >= 0; step--) swap(step, swaps[step], size);
  const residues = new Int32Array(a.length);
  for (let at = 0; at < a.length; at++) residues[at] = nearest(a[at], p);
  return residues;
}

/** The denominator of the fraction with a numerator at most `bound` that is x modulo m, by Euclid's algorithm. */
function denominatorOf(x: bigint, m: bigint, bound: bigint): bigint {
  let [r, s, t, u] = [m, x, 0n, 1n];
  while (s > bound) [r, s, t, u] = [s, r % s, u, t + (r / s) * u];
  return u;
}

/** The inverses modulo several primes, and so modulo their product. */
class Residues {
  private readonly images: Int32Array[] = [];
  /** Each is 1 modulo its own prime, and 0 modulo the others. */
  private units: bigint[] = [];
  private modulus = 1n;

  constructor(private readonly budget: Budget) {}

  add(image: Int32Array, p: number): void {
    const modulus = this.modulus * BigInt(p);
    const unit = this.modulus * BigInt(reciprocal(Number(this.modulus % BigInt(p)), p));
    this.units = [...this.units.map((old) => (old * (1n - unit)) % modulus), unit];
    this.images.push(image);
    this.modulus = modulus;
  }

  /**
   * Integers N and d with N ≡ d·A⁻¹, if all are so small that this proves A·N = d. The two sides differ by a multiple of
   * the modulus, and by less than it, since no row of A has absolute values that add up to more than `norm`.
   */
  proved(norm: number): Inverse | undefined {
    const { images, modulus, budget } = this;
    const bits = PRIME_BITS * images.length;
    const bound = 1n << BigInt(Math.floor(Math.min((bits - 3) / 2, bits - 2 - Math.log2(norm + 1))));
    const negative = modulus - bound;
    search: for (let denominator = 1n; denominator <= bound;) {
      const units = this.units.map((unit) => (((unit * denominator) % modulus) + modulus) % modulus);
      const numerators = new Array<bigint>(images[0].length);
      for (let at = 0; at < numerators.length; at++) {
        budget.spend((2 + images.length) * productWork(bits));
        let x = 0n;
        for (let k = 0; k < images.length; k++) if (images[k][at] !== 0) x += units[k] * BigInt(images[k][at]);
        if ((x %= modulus) < 0n) x += modulus;
        if (x <= bound) numerators[at] = x;
        else if (x >= negative) numerators[at] = x - modulus;
        else {
          budget.spend(bits * productWork(bits));
          denominator *= denominatorOf(x + x < modulus ? x : modulus - x, modulus, bound);
          continue search;
        }
      }
      return { numerators, denominator };
    }
    return undefined;
  }
}

/** The inverse of an invertible matrix of this size, which is given row after row. */
export function inverse(matrix: Float64Array, size: number, budget: Budget): Inverse {
  if (size === 0) return { numerators: [], denominator: 1n };
  let norm = 0;
  for (let row = 0; row < matrix.length; row += size)
    norm = Math.max(
      norm,
      matrix.subarray(row, row + size).reduce((sum, x) => sum + Math.abs(x), 0),
    );
  const residues = new Residues(budget);
  for (let place = 0; ; place++) {
    budget.spend(100 + 3 * size ** 2 + size ** 3 / 5);
    const image = inverseModulo(matrix, size, primeAt(place));
    if (!image) continue;
    residues.add(image, primeAt(place));
    const found = residues.proved(norm);
    if (found) return found;
  }
}
