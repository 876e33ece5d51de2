/**
 * This file labels a graph with coloured vertices canonically: two are isomorphic exactly when they are equal after it.
 * It is McKay's method. Colours are refined until they settle; then each vertex of one class is singled out in turn, and
 * so on, until all colours differ. The least graph at these leaves wins. Two equal leaves give an automorphism.
 *
 * A simplicial complex or an ideal is such a graph, with a further vertex for each facet or generator.
 */
import type { Neighbours } from '../ideal/graphs';
import type { Budget } from '../limits';
import { inverseOf } from './permutation';

export interface Labelling {
  /** The new label of each vertex. Lower colours come first. */
  readonly labels: readonly number[];
  /** Permutations that generate the automorphism group. */
  readonly automorphisms: readonly (readonly number[])[];
  /** The order of that group. */
  order(): bigint;
}

interface Leaf {
  /** The vertices that were singled out. */
  readonly path: readonly number[];
  readonly labels: readonly number[];
  /** Each edge as one number, in order. */
  readonly edges: Float64Array;
}

function scrambled(colour: number): number {
  const mixed = Math.imul(colour + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 10;
}

/**
 * Parts the vertices of each colour by their neighbours' colours, until that changes nothing. A colour is then the number
 * of vertices below it. Where two hashes collide, less is parted, but still in a way that no label affects.
 */
function refined(neighbours: Neighbours, given: readonly number[]): number[] {
  const [colours, keys, order] = [given.slice(), given.slice(), given.map((_, v) => v)];
  for (let classes = 0, before = -1; classes > before && classes < order.length;) {
    for (const v of order) {
      let hash = 0;
      for (const u of neighbours[v]) hash = (hash + scrambled(colours[u])) >>> 0;
      keys[v] = colours[v] * 2 ** 32 + hash;
    }
    order.sort((u, v) => keys[u] - keys[v]);
    [before, classes] = [classes, 0];
    order.forEach((v, place) => {
      const isFirst = place === 0 || keys[v] !== keys[order[place - 1]];
      colours[v] = isFirst ? place : colours[order[place - 1]];
      if (isFirst) classes++;
    });
  }
  return colours;
}

function compareLeaves({ edges: a }: Leaf, { edges: b }: Leaf): number {
  const place = a.findIndex((edge, at) => edge !== b[at]);
  return place < 0 ? 0 : a[place] - b[place];
}

class Search {
  readonly automorphisms: number[][] = [];
  best?: Leaf;
  private first?: Leaf;
  private readonly edgeCount: number;

  constructor(
    private readonly neighbours: Neighbours,
    private readonly budget: Budget,
  ) {
    this.edgeCount = neighbours.reduce((sum, { length }) => sum + length, 0) / 2;
  }

  /** Gives the depth at which the search goes on. What lies between is the image of a part that is done. */
  visit(given: readonly number[], path: readonly number[]): number {
    this.budget.spend(100 * given.length + 30 * this.edgeCount);
    const colours = refined(this.neighbours, given);
    const sizes = colours.map(() => 0);
    for (const colour of colours) sizes[colour]++;
    const chosen = sizes.findIndex((size) => size > 1);
    if (chosen < 0) return this.reach(colours, path);
    const [tried, settled] = [[] as number[], new Set<number>()];
    for (let v = 0; v < colours.length; v++) {
      if (colours[v] !== chosen || settled.has(v)) continue;
      if (tried.length > 0) {
        const orbit = this.orbit(v, path);
        for (const u of orbit) settled.add(u);
        if (tried.some((u) => orbit.has(u)) || this.hasTwin(v, tried)) continue;
      }
      tried.push(v);
      const singled = colours.map((colour, u) => (colour === chosen && u !== v ? colour + 1 : colour));
      const depth = this.visit(singled, [...path, v]);
      if (depth < path.length) return depth;
    }
    return path.length;
  }

  /** The product of the orbits along the first path, each under the automorphisms that fix the vertices before it. */
  order(): bigint {
    const { path } = this.first!;
    return path.reduce((order, v, depth) => order * BigInt(this.orbit(v, path.slice(0, depth)).size), 1n);
  }

  private orbit(v: number, fixed: readonly number[]): Set<number> {
    const [fixing, orbit] = [this.automorphisms.filter((g) => fixed.every((u) => g[u] === u)), new Set([v])];
    for (const u of orbit) for (const g of fixing) orbit.add(g[u]);
    this.budget.spend(this.automorphisms.length * fixed.length + 4 * fixing.length * orbit.size);
    return orbit;
  }

  /** Twins have the same neighbours, so their exchange is an automorphism that needs no search. */
  private hasTwin(v: number, tried: readonly number[]): boolean {
    const { neighbours, automorphisms } = this;
    const twin = tried.find(
      (u) =>
        neighbours[u].length === neighbours[v].length &&
        neighbours[u].every((w) => w === v || neighbours[v].includes(w)),
    );
    if (twin !== undefined) automorphisms.push(neighbours.map((_, u) => (u === v ? twin : u === twin ? v : u)));
    return twin !== undefined;
  }

  private reach(labels: readonly number[], path: readonly number[]): number {
    const edges = new Float64Array(this.edgeCount);
    let count = 0;
    this.neighbours.forEach((own, v) => {
      for (const u of own) if (labels[u] < labels[v]) edges[count++] = labels[u] * labels.length + labels[v];
    });
    const leaf = { path, labels, edges: edges.sort() };
    const same = [this.first, this.best].find((other) => other && compareLeaves(leaf, other) === 0);
    if (same) {
      const vertexAt = inverseOf(same.labels);
      this.automorphisms.push(labels.map((label) => vertexAt[label]));
      return path.findIndex((v, depth) => v !== same.path[depth]);
    }
    this.first ??= leaf;
    if (!this.best || compareLeaves(leaf, this.best) < 0) this.best = leaf;
    return path.length;
  }
}

/** Colours are whole numbers below 2^21, and so is the number of vertices. */
export function canonicalLabelling(neighbours: Neighbours, colours: readonly number[], budget: Budget): Labelling {
  const search = new Search(neighbours, budget);
  search.visit(colours, []);
  return { labels: search.best!.labels, automorphisms: search.automorphisms, order: () => search.order() };
}
