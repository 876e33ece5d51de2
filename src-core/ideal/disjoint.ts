/** This file splits an ideal into a sum of ideals in disjoint variables. The quotient is then the tensor product of theirs. */
import type { Budget } from '../limits';
import { memo } from '../memo';
import type { Degree } from './degree';
import type { Generators } from './ideal';

/** The generators of each part, in their own order. */
export function disjointParts(generators: Generators, budget: Budget): Generators[] {
  if (generators.length < 2) return generators.map((g) => [g]);
  budget.spend(50 + generators.length * (10 + 2 * generators[0].length));
  // A variable leads, by way of others, to the one that stands for its part.
  const leads = generators[0].map((_, k) => k);
  const leaderOf = (k: number): number => (leads[k] === k ? k : (leads[k] = leaderOf(leads[k])));
  const firsts = generators.map((g) => {
    let first = -1;
    for (let k = 0; k < g.length; k++) if (g[k] > 0) leads[leaderOf(k)] = first = leaderOf(first < 0 ? k : first);
    return first;
  });
  const parts = new Map<number, Degree[]>();
  generators.forEach((g, at) => memo(parts, leaderOf(firsts[at]), () => []).push(g));
  return [...parts.values()];
}
