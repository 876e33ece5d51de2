import type { Form } from '../../src-core/render/views/matrix-view';
import type { Kind } from '../../src-core/resolution';

/**
 * What a job has to compute before it can answer. The jobs of one cost on one ideal build on each other's results, so
 * they share a worker. None waits for a job of another cost.
 */
export type Cost =
  | 'generators' // A pass over the generators.
  | 'betti' // The Betti numbers, and a pass over them.
  | 'degree' // One Koszul complex.
  | 'paths' // The lattice paths into or out of one degree.
  | 'components' // The irreducible decomposition.
  | 'checks' // The remarks under the Betti table.
  | 'links' // The facts that need no Betti numbers.
  | 'group' // The search for the symmetries.
  | 'characters' // The homology at the degrees that a symmetry fixes.
  | 'denominators' // The sylvan matrices out of each orbit.
  | 'hedges' // A search among the communities.
  | 'search' // A search for an order or for hedges, which the user has asked for.
  | `${Form} ${Kind}` // Whole maps of a resolution.
  | `export ${string}`;

/** Whether a job that was long at one degree may be short at another. */
export function dependsOnDegree(cost: Cost): boolean {
  return cost === 'degree' || cost === 'paths';
}

type Declared = Cost | ((params: never) => Cost);

/** Gives jobs their cost, or the function that tells it from their parameters. */
export function costing<T extends object>(cost: Declared, jobs: T): { [N in keyof T]: { cost: Declared; run: T[N] } } {
  return Object.fromEntries(Object.entries(jobs).map(([name, run]) => [name, { cost, run }])) as never;
}
