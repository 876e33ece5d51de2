/** This file finds the generators that divide a given monomial, by a tree that leaves out most of them unseen. */
import type { Budget } from '../limits';
import { divides, lcm, type Degree } from './degree';

const LEAF_SIZE = 6;

/** The fields of a branch in `branches`. It holds the degrees `order[START..END)`, the least of whose indices is LEAST. */
const [START, END, LEAST, AFTER, FIELDS] = [0, 1, 2, 3, 4];

/**
 * A k-d tree of degrees. A branch whose gcd does not divide x^b holds no divisor of it.
 * Branches are numbered in preorder, so a branch's first half follows it, and AFTER is the next that is not below it.
 */
export class DivisorTree {
  private readonly width: number;
  private readonly order: Int32Array;
  /** The exponents of the degrees, as they stand in `order`. */
  private readonly exponents: Float64Array;
  private readonly branches: number[] = [];
  private readonly gcds: number[] = [];
  private readonly found: number[] = [];
  private visits = 0;

  constructor(
    private readonly degrees: readonly Degree[],
    budget: Budget,
  ) {
    const width = (this.width = degrees[0]?.length ?? 0);
    // Once the exponents no longer fit the processor's cache, each look at one takes several times as long.
    const price = degrees.length * width > 250_000 ? 2 : 0.3;
    budget.spend(degrees.length * (8 + width) * Math.log2(degrees.length + 1) * price);
    this.order = new Int32Array(degrees.length);
    this.exponents = new Float64Array(degrees.length * width);
    for (let index = 0; index < degrees.length; index++) {
      this.order[index] = index;
      for (let k = 0; k < width; k++) this.exponents[index * width + k] = degrees[index][k];
    }
    if (degrees.length > 0) this.grow(0, degrees.length);
  }

  /** The indices of the degrees a ⪯ b, in no particular order. */
  divisors(b: Degree, budget: Budget): number[] {
    return this.found.slice(0, this.collect(b, this.order.length, this.order.length, budget));
  }

  /** The index of some degree a ⪯ b among the first `before`, or −1. */
  someDivisor(b: Degree, budget: Budget, before: number = this.order.length): number {
    return this.collect(b, before, 1, budget) > 0 ? this.found[0] : -1;
  }

  /** The minimal generators of ⟨x^b⟩ ∩ ⟨the first `before` degrees⟩. */
  intersection(b: Degree, before: number, budget: Budget): Degree[] {
    const minimal: Degree[] = [];
    this.visits = 0;
    if (this.branches.length > 0) this.intersect(0, b, before, minimal);
    budget.spend(this.visits * (1 + b.length / 8));
    return minimal;
  }

  /** Puts divisors in `found` until there are enough, and counts them. */
  private collect(b: Degree, before: number, enough: number, budget: Budget): number {
    const { width, branches, gcds, exponents, order, found } = this;
    let count = 0;
    let visits = 0;
    for (let branch = 0; branch * FIELDS < branches.length && count < enough; visits++) {
      const after = branches[branch * FIELDS + AFTER];
      let k = 0;
      while (k < width && gcds[branch * width + k] <= b[k]) k++;
      if (k < width || branches[branch * FIELDS + LEAST] >= before) {
        branch = after;
        continue;
      }
      if (after === branch + 1) {
        for (
          let place = branches[branch * FIELDS + START];
          place < branches[branch * FIELDS + END];
          place++, visits++
        ) {
          for (k = 0; k < width && exponents[place * width + k] <= b[k];) k++;
          if (k === width && order[place] < before) found[count++] = order[place];
        }
      }
      branch++;
    }
    budget.spend(visits * (1 + width / 8));
    return count;
  }

