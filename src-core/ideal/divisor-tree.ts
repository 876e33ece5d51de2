import type { Budget } from '../limits';
import { divides, lcm, type Degree } from './degree';

const LEAF_SIZE = 8;

/** The degrees `order[start..end)`, with their gcd and their least index. */
interface Branch {
  readonly gcd: Degree;
  readonly least: number;
  readonly start: number;
  readonly end: number;
  readonly low: Branch | undefined;
  readonly high: Branch | undefined;
}

/** A k-d tree of degrees. A branch whose gcd does not divide x^b holds no divisor of it. */
export class DivisorTree {
  private readonly order: Int32Array;
  private readonly root?: Branch;
  private visits = 0;

  constructor(
    private readonly degrees: readonly Degree[],
    budget: Budget,
  ) {
    this.order = new Int32Array(degrees.length);
    if (degrees.length === 0) return;
    budget.spend(degrees.length * (8 + degrees[0].length) * Math.log2(degrees.length + 1) * 0.3);
    for (let index = 0; index < degrees.length; index++) this.order[index] = index;
    this.root = this.grow(0, degrees.length);
  }

  /** The indices of the degrees a ⪯ b, in no particular order. */
  divisors(b: Degree, budget: Budget): number[] {
    const found: number[] = [];
    if (this.root) this.collect(this.root, b, found, this.degrees.length, Infinity);
    this.pay(budget, b);
    return found;
  }

  /** The index of some degree a ⪯ b among the first `before`, or −1. */
  someDivisor(b: Degree, budget: Budget, before: number = this.degrees.length): number {
    const found: number[] = [];
    if (this.root) this.collect(this.root, b, found, before, 1);
    this.pay(budget, b);
    return found[0] ?? -1;
  }

  /** The minimal generators of ⟨x^b⟩ ∩ ⟨the first `before` degrees⟩. */
  intersection(b: Degree, before: number, budget: Budget): Degree[] {
    const minimal: Degree[] = [];
    if (this.root) this.intersect(this.root, b, before, minimal);
    this.pay(budget, b);
    return minimal;
  }

  private pay(budget: Budget, b: Degree): void {
    const visits = this.visits;
    this.visits = 0;
    budget.spend(visits * (1 + b.length / 8));
  }

  private collect(branch: Branch, b: Degree, found: number[], before: number, most: number): void {
    this.visits++;
    if (branch.least >= before || found.length >= most || !divides(branch.gcd, b)) return;
    if (branch.low && branch.high) {
      this.collect(branch.low, b, found, before, most);
      this.collect(branch.high, b, found, before, most);
      return;
    }
    this.visits += LEAF_SIZE;
    for (let place = branch.start; place < branch.end; place++) {
      const index = this.order[place];
      if (index < before && divides(this.degrees[index], b)) found.push(index);
    }
  }

  private intersect(branch: Branch, b: Degree, before: number, minimal: Degree[]): void {
    this.visits += 2 + minimal.length;
    if (branch.least >= before || dividesLcm(minimal, branch.gcd, b)) return;
    const { low, high } = branch;
    if (low && high) {
      const lowFirst = excess(low.gcd, b) < excess(high.gcd, b);
      this.intersect(lowFirst ? low : high, b, before, minimal);
      this.intersect(lowFirst ? high : low, b, before, minimal);
      return;
    }
    this.visits += LEAF_SIZE * (1 + minimal.length);
    for (let place = branch.start; place < branch.end; place++) {
      const index = this.order[place];
      if (index < before) addLcm(minimal, this.degrees[index], b);
    }
  }

  private grow(start: number, end: number): Branch {
    const { degrees, order } = this;
    const gcd = degrees[order[start]].slice();
    const top = gcd.slice();
    let least = order[start];
    for (let place = start + 1; place < end; place++) {
      const degree = degrees[order[place]];
      if (order[place] < least) least = order[place];
      for (let k = 0; k < gcd.length; k++) {
        if (degree[k] < gcd[k]) gcd[k] = degree[k];
        else if (degree[k] > top[k]) top[k] = degree[k];
      }
    }
    let widest = 0;
    for (let k = 1; k < gcd.length; k++) if (top[k] - gcd[k] > top[widest] - gcd[widest]) widest = k;
    if (end - start <= LEAF_SIZE || top[widest] === gcd[widest]) {
      return { gcd, least, start, end, low: undefined, high: undefined };
    }
    const middle = this.split(start, end, widest, gcd[widest], top[widest]);
    return { gcd, least, start, end, low: this.grow(start, middle), high: this.grow(middle, end) };
  }

  /** Parts a range at the middle of the k-th exponents' span, so that depth is at most their bits, summed. */
  private split(start: number, end: number, k: number, bottom: number, top: number): number {
    const { degrees, order } = this;
    const cut = bottom + Math.floor((top - bottom) / 2);
    let middle = start;
    for (let place = start; place < end; place++) {
      const index = order[place];
      if (degrees[index][k] > cut) continue;
      order[place] = order[middle];
      order[middle++] = index;
    }
    return middle;
  }
}

function excess(a: Degree, b: Degree): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) if (a[k] > b[k]) sum += a[k] - b[k];
  return sum;
}

/** Whether one of the degrees divides lcm(a, b). */
function dividesLcm(degrees: readonly Degree[], a: Degree, b: Degree): boolean {
  next: for (let index = degrees.length - 1; index >= 0; index--) {
    const degree = degrees[index];
    for (let k = 0; k < b.length; k++) if (degree[k] > a[k] && degree[k] > b[k]) continue next;
    return true;
  }
  return false;
}

/** Adds lcm(a, b) to a list of minimal generators, and keeps the list minimal. */
export function addLcm(minimal: Degree[], a: Degree, b: Degree): void {
  if (dividesLcm(minimal, a, b)) return;
  const added = lcm(a, b);
  let kept = 0;
  for (let index = 0; index < minimal.length; index++) {
    if (!divides(added, minimal[index])) minimal[kept++] = minimal[index];
  }
  minimal[kept++] = added;
  if (kept < minimal.length) minimal.length = kept;
}
