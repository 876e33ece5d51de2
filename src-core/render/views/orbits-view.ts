import type { Degree } from '../../ideal/degree';
import { graph6Of } from '../../ideal/graph6';
import { isGraph, neighboursIn } from '../../ideal/graphs';
import { groupIfPrompt } from '../../koszul/group';
import type { Study } from '../../study';
import { identity, orbitsAmong } from '../../symmetry/permutation';

/** A larger graph is a blot at that size. */
const MOST_DRAWN = 16;

/** How much of a list to show: about `most` items, and of the orbits at these places all members. */
export interface Folding {
  readonly most: number;
  readonly unfolded: readonly number[];
}

/** A small graph, and the vertices to mark in it. */
export interface Sketch {
  readonly graph6: string;
  readonly marked?: readonly number[];
}

export interface OrbitView<T> {
  readonly size: number;
  /** The first, or if it is unfolded as many as are shown. */
  readonly members: readonly T[];
  readonly drawing?: Sketch;
}

/** A list by orbits. Where nothing moves, or the group was not found, each item is alone. */
export interface OrbitsView<T> {
  readonly orbits: readonly OrbitView<T>[];
  readonly orbitCount: number;
  readonly count: number;
  /** How many more items there are to show. */
  readonly left: number;
  readonly isGroupFound: boolean;
}

/** The subgraph on these vertices, if the ideal is an edge ideal. */
export function drawingOf(
  { ideal, variables }: Study,
  vertices: readonly number[],
  marked?: readonly number[],
): Sketch | undefined {
  if (vertices.length > MOST_DRAWN || !isGraph(ideal.generators)) return undefined;
  const graph = neighboursIn(ideal.generators, variables.length);
  const induced = vertices.map((v) => graph[v].map((u) => vertices.indexOf(u)).filter((place) => place >= 0));
  return { graph6: graph6Of(induced, identity(vertices.length)), marked };
}

interface Listing<T, V> {
  degreeOf(item: T): Degree;
  drawingOf(item: T): Sketch | undefined;
  /** An item as it is shown, given how many may still be, and how many of those it counts for. */
  viewOf(item: T, most: number): readonly [V, number];
}

export function orbitsView<T, V>(
  study: Study,
  items: readonly T[],
  { most, unfolded }: Folding,
  listing: Listing<T, V>,
): OrbitsView<V> {
  const group = items.length > 1 ? groupIfPrompt(study) : { permutations: [] };
  const all = orbitsAmong(items, listing.degreeOf, group?.permutations ?? [], study.budget);
  const orbits: OrbitView<V>[] = [];
  let left = 0;
  all.forEach((orbit, place) => {
    const members: V[] = [];
    for (const item of unfolded.includes(place) ? orbit : orbit.slice(0, 1)) {
      if (most <= 0) left++;
      else {
        const [view, cost] = listing.viewOf(item, most);
        members.push(view);
        most -= cost;
      }
    }
    if (members.length > 0)
      orbits.push({
        size: orbit.length,
        members,
        drawing: all.length < items.length ? listing.drawingOf(orbit[0]) : undefined,
      });
  });
  return { orbits, orbitCount: all.length, count: items.length, left, isGroupFound: group !== undefined };
}
