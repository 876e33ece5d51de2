/**
 * This file holds the points that one descent passes, as numbers into arrays that the next descent uses again. It is the
 * fast twin of lattice.ts and point-queue.ts, for up to 30 variables. A *target* is a degree where the descent may end,
 * and a point is visited only if one lies at or below it.
 */
import type { Degree } from '../ideal/degree';
import { exponentsOf } from '../ideal/order';
import type { Study } from '../study';
import { hashFace, SMALL } from './face';
import type { Start } from './lattice';
import { addMaximal, Scratch } from './masks';
import { type WordComplex, words } from './word-complex';
import { WordIndex } from './word-index';

/** The fields of a stop. Its targets and its divisors are ranges of `lists`, and the divisors are found only when needed. */
const [HASH, PARENT, DIRECTION, TARGETS, TARGETS_END, DIVISORS, DIVISORS_END, HEIGHT, FIELDS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

const MULTIPLIERS = Int32Array.from({ length: SMALL }, (_, k) => hashFace(k) | 1);

/**
 * Exponents are replaced by small codes in the same order. The r-th exponent that a generator has is 2r, and the next
 * whole number is 2r + 1 unless a generator has that too. No leap ends at any other.
 */
class Codes {
  private readonly codes: Map<number, number>[];
  /** For each variable and code, the code of the next whole number. */
  readonly above: Int32Array[];

  constructor(generators: readonly Degree[]) {
    const exponents = generators[0].map((_, k) => exponentsOf(generators, k));
    this.codes = exponents.map((own) => new Map(own.map((exponent, r) => [exponent, 2 * r])));
    this.above = exponents.map((own) =>
      new Int32Array(2 * own.length).map((_, code) => code + (own[code / 2 + 1] === own[code / 2] + 1 ? 2 : 1)),
    );
  }

  /** Writes the codes of lcms of generators, end to end. */
  write(degrees: readonly Degree[], into: Int32Array): Int32Array {
    const { codes } = this;
    for (let at = 0, place = 0; at < degrees.length; at++)
      for (let k = 0; k < codes.length; k++) into[place++] = degrees[at][k] && codes[k].get(degrees[at][k])!;
    return into;
  }
}

export class Stops {
  count = 0;
  private readonly n: number;
  private readonly codes: Codes;
  private readonly generators: Int32Array;
  private readonly targets: Int32Array;
  private readonly fields = new Scratch();
  private readonly exponents = new Scratch();
  private readonly lists = new Scratch();
  private listed = 0;
  private readonly facets = new Scratch();
  /** Numbers the stops by their hashes. One whose hash is taken has the next that is free. */
  private readonly index = new WordIndex();
  /** The stops that wait, as a heap with the highest first. */
  private readonly heap: number[] = [];
  private waiting = 0;

  constructor(
    private readonly study: Study,
    targets: readonly Degree[],
  ) {
    const { generators } = study.ideal;
    const n = (this.n = study.variables.length);
    study.budget.spend((generators.length + targets.length) * 4 * n);
    this.codes = new Codes(generators);
    [this.generators, this.targets] = [generators, targets].map((own) =>
      this.codes.write(own, new Int32Array(own.length * n)),
    );
  }

  /** Forgets the last descent, and gives the first stop of a new one. */
  start({ degree, divisors }: Start, targets: readonly number[]): number {
    const lists = this.lists.reserve((this.listed = targets.length + divisors.length));
    for (let at = 0; at < targets.length; at++) lists[at] = targets[at];
    for (let at = 0; at < divisors.length; at++) lists[targets.length + at] = divisors[at];
    this.codes.write([degree], this.exponents.words);
    const fields = this.fields.words;
    fields[HASH] = fields[TARGETS] = fields[HEIGHT] = this.waiting = 0;
    fields[TARGETS_END] = fields[DIVISORS] = targets.length;
    fields[DIVISORS_END] = this.listed;
    this.study.budget.spend(20 + this.listed);
    this.index.clear();
    this.count = 1;
    return this.index.add(0);
  }

  /** The highest stop that waits, or −1. All that is sent to it has then arrived. */
  next(): number {
    const { heap } = this;
    if (this.waiting === 0) return -1;
    const top = heap[0];
    const last = heap[--this.waiting];
    let place = 0;
    for (let child = 1; child < this.waiting; place = child, child = 2 * child + 1) {
      if (child + 1 < this.waiting && this.isHigher(heap[child + 1], heap[child])) child++;
      if (!this.isHigher(heap[child], last)) break;
      heap[place] = heap[child];
    }
    heap[place] = last;
    return top;
  }

  targetCount(stop: number): number {
    return this.fields.words[stop * FIELDS + TARGETS_END] - this.fields.words[stop * FIELDS + TARGETS];
  }

  /** The place of the target that a stop is, or −1. A divisor comes before its multiples, so it can only be the last. */
  targetAt(stop: number): number {
    const { n, targets } = this;
    const exponents = this.exponents.words;
    const last = this.lists.words[this.fields.words[stop * FIELDS + TARGETS_END] - 1];
    for (let k = 0; k < n; k++) if (targets[last * n + k] !== exponents[stop * n + k]) return -1;
    return last;
  }

  /** The directions in which a target lies below a stop. */
  directions(stop: number): number {
    const fields = this.fields.words;
    let open = 0;
    for (let at = fields[stop * FIELDS + TARGETS]; at < fields[stop * FIELDS + TARGETS_END]; at++)
      open |= this.faceBelow(this.targets, this.lists.words[at], stop);
    this.study.budget.spend((this.targetCount(stop) * this.n) / 4);
    return open;
  }

  /** K^b at a stop, until the next use of `words`. */
  complexAt(stop: number): WordComplex {
    const from = this.divisors(stop);
    const end = this.fields.words[stop * FIELDS + DIVISORS_END];
    const facets = this.facets.reserve(end - from);
    let count = 0;
    for (let at = from; at < end; at++)
      count = addMaximal(facets, count, this.faceBelow(this.generators, this.lists.words[at], stop));
    this.study.budget.spend(10 + ((end - from) * (this.n + count)) / 4);
    return words.load(facets, count);
  }

  /** As `Lattice.leap`, in one of the stop's `directions`. A new stop has the next number, and waits. */
  leap(from: number, k: number): number {
    const { n, generators, index } = this;
    const first = this.divisors(from);
    const fields = this.fields.reserve((this.count + 1) * FIELDS);
    const exponents = this.exponents.reserve((this.count + 1) * n);
    const lists = this.lists.words;
    const top = exponents[from * n + k];
    const end = fields[from * FIELDS + DIVISORS_END];
    let floor = 0;
    for (let at = first; at < end && floor < top - 2 + (top & 1); at++) {
      const exponent = generators[lists[at] * n + k];
      if (exponent < top && exponent > floor) floor = exponent;
    }
    const lower = this.codes.above[k][floor] < top ? this.codes.above[k][floor] : floor;
    const stop = this.count;
    for (let l = 0; l < n; l++) exponents[stop * n + l] = exponents[from * n + l];
    exponents[stop * n + k] = lower;
    const hash = (fields[from * FIELDS + HASH] + Math.imul(top - lower, MULTIPLIERS[k])) | 0;
    this.study.budget.spend(10 + (n + end - first + this.targetCount(from)) / 4);
    for (let tried = hash, known; (known = index.add(tried)) < stop; tried = (tried + 1) | 0) {
      let l = 0;
      while (l < n && exponents[known * n + l] === exponents[stop * n + l]) l++;
      if (l === n) return known;
    }
    fields[stop * FIELDS + HASH] = hash;
    fields[stop * FIELDS + PARENT] = from;
    fields[stop * FIELDS + DIRECTION] = k;
    fields[stop * FIELDS + HEIGHT] = fields[from * FIELDS + HEIGHT] + lower - top;
    fields[stop * FIELDS + DIVISORS] = -1;
    this.inherit(stop, TARGETS, this.targets);
    let place = this.waiting++;
    for (const { heap } = this; place > 0 && this.isHigher(stop, heap[(place - 1) >> 1]); place = (place - 1) >> 1)
      heap[place] = heap[(place - 1) >> 1];
    this.heap[place] = stop;
    return this.count++;
  }

  private isHigher(s: number, t: number): boolean {
    return this.fields.words[s * FIELDS + HEIGHT] > this.fields.words[t * FIELDS + HEIGHT];
  }

  private faceBelow(degrees: Int32Array, place: number, stop: number): number {
    const { n } = this;
    const exponents = this.exponents.words;
    let face = 0;
    for (let k = 0; k < n; k++) face |= ((degrees[place * n + k] - exponents[stop * n + k]) >>> 31) << k;
    return face;
  }

  /** Where a stop's divisors start. */
  private divisors(stop: number): number {
    if (this.fields.words[stop * FIELDS + DIVISORS] < 0) this.inherit(stop, DIVISORS, this.generators);
    return this.fields.words[stop * FIELDS + DIVISORS];
  }

  /** Gives a stop those of its parent's targets, or divisors, that are still below it. */
  private inherit(stop: number, list: number, degrees: Int32Array): void {
    const { n } = this;
    const fields = this.fields.words;
    const parent = fields[stop * FIELDS + PARENT];
    const k = fields[stop * FIELDS + DIRECTION];
    const end = fields[parent * FIELDS + list + 1];
    const lists = this.lists.reserve(this.listed + end - fields[parent * FIELDS + list]);
    const top = this.exponents.words[stop * n + k];
    let count = (fields[stop * FIELDS + list] = this.listed);
    for (let at = fields[parent * FIELDS + list]; at < end; at++)
      if (degrees[lists[at] * n + k] <= top) lists[count++] = lists[at];
    fields[stop * FIELDS + list + 1] = this.listed = count;
  }
}
