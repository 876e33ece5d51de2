/**
 * This file finds the group of an ideal: the permutations of the variables that keep its minimal generators. It never
 * lists the elements.
 *
 * The group keeps each type of generator, where a type is the exponents in increasing order. So it lies in the group of
 * any few types. Starting from none, a type is added only when that larger group takes one of its generators outside.
 * Most generators then never enter a graph.
 */
import { type Degree, support } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { isGraph, neighboursOf } from '../ideal/graphs';
import type { Generators } from '../ideal/ideal';
import type { Budget } from '../limits';
import { memo } from '../memo';
import { canonicalLabelling } from './labelling';
import { identity, moved, type Permutation } from './permutation';

export interface Group {
  readonly order: bigint;
  /** They generate it. The trivial group has none. */
  readonly permutations: readonly Permutation[];
}

/** Equal for degrees of one type, and seldom for others. Two types that it confuses are merely added together. */
function typeOf(b: Degree): number {
  return b.reduce((sum, exponent) => (sum + Math.imul(Math.imul(exponent, 0x9e3779b1) >>> 9, exponent + 77)) | 0, 0);
}

/**
 * The variables are the first vertices of a graph. A generator x_s·x_t is an edge. Any other is a vertex, joined to a
 * vertex for each of its powers x_k^e, which is joined to x_k and coloured by e.
 */
function groupOfGraph(generators: Generators, count: number, budget: Budget): Group {
  const colours = new Array<number>(count).fill(0);
  const edges: (readonly number[])[] = [];
  const [powers, colourOf] = [colours.map(() => new Map<number, number>()), new Map<number, number>()];
  const vertexOfPower = (k: number, exponent: number): number =>
    memo(powers[k], exponent, () => {
      edges.push([k, colours.length]);
      return colours.push(memo(colourOf, exponent, () => 2 + colourOf.size)) - 1;
    });
  for (const g of generators) {
    budget.spend(100 + 10 * count);
    if (isGraph([g])) edges.push(support(g));
    else {
      const own = colours.push(1) - 1;
      for (const k of support(g)) edges.push([own, vertexOfPower(k, g[k])]);
    }
  }
  const { order, automorphisms } = canonicalLabelling(neighboursOf(colours.length, edges), colours, budget);
  return { order: order(), permutations: automorphisms.map((g) => g.slice(0, count)) };
}

/** A transposition and a full cycle generate all permutations. */
function symmetricGroup(count: number): Group {
  const all = identity(count);
  const permutations = [all.map((k) => (k < 2 ? 1 - k : k)), all.map((k) => (k + 1) % count)];
  return { order: factorial(count), permutations: permutations.slice(0, Math.max(0, count - 1)) };
}

export function factorial(n: number): bigint {
  return n < 2 ? 1n : BigInt(n) * factorial(n - 1);
}

export function groupOfIdeal(generators: Generators, count: number, budget: Budget): Group {
  budget.spend(generators.length * (30 + 3 * count));
  const index = new DegreeIndex(generators);
  const types = new Set<number>();
  for (let group = symmetricGroup(count); ;) {
    const { permutations } = group;
    const stray = generators.find((m) => {
      budget.spend(permutations.length * (30 + 3 * count));
      return permutations.some((g) => index.find(moved(g, m)) < 0);
    });
    if (!stray) return group;
    types.add(typeOf(stray));
    budget.spend(2 * generators.length * count);
    group = groupOfGraph(
      generators.filter((m) => types.has(typeOf(m))),
      count,
      budget,
    );
  }
}

/** Whether it holds every permutation of two or more variables. */
export function isSymmetric({ order, permutations }: Group): boolean {
  return order > 1n && order === factorial(permutations[0].length);
}
