/**
 * This file eliminates a boundary matrix in the lexicographic order, without listing its faces. Stakes and shrubberies
 * are those of Definition 2.2.
 *
 * If v comes before all vertices of τ, and is the first vertex that can be added to τ, then τ is the last row of the
 * column v ∪ τ, and that column is the first in its row. So τ is a stake and v ∪ τ is in the shrubbery, with nothing to
 * compute. These are the apparent pairs of Bauer's Ripser (arXiv:1908.02518). Few faces are *unpaired*, and only those
 * go into a matrix.
 */
import type { Budget } from '../limits';
import type { Field } from '../linear/field';
import type { Scalar } from '../linear/scalar';
import { compareFaces } from './face';
import { bitCount, lowestBit } from './masks';
import { Sum, type Terms } from './terms';
import { WordIndex } from './word-index';

/** The first vertex of the empty face, which comes after all others. */
const NONE = 30;

/** Takes the apparent stakes out of chains, by subtracting the boundaries of their partners. */
export class Flow {
  private readonly sum = new Sum();
  /** The terms whose faces have each first vertex, as linked lists. A step makes only faces with an earlier one. */
  private readonly heads = new Int32Array(NONE + 1);
  private readonly next: number[] = [];
  private waiting = 0;
  private facets: readonly number[] = [];
  /** The complex's first vertex, as a mask. Every face with it is in the shrubbery. */
  private first = 0;

  constructor(
    private readonly field: Field,
    private readonly spend: (units: number) => void,
  ) {}

  /** Starts a chain of the complex with these facets and vertices. */
  start(facets: readonly number[], vertices: number): void {
    this.facets = facets;
    this.first = vertices & -vertices;
    this.waiting = 0;
    this.sum.clear();
  }

  add(face: number, x: Scalar): void {
    if ((face & this.first) !== 0 || !this.sum.add(this.field, face, x)) return;
    const k = face === 0 ? NONE : lowestBit(face);
    const place = this.sum.count - 1;
    this.next[place] = this.waiting & (1 << k) ? this.heads[k] : -1;
    this.heads[k] = place;
    this.waiting |= 1 << k;
  }

  /** Adds x times the boundary of a face, but for the facets that lack a vertex outside `among`. */
  addBoundary(face: number, x: Scalar, among: number = face): void {
    const negative = this.field.negate(x);
    for (let rest = face, even = true; rest !== 0; rest &= rest - 1, even = !even) {
      const bit = rest & -rest;
      if (bit & among) this.add(face ^ bit, even ? x : negative);
    }
  }

  /** Parts the chain: it is the boundary of what goes to `shrub`, plus what goes to `unpaired`, plus faces of the shrubbery. */
  run(shrub: Terms | undefined, unpaired: Terms | undefined): void {
    const { facets, sum, field } = this;
    while (this.waiting !== 0) {
      const k = 31 - Math.clz32(this.waiting);
      const own = 1 << k;
      this.waiting ^= own;
      for (let place = this.heads[k]; place >= 0; place = this.next[place]) {
        const x = sum.values[place];
        if (x === 0) continue;
        const face = sum.faces[place];
        const rest = face & ~own;
        // The vertices that can be added to the face, and to the face without its first.
        let link = 0;
        let lower = 0;
        for (let at = 0; at < facets.length; at++) {
          const facet = facets[at];
          if ((facet & rest) !== rest) continue;
          lower |= facet;
          if ((facet & face) !== face) continue;
          link |= facet;
          if (facet & this.first) break;
        }
        const v = link & -link & (own - 1);
        if (v !== 0) {
          shrub?.push(face | v, x);
          if (v !== this.first) this.addBoundary(face | v, field.negate(x), face);
        } else if (face === 0 || (lower & (own - 1)) !== 0) unpaired?.push(face, x);
      }
    }
    this.spend(10 + sum.count * (7 + facets.length / 5));
  }
}

/** One is enough, since each search ends before the next begins. */
const found = new WordIndex();

/** Adds each face that is left when so many vertices of `free` go, and that is in none of the `avoided` facets. */
function addSubfaces(face: number, free: number, dropped: number, avoided: readonly number[], budget: Budget): void {
  budget.spend(4 + avoided.length / 4);
  for (let at = 0; at < avoided.length; at++) if ((face & avoided[at]) === face) return;
  if (dropped === 0) return void found.add(face);
  for (let left = bitCount(free); left >= dropped; left--) {
    const bit = free & -free;
    free ^= bit;
    addSubfaces(face ^ bit, free, dropped - 1, avoided, budget);
  }
}

/**
 * The unpaired faces of one size, in lexicographic order. Such a face is m ∪ ρ, where m is its first vertex. No vertex
 * before m can be added to it, and one can be added to ρ.
 */
export function unpairedFaces(facets: readonly number[], size: number, budget: Budget): number[] {
  if (size === 0) return facets.length === 1 && facets[0] === 0 ? [0] : [];
  found.clear();
  let firsts = 0;
  for (let at = 0; at < facets.length; at++) firsts |= facets[at] & -facets[at];
  for (firsts &= firsts - 1; firsts !== 0; firsts &= firsts - 1) {
    const m = firsts & -firsts;
    const [starting, earlier, avoided]: number[][] = [[], [], []];
    for (let at = 0; at < facets.length; at++) {
      const facet = facets[at];
      if (facet & (m - 1)) (facet & m ? avoided : earlier).push(facet);
      else if (facet & m) starting.push(facet);
    }
    budget.spend(20 + facets.length + starting.length * earlier.length);
    for (let s = 0; s < starting.length; s++) {
      for (let t = 0; t < earlier.length; t++) {
        const common = starting[s] & earlier[t];
        const dropped = bitCount(common) + 1 - size;
        if (dropped >= 0) addSubfaces(common | m, common, dropped, avoided, budget);
      }
    }
  }
  budget.spend(30 * found.count);
  return found.words.slice(0, found.count).sort(compareFaces);
}
