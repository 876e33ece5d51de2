/**
 * This file computes the columns of the map over the ring at one Betti degree, without the rest of the resolution. It
 * applies the sylvan matrices of Definition 2.1 to the basis cycles there.
 */
import type { Degree } from '../ideal/degree';
import { linearly, type Chain } from '../koszul/chain';
import { siteAt } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import type { Study } from '../study';
import { CANONICAL, reduced } from './characteristic';
import { coordinatesOf } from './community';
import { bettiDegreesBelow } from './neighbours';
import type { Splitting } from './splitting';

/** What D^(ab) makes of one basis cycle of K^b: a cycle of K^a, and its coefficients in the homology basis there. */
export interface Arrival {
  readonly to: Degree;
  readonly image: Chain;
  readonly coefficients: readonly Scalar[];
}

/** A chain of the map a ← b, reduced from the field of σ to the one that was asked for. */
export function inOwnField(asked: Study, chain: Chain, a: Degree, b: Degree): Chain {
  return new Map(
    [...chain].map(([face, x]) => [face, reduced(asked, x, CANONICAL, a, b)] as const).filter(([, x]) => x !== 0),
  );
}

function cyclesAt({ study, communities }: Splitting, i: number, b: Degree): readonly Chain[] {
  return communities.at(siteAt(study, b)).basis(i);
}

/** The cycles of K^b that are the basis elements of F_i in degree b. */
export function basisAt(splitting: Splitting, i: number, b: Degree): Chain[] {
  splitting.requireExistence();
  return cyclesAt(splitting, i, b).map((cycle) => inOwnField(splitting.asked, cycle, b, b));
}

/** For each basis element of F_i in degree b, its arrival at each target. */
export function columnsAt(
  splitting: Splitting,
  i: number,
  b: Degree,
  targets: readonly Degree[] = bettiDegreesBelow(splitting.asked, i - 1, b),
): Arrival[][] {
  const { study, asked, communities } = splitting;
  splitting.requireExistence();
  study.budget.task = `This column of the ${splitting.kind} sylvan resolution`;
  const cycles = cyclesAt(splitting, i, b);
  const faces = [...new Set(cycles.flatMap((cycle) => [...cycle.keys()]))];
  const places = new Map(faces.map((face, place) => [face, place]));
  const images = splitting.columns(i, b, faces, targets);
  return cycles.map((cycle) =>
    targets.map((a, target) => {
      study.budget.spend(200 + 50 * cycle.size);
      const image = linearly(study.field, cycle, (face) => images[target][places.get(face)!] ?? new Map());
      const community = communities.at(siteAt(study, a));
      const coordinates = coordinatesOf(study.field, community, image);
      return {
        to: a,
        image,
        coefficients: community
          .basis(i - 1)
          .map((_, row) => reduced(asked, coordinates.get(row) ?? 0, CANONICAL, a, b)),
      };
    }),
  );
}
