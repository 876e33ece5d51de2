import type { Degree } from '../ideal/degree';
import { bettiNumbers } from '../koszul/betti';
import { firstVertex } from '../koszul/face';
import { latticeOf, type Point } from '../koszul/lattice';
import type { Study } from '../study';
import { communityOf } from './community';
import { cornersOf, type Path } from './paths';

/** A first syzygy as an edge: the two lattice paths that the shrubberies select, from its degree to two generators. */
export type PlanarEdge = readonly [Path, Path];

function descend(study: Study, point: Point, k: number | undefined): Path {
  const path: Degree[] = [point.degree];
  while (k !== undefined) {
    study.budget.spend(30);
    point = latticeOf(study).leap(point, k);
    path.push(point.degree);
    k = communityOf(study, point.complex).fate(0).cofaces.map(firstVertex)[0];
  }
  return cornersOf(path);
}

/**
 * The edges of the noncanonical resolution, in the order of F_1. In three variables they form a planar graph on the
 * staircase, whose vertices are the generators and whose bounded regions are the second syzygies.
 */
export function planarGraph(study: Study): PlanarEdge[] {
  return (bettiNumbers(study)[1] ?? []).flatMap(({ degree }) => {
    const start = latticeOf(study).start(degree);
    return communityOf(study, start.complex)
      .basis(1)
      .map((cycle): PlanarEdge => {
        const [first, second] = [...cycle.keys()].map((face) => descend(study, start, firstVertex(face)));
        return [first, second];
      });
  });
}
