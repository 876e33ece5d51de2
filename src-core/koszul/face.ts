/**
 * This file defines a face of a Koszul complex, which is a set of variables. Faces are counted by size, so an i-face of
 * the paper has size i + 1 here: see "Conventions" in docs/mathematics.md.
 */
import type { Degree } from '../ideal/degree';
import { bitCount, lowestBit } from './masks';

/**
 * A set of variables, as a bit mask. It is a `number` exactly when all of them are among the first 30, so that `===`
 * compares faces and the usual case allocates nothing. The empty face is 0.
 */
export type Face = number | bigint;

export const SMALL = 30;
const SMALL_MASK = (1n << BigInt(SMALL)) - 1n;

function normal(mask: bigint): Face {
  return mask <= SMALL_MASK ? Number(mask) : mask;
}

/** How many times more work an operation on this face is than one on a small face. */
export function faceWork(face: Face): number {
  return typeof face === 'number' ? 1 : 6;
}

export function vertex(k: number): Face {
  return k < SMALL ? 1 << k : 1n << BigInt(k);
}

export function union(a: Face, b: Face): Face {
  return typeof a === 'number' && typeof b === 'number' ? a | b : BigInt(a) | BigInt(b);
}

export function meet(a: Face, b: Face): Face {
  return typeof a === 'number' && typeof b === 'number' ? a & b : normal(BigInt(a) & BigInt(b));
}

export function minus(a: Face, b: Face): Face {
  return typeof a === 'number' && typeof b === 'number' ? a & ~b : normal(BigInt(a) & ~BigInt(b));
}

export function isSubface(a: Face, b: Face): boolean {
  return minus(a, b) === 0;
}

export function hasVertex(face: Face, k: number): boolean {
  return meet(face, vertex(k)) !== 0;
}

/** The least vertex of a face that is not empty. */
export function firstVertex(face: Face): number {
  if (typeof face === 'number') return lowestBit(face);
  const low = Number(face & SMALL_MASK);
  return low === 0 ? SMALL + firstVertex(normal(face >> BigInt(SMALL))) : firstVertex(low);
}

/** The number of vertices: one more than the dimension. */
export function faceSize(face: Face): number {
  if (typeof face !== 'number') return faceSize(Number(face & SMALL_MASK)) + faceSize(normal(face >> BigInt(SMALL)));
  return bitCount(face);
}

export function verticesOf(face: Face): number[] {
  const vertices = [];
  while (face !== 0) {
    const k = firstVertex(face);
    vertices.push(k);
    face = minus(face, vertex(k));
  }
  return vertices;
}

export function faceOf(vertices: readonly number[]): Face {
  return vertices.reduce<Face>((face, k) => union(face, vertex(k)), 0);
}

/** (−1)^p, where p vertices of the face come before k: the sign of τ∖k in ∂τ. */
export function signAt(face: Face, k: number): 1 | -1 {
  return faceSize(meet(face, k < SMALL ? (1 << k) - 1 : (1n << BigInt(k)) - 1n)) % 2 === 0 ? 1 : -1;
}

/** The lexicographic order on faces of one size. */
export function compareFaces(a: Face, b: Face): number {
  if (a === b) return 0;
  if (typeof a === 'number' && typeof b === 'number') return (a ^ b) & -(a ^ b) & a ? -1 : 1;
  return hasVertex(a, firstVertex(minus(union(a, b), meet(a, b)))) ? -1 : 1;
}

/** {k : g_k < b_k}, the face that a generator g ⪯ b gives to K^b I. */
export function faceBelow(g: Degree, b: Degree): Face {
  let mask = 0;
  let k = 0;
  for (; k < b.length && k < SMALL; k++) if (g[k] < b[k]) mask |= 1 << k;
  let face: Face = mask;
  for (; k < b.length; k++) if (g[k] < b[k]) face = union(face, vertex(k));
  return face;
}

/** A 30-bit hash. */
export function hashFace(face: Face): number {
  const mixed = Math.imul((typeof face === 'number' ? face : Number(face % 1000000007n)) + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}
