/**
 * This file defines a community: a hedge (Definition 2.2) for each size of face, chosen so that no face is both a stake
 * and in a shrubbery. A rule that gives each degree a community gives a noncanonical sylvan resolution.
 */
import type { Degree } from '../ideal/degree';
import { type Chain, linearly } from '../koszul/chain';
import { type Face, firstVertex } from '../koszul/face';
import type { Point, Site } from '../koszul/lattice';
import type { Field } from '../linear/field';
import type { Scalar } from '../linear/scalar';
import type { Sparse } from '../linear/sparse';
import type { Study } from '../study';

/** What a community does with one face. A face of the shrubbery has neither a shrub nor coordinates. */
export interface Fate {
  /** The faces and coefficients of a stake's shrub. Any other face has none. */
  readonly cofaces: readonly Face[];
  readonly coefficients: readonly Scalar[];
  /** The hedge rim's coefficients on the critical faces, by their places in the homology basis. */
  readonly coordinates: Sparse;
}

/**
 * One hedge in each dimension of a complex, with each shrubbery disjoint from the stake set beside it.
 * The faces in neither are critical, and their circuits are a basis of the homology.
 */
export interface Community {
  fate(face: Face): Fate;
  /** The circuits of the critical faces of this size. */
  basis(size: number): readonly Chain[];
}

/** Gives each degree a community of its Koszul complex. Any such rule gives a noncanonical sylvan resolution. */
export interface CommunityRule {
  /** The ideal, over the field of the communities. */
  readonly study: Study;
  at(site: Site): Community;
  /** The next point in direction k at which a descent must stop. One step is always right, and more may be skipped. */
  leap(point: Point, k: number): Point;
  /** Whether it is the fixed rule at b and at every degree below, as the closed forms assume. */
  isFixedUpTo(b: Degree): boolean;
}

/** The one vertex of the shrubbery, which is the direction in which a path to a generator goes on. A generator has none. */
export function rootOf(community: Community): number | undefined {
  const [root] = community.fate(0).cofaces;
  return root === undefined ? undefined : firstVertex(root);
}

export function isStake({ cofaces }: Fate): boolean {
  return cofaces.length > 0;
}

export function isInShrubbery({ cofaces, coordinates }: Fate): boolean {
  return cofaces.length === 0 && coordinates.indices.length === 0;
}

/** The coefficients of a cycle's class in the homology basis, by their places in it. */
export function coordinatesOf(field: Field, community: Community, cycle: Chain): Map<number, Scalar> {
  return linearly(field, cycle, (face) => {
    const { indices, values } = community.fate(face).coordinates;
    return new Map(indices.map((index, at) => [index, values[at]]));
  });
}
