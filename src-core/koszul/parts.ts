/**
 * This file takes links and deletions in the Stanley–Reisner complex of a squarefree ideal. Each is a join: of a simplex
 * on the vertices that are in no generator, and of *parts*, whose generators are connected. A part is the link of a
 * face on some vertices, and is known by a number. For a graph, a link is what is left when a vertex and its neighbours go.
 */
import { type Degree, support } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import type { Generators } from '../ideal/ideal';
import { minimalGenerators } from '../ideal/minimal';
import type { Budget } from '../limits';
import { bitCount, lowestBit } from './masks';

/** A set of vertices is some words of this many bits. */
const BITS = 30;

export interface Join {
  readonly parts: readonly number[];
  /** The vertices of the simplex. With any, the join is a cone. */
  readonly apexes: readonly number[];
  /** How many variables have become generators, and so are vertices no longer. */
  readonly lost: number;
}

export class Parts {
  private readonly count: number;
  private readonly width: number;
  /** For each vertex, those that make a generator of degree 2 with it. */
  private readonly neighbours: number[][];
  /** The generators of higher degrees. */
  private readonly larger: number[][];
  /** Each part as its vertices, and then those of its face that a generator of it has. */
  private readonly index = new DegreeIndex();
  private readonly left: number[];
  private readonly face: number[];
  private readonly key: number[];
  private readonly waiting: number[];

  constructor(private readonly generators: Generators) {
    const count = (this.count = generators[0].length);
    this.width = Math.ceil(count / BITS);
    const supports = generators.map(support);
    const adjacent = Array.from({ length: count }, (): number[] => []);
    for (const own of supports) if (own.length === 2) own.forEach((v, at) => adjacent[v].push(own[1 - at]));
    this.neighbours = adjacent.map((own) => this.setOf(own));
    this.larger = supports.filter(({ length }) => length > 2).map((own) => this.setOf(own));
    [this.left, this.face, this.waiting] = [0, 1, 2].map(() => this.setOf([]));
    this.key = [...this.left, ...this.face];
  }

  /** The whole complex. */
  whole(budget: Budget): Join {
    const linear = this.generators.map(support).flatMap((own) => (own.length === 1 ? own : []));
    const all = this.setOf([...Array(this.count).keys()].filter((v) => !linear.includes(v)));
    this.load([...all, ...this.setOf([])]);
    return this.split(linear.length, budget);
  }

  vertices(part: number): number[] {
    const [key, vertices] = [this.index.degrees[part], [] as number[]];
    for (let w = 0; w < this.width; w++)
      for (let rest = key[w]; rest !== 0; rest &= rest - 1) vertices.push(w * BITS + lowestBit(rest));
    return vertices;
  }

  /** The generators of a part, in its own vertices. */
  idealOf(part: number, budget: Budget): Generators {
    const [key, vertices] = [this.index.degrees[part], this.vertices(part)];
    const isHeld = (v: number): boolean =>
      ((key[(v / BITS) | 0] | key[this.width + ((v / BITS) | 0)]) >> (v % BITS)) % 2 === 1;
    budget.spend(10 * this.generators.length * this.count);
    const own = this.generators.filter((g) => support(g).every(isHeld));
    return minimalGenerators(
      own.map((g): Degree => vertices.map((v) => g[v])),
      budget,
    );
  }

  /** The vertex that is in most of its generators. */
  commonest(part: number, budget: Budget): number {
    const { left, width } = this;
    this.load(this.index.degrees[part]);
    const [vertices, held] = [this.vertices(part), this.held()];
    budget.spend(vertices.length * (4 * width + held.length));
    const counts = vertices.map((v) => {
      let count = 0;
      for (let w = 0; w < width; w++) count += bitCount(this.neighbours[v][w] & left[w]);
      for (let at = 0; at < held.length; at++) count += (held[at][(v / BITS) | 0] >> (v % BITS)) & 1;
      return count;
    });
    return vertices[counts.indexOf(Math.max(...counts))];
  }

