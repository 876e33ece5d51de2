/**
 * This file shrinks a simplicial complex without changing its homotopy type, by folding one vertex after another onto a
 * vertex that dominates it. These are the strong collapses of Barmak and Minian (arXiv:0907.2954).
 */
import type { Budget } from '../limits';
import { maximalFaces } from './complex';
import { type Face, faceSize, firstVertex, hasVertex, meet, minus, union, vertex, verticesOf } from './face';
import { lowestBit } from './masks';
import { words } from './word-complex';

/** Every facet with the vertex `from` has `onto` too, so sending `from` to `onto` keeps the homotopy type. */
export interface Fold {
  readonly from: number;
  readonly onto: number;
}

/** The folds of a complex, and what they leave: a cone on `apex`, or else a `core` with no fold. */
export interface Collapse {
  readonly folds: readonly Fold[];
  readonly apex: number | undefined;
  readonly core: readonly Face[];
}

/** Until the complex is a cone, folds the last vertex that can be folded onto the first that takes it. */
export function collapse(facets: readonly Face[]): Collapse {
  for (let at = 0; at < facets.length; at++) if (typeof facets[at] !== 'number') return collapsePlainly(facets);
  const [masks, folds] = [[] as number[], [] as Fold[]];
  words.load(facets as readonly number[]).fold(masks);
  for (let at = 0; at < masks.length; at += 2)
    folds.push({ from: lowestBit(masks[at]), onto: lowestBit(masks[at + 1]) });
  const apex = words.apexes === 0 ? undefined : lowestBit(words.apexes);
  return { folds, apex, core: folds.length === 0 || apex !== undefined ? facets : words.facets };
}

export function collapsePlainly(facets: readonly Face[]): Collapse {
  const folds: Fold[] = [];
  for (;;) {
    const apexes = facets.length === 0 ? 0 : facets.reduce(meet);
    if (apexes !== 0) return { folds, apex: firstVertex(apexes), core: facets };
    const fold = lastFold(facets);
    if (!fold) return { folds, apex: undefined, core: facets };
    folds.push(fold);
    facets = maximalFaces(facets.map((facet) => minus(facet, vertex(fold.from))));
  }
}

function lastFold(facets: readonly Face[]): Fold | undefined {
  const all = facets.reduce(union, 0);
  for (const from of verticesOf(all).reverse()) {
    let common = minus(all, vertex(from));
    for (let index = 0; index < facets.length && common !== 0; index++) {
      if (hasVertex(facets[index], from)) common = meet(common, facets[index]);
    }
    if (common !== 0) return { from, onto: firstVertex(common) };
  }
  return undefined;
}

/** With more vertices than this after its folds, a complex has too many faces to take away one by one. */
const MOST_COLLAPSED = 12;

/** One elementary collapse: a facet goes, with a ridge of it that is in no other facet. */
function withoutFreeRidge(facets: readonly Face[]): Face[] | undefined {
  for (const facet of facets.filter((one) => faceSize(one) > 1)) {
    const others = facets.filter((other) => other !== facet);
    const ridges = verticesOf(facet).map((k) => minus(facet, vertex(k)));
    const free = ridges.filter((ridge) => others.every((other) => minus(ridge, other) !== 0));
    if (free.length > 0) return [...others, ...free.slice(1)].sort((a, b) => faceSize(b) - faceSize(a));
  }
  return undefined;
}

/** The facets of what a complex collapses to. It has the same homotopy type, and often shows it. */
export function collapsed(facets: readonly Face[], budget: Budget): readonly Face[] {
  for (;;) {
    budget.spend(40 * facets.length ** 2);
    const { apex, core } = collapse(facets);
    if (apex !== undefined) return [vertex(apex)];
    const next = faceSize(core.reduce(union, 0)) <= MOST_COLLAPSED && withoutFreeRidge(core);
    if (!next) return core;
    facets = next;
  }
}
