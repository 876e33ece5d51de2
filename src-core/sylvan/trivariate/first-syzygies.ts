import type { Degree } from '../../ideal/degree';
import type { Complex } from '../../koszul/complex';
import { faceSize, firstVertex, hasVertex, minus, verticesOf, type Face } from '../../koszul/face';
import type { Scalar } from '../../linear/scalar';
import type { Study } from '../../study';
import { ALWAYS, chanceBefore, difference, NEVER, planeOf, type Plane } from './walk';

/** The plane behind the edge of a K^b that is an edge and a vertex. */
export function planeOfEdge(study: Study, b: Degree, divisors: readonly number[], complex: Complex): Plane {
  const [i, j] = verticesOf(complex.facets[0]);
  return planeOf(study, b, divisors, i, j, firstVertex(minus(complex.vertices, complex.facets[0])));
}

/** The facet of K^b that holds a vertex. For a first syzygy in three variables it is the vertex's component. */
export function componentOf(complex: Complex, v: number): Face {
  return complex.facets.find((facet) => hasVertex(facet, v))!;
}

/**
 * Theorem 3.1: the nonzero entries D_(∅,v) out of a first syzygy b, by the index of the generator.
 * With `only`, no other generator's entry is computed.
 */
export function entriesOfVertex(
  study: Study,
  b: Degree,
  divisors: readonly number[],
  complex: Complex,
  v: number,
  only?: number,
): [generator: number, entry: Scalar][] {
  if (faceSize(componentOf(complex, v)) === 1) {
    const behind = divisors.find((index) => study.ideal.generators[index][v] < b[v])!;
    return only === undefined || only === behind ? [[behind, 1]] : [];
  }
  const plane = planeOfEdge(study, b, divisors, complex);
  const { generators, syzygies } = plane;
  return generators.flatMap((generator, place) => {
    if (only !== undefined && generator !== only) return [];
    const upTo = place < syzygies.length ? chanceBefore(study, plane, b, syzygies[place]) : ALWAYS;
    const before = place > 0 ? chanceBefore(study, plane, b, syzygies[place - 1]) : NEVER;
    return [[generator, difference(upTo, before)]];
  });
}
