import { boundaryColumn, type Chain } from '../koszul/chain';
import { collapse, type Collapse } from '../koszul/collapse';
import type { Complex } from '../koszul/complex';
import { faceSize, firstVertex, hasVertex, minus, signAt, union, vertex, type Face } from '../koszul/face';
import type { Scalar } from '../linear/scalar';
import { addMultiple, Echelon, lastIndex, ZERO, type Sparse } from '../linear/sparse';
import { memo, oncePer } from '../memo';
import type { Study } from '../study';

/** A term of d_k applied to a chain. */
export interface Move {
  readonly k: number;
  readonly face: Face;
  readonly coefficient: Scalar;
}

/** What a community does with one face. A face of the shrubbery has neither a shrub nor coordinates. */
export interface Fate {
  /** The shrub of a stake, and 0 for any other face. */
  readonly shrub: Chain;
  /** The d_k of the shrub, for all k. */
  readonly moves: readonly Move[];
  /** The hedge rim's coefficients on the critical faces, by their places in the homology basis. */
  readonly coordinates: Sparse;
}

/** The elimination of the boundaries of a core's faces of one size. Index p − n records the p-th of its n faces. */
interface Elimination {
  readonly echelon: Echelon;
  readonly circuits: ReadonlyMap<number, Sparse>;
}

const NO_FATE: Fate = { shrub: new Map(), moves: [], coordinates: ZERO };

export function movesOf(study: Study, chain: Chain): Move[] {
  const moves: Move[] = [];
  chain.forEach((x, face) => {
    for (let rest = face, sign = 1; rest !== 0; sign = -sign) {
      const k = firstVertex(rest);
      moves.push({ k, face: minus(face, vertex(k)), coefficient: study.field.multiply(sign, x) });
      rest = minus(rest, vertex(k));
    }
  });
  return moves;
}

/**
 * One hedge in each dimension of a complex, with each shrubbery disjoint from the stake set beside it.
 *
 * - A fold of v onto w makes a stake of each remaining σ that has v but not w, with σ ∪ w in the shrubbery.
 * - A cone on w does the same with each remaining σ that lacks w.
 * - In a core, shrubberies are greedy from the lexicographically first face, and stake sets from the last.
 *
 * The faces left over are critical, and their circuits are the homology basis. Only the core's faces are ever listed.
 */
export class Community {
  private readonly collapse: Collapse;
  private readonly fates = new Map<Face, Fate>();
  private readonly eliminations = new Map<number, Elimination>();
  private readonly criticals = new Map<number, Map<number, number>>();
  private readonly bases: Chain[][] = [];

  constructor(
    private readonly study: Study,
    private readonly complex: Complex,
  ) {
    study.budget.spend(300 + 20 * complex.facets.length);
    this.collapse = collapse(complex.facets);
  }

  fate(face: Face): Fate {
    return this.fates.get(face) ?? memo(this.fates, face, () => this.follow(face));
  }

  /** Cycles on faces of this size that are a basis of the homology. */
  basis(size: number): readonly Chain[] {
    return (this.bases[size] ??= this.findBasis(size));
  }

  shrubbery(size: number): Face[] {
    return this.complex.faces(size, this.study.budget).filter((face) => this.fate(face) === NO_FATE);
  }

  stakes(size: number): Face[] {
    return this.complex.faces(size, this.study.budget).filter((face) => this.fate(face).shrub.size > 0);
  }

  private core(): Community {
    const { study, collapse } = this;
    if (collapse.folds.length === 0) return this;
    return communityOf(study, study.complexes.generatedBy(collapse.core, study.budget));
  }

  private findBasis(size: number): Chain[] {
    if (this.collapse.apex !== undefined) return [];
    if (this.collapse.folds.length > 0) return [...this.core().basis(size)];
    const { circuits } = this.eliminate(size);
    return [...this.critical(size).keys()].map((place) => this.recorded(size, circuits.get(place)!, 1));
  }