  deletion(part: number, v: number, budget: Budget): Join {
    this.load(this.index.degrees[part]);
    this.left[(v / BITS) | 0] ^= 1 << (v % BITS);
    return this.split(0, budget);
  }

  link(part: number, v: number, budget: Budget): Join {
    const { left, face, larger, width } = this;
    this.load(this.index.degrees[part]);
    left[(v / BITS) | 0] ^= 1 << (v % BITS);
    face[(v / BITS) | 0] |= 1 << (v % BITS);
    let lost = this.remove(this.neighbours[v]);
    for (let at = 0; at < larger.length; at++) {
      let outside = 0;
      for (let w = 0; w < width; w++) outside += bitCount(larger[at][w] & ~face[w]);
      if (outside === 1) lost += this.remove(larger[at]);
    }
    return this.split(lost, budget);
  }

  private setOf(vertices: readonly number[]): number[] {
    const set = new Array<number>(this.width).fill(0);
    for (const v of vertices) set[(v / BITS) | 0] |= 1 << (v % BITS);
    return set;
  }

  private load(key: readonly number[]): void {
    for (let w = 0; w < this.width; w++) {
      this.left[w] = key[w];
      this.face[w] = key[this.width + w];
    }
  }

  /** Takes these out of the vertices that are left, and says how many were there. */
  private remove(set: readonly number[]): number {
    let count = 0;
    for (let w = 0; w < this.width; w++) {
      count += bitCount(this.left[w] & set[w]);
      this.left[w] &= ~set[w];
    }
    return count;
  }

  /** The larger generators that lie in the face and the vertices that are left. */
  private held(): number[][] {
    const { left, face } = this;
    return this.larger.filter((g) => g.every((word, w) => (word & ~left[w] & ~face[w]) === 0));
  }

  /** Grows a part from each vertex that is left, until none is. */
  private split(lost: number, budget: Budget): Join {
    const { left, key, width, index } = this;
    const held = this.held();
    const join = { parts: [] as number[], apexes: [] as number[], lost };
    let work = 10 + 3 * this.larger.length * width;
    for (let w = 0; w < width; w++) {
      while (left[w] !== 0) {
        const first = w * BITS + lowestBit(left[w]);
        const size = this.grow(first, held);
        work += 10 + size * (width + held.length / 2);
        if (size === 1) join.apexes.push(first);
        else {
          const known = index.find(key);
          // The price is high because the part is kept.
          if (known < 0) work += 1000 + 30 * width;
          join.parts.push(known < 0 ? index.add(key.slice()) : known);
        }
      }
    }
    budget.spend(work);
    return join;
  }

  /** Moves the part of a vertex from what is left into the key, and returns its size. */
  private grow(first: number, held: readonly (readonly number[])[]): number {
    const { left, face, key, waiting, width, neighbours } = this;
    for (let w = 0; w < width; w++) key[w] = key[width + w] = 0;
    left[(first / BITS) | 0] ^= waiting[(first / BITS) | 0] = 1 << (first % BITS);
    let size = 0;
    for (let w = 0; w < width; w++) {
      if (waiting[w] === 0) continue;
      const bit = waiting[w] & -waiting[w];
      waiting[w] ^= bit;
      key[w] |= bit;
      size++;
      this.reach(neighbours[w * BITS + lowestBit(bit)]);
      for (let at = 0; at < held.length; at++) {
        if ((held[at][w] & bit) === 0) continue;
        this.reach(held[at]);
        for (let other = 0; other < width; other++) key[width + other] |= held[at][other] & face[other];
      }
      // Earlier words may have gained vertices.
      w = -1;
    }
    return size;
  }

  private reach(set: readonly number[]): void {
    const { left, waiting } = this;
    for (let w = 0; w < left.length; w++) {
      waiting[w] |= left[w] & set[w];
      left[w] &= ~set[w];
    }
  }
}