  private intersect(branch: number, b: Degree, before: number, minimal: Degree[]): void {
    const { branches, order } = this;
    this.visits += 2 + minimal.length;
    if (branches[branch * FIELDS + LEAST] >= before || dividesLcm(minimal, this.gcds, branch * this.width, b)) return;
    if (branches[branch * FIELDS + AFTER] > branch + 1) {
      const low = branch + 1;
      const high = branches[low * FIELDS + AFTER];
      const lowFirst = this.excess(low, b) < this.excess(high, b);
      this.intersect(lowFirst ? low : high, b, before, minimal);
      this.intersect(lowFirst ? high : low, b, before, minimal);
      return;
    }
    this.visits += LEAF_SIZE * (1 + minimal.length);
    for (let place = branches[branch * FIELDS + START]; place < branches[branch * FIELDS + END]; place++) {
      if (order[place] < before) addLcm(minimal, this.degrees[order[place]], b);
    }
  }

  /** How far a branch's gcd is from dividing x^b. */
  private excess(branch: number, b: Degree): number {
    let sum = 0;
    for (let k = 0; k < b.length; k++) sum += Math.max(0, this.gcds[branch * b.length + k] - b[k]);
    return sum;
  }

  private grow(start: number, end: number): void {
    const { width, branches, gcds } = this;
    const branch = branches.length;
    let widest = 0;
    let span = 0;
    for (let k = 0; k < width; k++) {
      const own = this.addGcd(start, end, k);
      if (own <= span) continue;
      span = own;
      widest = k;
    }
    branches.push(start, end, leastOf(this.order, start, end), 0);
    if (end - start > LEAF_SIZE && span > 0) {
      // Cutting at the middle of the span bounds the depth by the exponents' bits, summed.
      const middle = this.split(start, end, widest, gcds[gcds.length - width + widest] + Math.floor(span / 2));
      this.grow(start, middle);
      this.grow(middle, end);
    }
    branches[branch + AFTER] = branches.length / FIELDS;
  }

  /** Records the least k-th exponent of a range, and returns how far the greatest is above it. */
  private addGcd(start: number, end: number, k: number): number {
    const { width, exponents, gcds } = this;
    let bottom = exponents[start * width + k];
    let top = bottom;
    for (let place = start * width + k; place < end * width; place += width) {
      if (exponents[place] < bottom) bottom = exponents[place];
      if (exponents[place] > top) top = exponents[place];
    }
    gcds.push(bottom);
    return top - bottom;
  }

  /** Moves the degrees whose k-th exponent is at most `cut` to the front of a range, and returns where they end. */
  private split(start: number, end: number, k: number, cut: number): number {
    const { width, exponents, order } = this;
    for (end--; ; start++, end--) {
      while (exponents[start * width + k] <= cut) start++;
      while (exponents[end * width + k] > cut) end--;
      if (start > end) return start;
      const index = order[start];
      order[start] = order[end];
      order[end] = index;
      for (let v = 0; v < width; v++) {
        const exponent = exponents[start * width + v];
        exponents[start * width + v] = exponents[end * width + v];
        exponents[end * width + v] = exponent;
      }
    }
  }
}

function leastOf(order: Int32Array, start: number, end: number): number {
  let least = order[start];
  for (let place = start + 1; place < end; place++) if (order[place] < least) least = order[place];
  return least;
}

/** Whether one of the degrees divides lcm(a, b), where a's exponents start at `from`. */
function dividesLcm(degrees: readonly Degree[], a: readonly number[], from: number, b: Degree): boolean {
  next: for (let index = degrees.length - 1; index >= 0; index--) {
    const degree = degrees[index];
    for (let k = 0; k < b.length; k++) if (degree[k] > b[k] && degree[k] > a[from + k]) continue next;
    return true;
  }
  return false;
}

/** Adds lcm(a, b) to a list of minimal generators, and keeps the list minimal. */
export function addLcm(minimal: Degree[], a: Degree, b: Degree): void {
  if (dividesLcm(minimal, a, 0, b)) return;
  const added = lcm(a, b);
  let kept = 0;
  for (let index = 0; index < minimal.length; index++) {
    if (!divides(added, minimal[index])) minimal[kept++] = minimal[index];
  }
  minimal[kept++] = added;
  while (minimal.length > kept) minimal.pop();
}
