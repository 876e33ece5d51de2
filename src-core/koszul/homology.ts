/**
 * This file computes the ranks of the reduced homology of a complex. For K^b I they are the Betti numbers in degree b,
 * by Hochster's formula in Section 1 of the paper.
 */
import type { Degree } from '../ideal/degree';
import type { Budget } from '../limits';
import type { Field } from '../linear/field';
import { Echelon } from '../linear/sparse';
import { Study } from '../study';
import { boundaryColumn } from './chain';
import { collapse } from './collapse';
import { type Complex, maximalFaces } from './complex';
import { Core, Cores } from './core';
import {
  type Face,
  faceOf,
  faceSize,
  faceWork,
  hasVertex,
  isSubface,
  minus,
  SMALL,
  union,
  vertex,
  verticesOf,
} from './face';
import { words } from './word-complex';

/** The complex on the facets whose faces are the sets with a common vertex. It has the same homology. */
function nerve(facets: readonly Face[]): Face[] {
  const holding = (k: number): Face => faceOf(facets.flatMap((facet, index) => (hasVertex(facet, k) ? [index] : [])));
  return maximalFaces(verticesOf(facets.reduce(union, 0)).map(holding));
}

/**
 * Faces that span a chain complex with the homology of the given one, by size.
 * The star of a vertex v is a cone, so only the τ for which τ ∪ v is no face are needed: those inside a facet without
 * v, and inside no facet with v. The search leaves a branch as soon as it can reach no such τ.
 */
function facesOutsideStar(facets: readonly Face[], budget: Budget): Face[][] {
  const vertices = verticesOf(facets.reduce(union, 0));
  const counts = vertices.map((k) => facets.reduce<number>((n, facet) => n + (hasVertex(facet, k) ? 1 : 0), 0));
  const centre = vertices[counts.indexOf(Math.max(...counts))];
  const others = vertices.filter((k) => k !== centre);
  const bySize: Face[][] = [];
  const search = (face: Face, next: number, open: Face, inside: Face[], avoided: Face[]): void => {
    budget.spend((20 + inside.length + avoided.length) * faceWork(open));
    const reach = union(face, open);
    if (inside.length === 0 || avoided.some((facet) => isSubface(reach, facet))) return;
    if (next === others.length) {
      budget.spend(100);
      (bySize[faceSize(face)] ??= []).push(face);
      return;
    }
    const k = others[next];
    const holds = (facet: Face): boolean => hasVertex(facet, k);
    search(union(face, vertex(k)), next + 1, minus(open, vertex(k)), inside.filter(holds), avoided.filter(holds));
    search(face, next + 1, minus(open, vertex(k)), inside, avoided);
  };
  const inStar = (facet: Face): boolean => hasVertex(facet, centre);
  search(
    0,
    0,
    faceOf(others),
    facets.filter((facet) => !inStar(facet)),
    facets.filter(inStar),
  );
  return bySize;
}

/** dim H̃_(i−1) at each index i, without trailing zeros. The complex is shrunk before any face is listed. */
export function homology(complex: Complex, field: Field, budget: Budget): number[] {
  budget.spend((100 + faceSize(complex.vertices) ** 2 * complex.facets.length) * faceWork(complex.vertices));
  const { apex, core } = collapse(complex.facets);
  if (apex !== undefined || core.length === 0) return [];
  if (core[0] === 0) return [1];
  const smaller = core.length < faceSize(core.reduce(union, 0)) ? nerve(core) : core;
  const bySize = facesOutsideStar(smaller, budget);
  const ranks = new Array<number>(bySize.length).fill(0);
  let above = new Echelon(field);
  for (let size = bySize.length - 1; size >= 0; size--) {
    const faces = bySize[size] ?? [];
    const rows = new Map((bySize[size - 1] ?? []).map((face, place) => [face, place]));
    const echelon = new Echelon(field);
    // A pivot of the boundaries from above closes a cycle, so its own column would reduce to zero.
    faces.forEach((face, place) => {
      if (!above.hasPivot(place)) echelon.add(boundaryColumn(field, face, rows), budget);
    });
    ranks[size] = faces.length - echelon.rank - above.rank;
    above = echelon;
  }
  while (ranks.at(-1) === 0) ranks.pop();
  return ranks;
}

/** Only neighbouring indices can cancel, so without any a bound is the rank over every field. */
export function mayCancel(bound: readonly number[]): boolean {
  for (let i = 1; i < bound.length; i++) if (bound[i] > 0 && bound[i - 1] > 0) return true;
  return false;
}

/** The ranks of a chain complex with the homology of K^b, over every field, given those of another. */
export function tighterBound(study: Study, b: Degree, bound: readonly number[]): readonly number[] {
  if (b.length > SMALL || !mayCancel(bound)) return bound;
  const cells = words.loadKoszul(b, study.ideal.generators, study.divisors(b), study.budget).cells(study.budget);
  // A run of neighbours keeps its alternating sum, so a rank that either bound rules out cancels in full.
  for (let size = 0; size < cells.length; size++) {
    if (cells[size] === 0 || bound[size] > 0) continue;
    const other = cells[size - 1] > 0 ? (cells[size + 1] > 0 ? -1 : size - 1) : size + 1;
    if (other < 0) continue;
    cells[other] -= cells[size];
    cells[size] = 0;
  }
  return cells;
}

/** The same complex with its commonest vertices first, which leaves fewer faces unpaired. */
function byFrequency(facets: readonly number[]): number[] {
  const counted = verticesOf(facets.reduce((all, facet) => all | facet, 0))
    .map((k) => ({ k, count: facets.reduce((count, facet) => count + ((facet >> k) & 1), 0) }))
    .sort((a, b) => b.count - a.count);
  return facets.map((facet) => counted.reduce((face, { k }, place) => face | (((facet >> k) & 1) << place), 0));
}

/** dim H̃_(size−1) alone. */
export function bettiAt(cores: Cores, complex: Complex, size: number): number {
  if (typeof complex.vertices !== 'number') return homology(complex, cores.field, cores.study.budget)[size] ?? 0;
  return new Core(cores, byFrequency(complex.maximal as readonly number[])).betti(size);
}

/** The homology of a complex, given the ranks of a chain complex that has it. The last rank of each run follows from the others. */
export function homologyWithin(cores: Cores, complex: Complex, bound: readonly number[]): number[] {
  const { study, field } = cores;
  if (study.variables.length > SMALL) return homology(complex, field, study.budget);
  const { apex, core: facets, folds } = collapse(complex.maximal);
  study.budget.spend(50 + 4 * (1 + folds.length) * complex.maximal.length);
  const ranks: number[] = [];
  if (apex !== undefined) return ranks;
  const core = new Core(cores, byFrequency(facets as readonly number[]));
  // `cancelled` is how much of this rank has gone with the one below.
  for (let size = 0, cancelled = 0; size < bound.length; size++) {
    const left = bound[size] - cancelled;
    ranks.push(left > 0 && bound[size + 1] > 0 ? core.betti(size) : left);
    cancelled = left - ranks[size];
  }
  while (ranks.at(-1) === 0) ranks.pop();
  return ranks;
}
