/**
 * This file folds complexes and takes them apart, in place, where faces are machine words. It is the fast twin of
 * collapse.ts, and bounds the homology without any matrix.
 */
import type { Degree } from '../ideal/degree';
import type { Budget } from '../limits';
import { hashFace } from './face';
import { addMaximal, firstWords, lowestBit, Scratch } from './masks';

/** A stack of complexes, each a run of facets. The top one starts at `start`. */
export class WordComplex {
  private readonly scratch = new Scratch();
  private words = this.scratch.words;
  private start = 0;
  private end = 0;
  private work = 0;
  /** After `fold`: the vertices of the complex, and those that are in every facet. */
  private vertices = 0;
  apexes = 0;

  get facetCount(): number {
    return this.end;
  }

  get facets(): number[] {
    return firstWords(this.words, this.end);
  }

  load(facets: ArrayLike<number>, count: number = facets.length): this {
    const words = (this.words = this.scratch.reserve(count));
    for (let at = 0; at < count; at++) words[at] = facets[at];
    this.start = 0;
    this.end = count;
    return this;
  }

  /** A hash that does not depend on the order of the facets. */
  hash(): number {
    let hash = 0;
    for (let at = 0; at < this.end; at++) hash ^= hashFace(this.words[at]);
    return hash;
  }

  hasFacets(facets: readonly number[]): boolean {
    const { words, end } = this;
    if (facets.length !== end) return false;
    for (let at = 0; at < end; at++) if (words[at] !== facets[at] && !facets.includes(words[at])) return false;
    return true;
  }

  /** K^b of the ideal of these generators, given those that divide x^b. */
  loadKoszul(b: Degree, generators: readonly Degree[], divisors: readonly number[], budget: Budget): this {
    const words = (this.words = this.scratch.reserve(divisors.length));
    let count = 0;
    for (let at = 0; at < divisors.length; at++) {
      const g = generators[divisors[at]];
      let face = 0;
      for (let k = 0; k < b.length; k++) face |= +(g[k] < b[k]) << k;
      count = addMaximal(words, count, face);
    }
    budget.spend(10 + (divisors.length * (4 + count)) / 4);
    this.start = 0;
    this.end = count;
    return this;
  }

  /** Until the complex is a cone, folds the last vertex that can be folded onto the first that takes it. It returns the number of folds, and lists both vertices of each as masks. */
  fold(folds?: number[]): number {
    const { words, start } = this;
    for (let count = 0; ; count++) {
      const { end } = this;
      let apexes = end === start ? 0 : -1;
      let all = 0;
      for (let at = start; at < end; at++) {
        apexes &= words[at];
        all |= words[at];
      }
      this.apexes = apexes;
      this.vertices = all;
      let from = 0;
      let common = 0;
      for (let rest = apexes === 0 ? all : 0; rest !== 0 && common === 0; rest ^= from) {
        from = 1 << (31 - Math.clz32(rest));
        common = all ^ from;
        for (let at = start; at < end && common !== 0; at++) if (words[at] & from) common &= words[at];
      }
      this.work += 10 + 3 * (end - start);
      if (common === 0) return count;
      if (folds) {
        folds[2 * count] = from;
        folds[2 * count + 1] = common & -common;
      }
      this.remove(from);
    }
  }

  /**
   * Upper bounds on dim H̃_(i−1) at each i, which are the ranks of a chain complex with that homology over every field.
   * The complex is a deletion with a cone on a link glued to it, and each of those is folded and parted again.
   */
  cells(budget: Budget): number[] {
    const counts: number[] = [];
    this.work = 0;
    this.count(counts, 0, budget);
    return counts;
  }

  private count(counts: number[], size: number, budget: Budget): void {
    for (;;) {
      this.fold();
      budget.spend(this.work / 2);
      this.work = 0;
      const { start, end } = this;
      if (this.apexes !== 0 || end === start) return;
      // With no fold, up to three facets are as many points, or the empty face, or a hollow triangle.
      if (end - start <= 3) {
        const isPoints = (this.words[start] & (this.words[start] - 1)) === 0;
        const at = size + (end - start === 1 ? 0 : isPoints ? 1 : 2);
        while (counts.length <= at) counts.push(0);
        counts[at] += isPoints && end - start === 3 ? 2 : 1;
        return;
      }
      const v = this.rarestVertex();
      const words = (this.words = this.scratch.reserve(2 * end - start));
      this.start = end;
      for (let at = start; at < end; at++) if (words[at] & v) words[this.end++] = words[at] ^ v;
      this.count(counts, size + 1, budget);
      this.start = start;
      this.end = end;
      this.remove(v);
    }
  }

  private rarestVertex(): number {
    const { words, start, end } = this;
    let rarest = 0;
    let fewest = Infinity;
    for (let rest = this.vertices; rest !== 0; rest &= rest - 1) {
      const k = lowestBit(rest);
      let count = 0;
      for (let at = start; at < end; at++) count += (words[at] >> k) & 1;
      if (count >= fewest) continue;
      fewest = count;
      rarest = 1 << k;
    }
    return rarest;
  }

  /** Deletes a vertex. A facet that loses it can fall only into one that never had it, so those go first. */
  private remove(v: number): void {
    const { words, start, end } = this;
    let others = start;
    for (let at = start; at < end; at++) {
      const facet = words[at];
      if (facet & v) continue;
      words[at] = words[others];
      words[others++] = facet;
    }
    let kept = others;
    for (let at = others; at < end; at++) {
      const face = words[at] ^ v;
      let other = start;
      while (other < others && (words[other] & face) !== face) other++;
      if (other === others) words[kept++] = face;
    }
    this.work += ((end - others) * (others - start)) >> 2;
    this.end = kept;
  }
}

/** One is enough, since each use of it ends before the next begins. */
export const words = new WordComplex();
