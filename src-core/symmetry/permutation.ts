/** This file defines a permutation of the variables, and how it moves a degree. */
import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import type { Budget } from '../limits';

/** It takes the variable k to the variable g[k]. */
export type Permutation = readonly number[];

export function identity(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/** gb, the degree of the image of x^b. */
export function moved(g: Permutation, b: Degree): Degree {
  const image = b.slice();
  for (let k = 0; k < b.length; k++) image[g[k]] = b[k];
  return image;
}

export function fixes(g: Permutation, b: Degree): boolean {
  return b.every((exponent, k) => exponent === b[g[k]]);
}

export function inverseOf(g: Permutation): Permutation {
  return moved(g, identity(g.length));
}

/** h g⁻¹, which takes each image under g to that under h. One of them may be absent, and is then the identity. */
export function stepBetween(g: Permutation | undefined, h: Permutation | undefined): Permutation {
  const still = identity((g ?? h)!.length);
  return moved(g ?? still, h ?? still);
}

/** Its cycles of two or more variables, each from its first. */
export function cyclesOf(g: Permutation): number[][] {
  return g.flatMap((_, first) => {
    const cycle = [first];
    for (let k = g[first]; k > first; k = g[k]) cycle.push(k);
    return cycle.length > 1 && g[cycle.at(-1)!] === first ? [cycle] : [];
  });
}

/** The permutation with these disjoint cycles. */
export function ofCycles(cycles: readonly (readonly number[])[], count: number): Permutation {
  const g = identity(count);
  for (const cycle of cycles) cycle.forEach((k, place) => (g[k] = cycle[(place + 1) % cycle.length]));
  return g;
}

/**
 * The first `most` degrees of the orbit of b under the group that these generate, the nearest first. The orbit of a
 * degree whose exponents all differ is a copy of the group.
 */
export function orbitOf(
  b: Degree,
  permutations: readonly Permutation[],
  budget: Budget,
  most: number = Infinity,
): Degree[] {
  const orbit = new DegreeIndex([b]);
  const { degrees } = orbit;
  for (let at = 0; at < degrees.length && degrees.length < most; at++) {
    budget.spend(permutations.length * (30 + 3 * b.length));
    for (const g of permutations) orbit.add(moved(g, degrees[at]));
  }
  return degrees.slice(0, most);
}

/** The orbits of items whose degrees the permutations keep as a set. Each is in the items' order, and so are their first members. */
export function orbitsAmong<T>(
  items: readonly T[],
  degreeOf: (item: T) => Degree,
  permutations: readonly Permutation[],
  budget: Budget,
): T[][] {
  const orbits: T[][] = [];
  const [met, orbitAt] = [new DegreeIndex(), [] as T[][]];
  for (const item of items) {
    const b = degreeOf(item);
    if (permutations.length === 0) orbits.push([item]);
    else if (met.find(b) >= 0) orbitAt[met.find(b)].push(item);
    else {
      const orbit = [item];
      orbits.push(orbit);
      for (const image of orbitOf(b, permutations, budget)) orbitAt[met.add(image)] = orbit;
    }
  }
  return orbits;
}