  private follow(face: Face): Fate {
    const { field, budget } = this.study;
    const { folds, apex } = this.collapse;
    const shrub = new Map<Face, Scalar>();
    let coordinates = ZERO;
    let sign = 1;
    let alive = true;
    for (const { from, onto } of folds) {
      if (!hasVertex(face, from)) continue;
      if (!(alive = !hasVertex(face, onto))) break;
      // The other faces of this coface's boundary hold both vertices, so they are in the shrubbery.
      const coface = union(face, vertex(onto));
      sign *= signAt(coface, onto);
      shrub.set(coface, field.multiply(sign, 1));
      sign *= -signAt(coface, from);
      face = minus(coface, vertex(from));
    }
    if (alive && apex === undefined) {
      const inCore = folds.length > 0 ? this.core().fate(face) : this.reduce(face);
      for (const [coface, x] of inCore.shrub) shrub.set(coface, field.multiply(sign, x));
      coordinates = sign === 1 ? inCore.coordinates : addMultiple(field, ZERO, -1, inCore.coordinates);
    } else if (alive && apex !== undefined && !hasVertex(face, apex)) {
      shrub.set(union(face, vertex(apex)), field.multiply(sign, signAt(face, apex)));
    }
    if (shrub.size === 0 && coordinates.indices.length === 0) return NO_FATE;
    const moves = movesOf(this.study, shrub);
    budget.spend(200 + 30 * moves.length);
    return { shrub, moves, coordinates };
  }

  private reduce(face: Face): Pick<Fate, 'shrub' | 'coordinates'> {
    const { budget } = this.study;
    const size = faceSize(face);
    const place = this.complex.list(size, budget).places.get(face)!;
    const rest = this.eliminate(size + 1).echelon.remainder({ indices: [place], values: [1] }, budget);
    const critical = this.critical(size);
    const coordinates = {
      indices: rest.indices.filter((index) => critical.has(index)).map((index) => critical.get(index)!),
      values: rest.values.filter((_, at) => critical.has(rest.indices[at])),
    };
    return { shrub: this.recorded(size + 1, rest, -1), coordinates };
  }

  /** The chain that the negative indices of a vector record, times a sign. */
  private recorded(size: number, { indices, values }: Sparse, sign: number): Chain {
    const faces = this.complex.faces(size, this.study.budget);
    const chain = new Map<Face, Scalar>();
    for (let at = 0; at < indices.length && indices[at] < 0; at++) {
      chain.set(faces[indices[at] + faces.length], this.study.field.multiply(sign, values[at]));
    }
    return chain;
  }

  /** From the place of each critical face among the faces to its place in the basis. */
  private critical(size: number): Map<number, number> {
    return memo(this.criticals, size, () => {
      const { echelon } = this.eliminate(size + 1);
      const places = [...this.eliminate(size).circuits.keys()].filter((place) => !echelon.hasPivot(place));
      return new Map(places.map((place, inBasis) => [place, inBasis]));
    });
  }

  private eliminate(size: number): Elimination {
    return memo(this.eliminations, size, () => {
      const { field, budget } = this.study;
      const faces = this.complex.faces(size, budget);
      const rows = size === 0 ? new Map<Face, number>() : this.complex.list(size - 1, budget).places;
      const echelon = new Echelon(field);
      const circuits = new Map<number, Sparse>();
      faces.forEach((face, place) => {
        const { indices, values } = boundaryColumn(field, face, rows);
        const rest = echelon.add({ indices: [place - faces.length, ...indices], values: [1, ...values] }, budget);
        if (lastIndex(rest) < 0) circuits.set(place, rest);
      });
      return { echelon, circuits };
    });
  }
}

const communities = oncePer<Study, Map<Complex, Community>>(() => new Map());

export function communityOf(study: Study, complex: Complex): Community {
  const known = communities(study);
  return known.get(complex) ?? memo(known, complex, () => new Community(study, complex));
}
