import { compareDegrees, lcm, sameDegree, type Degree } from '../ideal/degree';
import { inThreeVariables, sweep } from '../ideal/sweep';
import type { BettiDegree } from './betti';

/**
 * The first and second syzygies in at most three variables, in O(g log g).
 * A generator meets the earlier ones in a flat staircase, whose corners are first syzygies and whose inner corners
 * are second syzygies. No complex on three vertices has both H̃₀ and H̃₁, so where a degree gets both, they cancel.
 */
export function syzygiesBySweep(minimal: readonly Degree[]): BettiDegree[][] {
  const generators = inThreeVariables(minimal);
  const syzygies: BettiDegree[][] = [[], []];
  let level: BettiDegree[] = [];
  const closeLevel = (): void => {
    level.sort((a, b) => compareDegrees(a.degree, b.degree));
    for (let start = 0, end = 0; start < level.length; start = end) {
      const { degree } = level[start];
      let net = 0;
      while (end < level.length && sameDegree(level[end].degree, degree)) net += level[end++].rank;
      if (net !== 0) syzygies[net > 0 ? 0 : 1].push({ degree, rank: Math.abs(net) });
    }
    level = [];
  };
  let height = 0;
  sweep(generators, {
    added(index, met) {
      if (generators[index][2] !== height) closeLevel();
      height = generators[index][2];
      let previous: Degree | undefined;
      for (const other of met) {
        const corner = lcm(minimal[index], minimal[other]);
        level.push({ degree: corner, rank: 1 });
        if (previous) level.push({ degree: lcm(previous, corner), rank: -1 });
        previous = corner;
      }
    },
  });
  closeLevel();
  return syzygies;
}
