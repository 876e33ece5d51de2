/**
 * This file chooses the hedges (Definition 2.2) of the noncanonical resolution where the user has not. The rule looks
 * only at the complex, and is stated in docs/mathematics.md.
 */
import { boundaryColumn, type Chain } from '../koszul/chain';
import { collapse, type Collapse } from '../koszul/collapse';
import type { Complex } from '../koszul/complex';
import { coresOf } from '../koszul/core';
import { type Face, faceSize, faceWork, hasVertex, minus, signAt, SMALL, union, vertex } from '../koszul/face';
import { type Lattice, latticeOf, type Point, type Site } from '../koszul/lattice';
import { words } from '../koszul/word-complex';
import type { Scalar } from '../linear/scalar';
import { addMultiple, Echelon, lastIndex, type Sparse, ZERO } from '../linear/sparse';
import { memo, oncePer } from '../memo';
import type { Study } from '../study';
import type { Community, CommunityRule, Fate } from './community';
import { WordCommunity } from './word-community';

/** The elimination of the boundaries of a core's faces of one size. Index p − n records the p-th of its n faces. */
interface Elimination {
  readonly echelon: Echelon;
  readonly circuits: ReadonlyMap<number, Sparse>;
}

const ONE: readonly Scalar[] = [1];
const NO_FATE: Fate = { cofaces: [], coefficients: [], coordinates: ZERO };

/**
 * The community that the fixed rule gives a complex.
 *
 * - A fold of v onto w makes a stake of each remaining τ that has v but not w, with τ ∪ w in the shrubbery.
 * - A cone on w does the same with each remaining τ that lacks w.
 * - In a core, shrubberies are greedy from the lexicographically first face, and stake sets from the last.
 *
 * Only the core's faces are ever listed.
 */
class FixedCommunity implements Community {
  private readonly collapse: Collapse;
  private readonly fates = new Map<Face, Fate>();
  private readonly eliminations: Elimination[] = [];
  private folded?: Community;
  private readonly criticals: number[][] = [];
  private readonly bases: (readonly Chain[])[] = [];

  constructor(
    private readonly study: Study,
    private readonly complex: Complex,
    private readonly communityOf: (other: Complex) => Community,
  ) {
    const { vertices, facets } = complex;
    study.budget.spend((600 + faceSize(vertices) ** 2 * facets.length) * faceWork(vertices));
    this.collapse = collapse(complex.facets);
  }

  fate(face: Face): Fate {
    return this.fates.get(face) ?? memo(this.fates, face, () => this.findFate(face));
  }

  basis(size: number): readonly Chain[] {
    return (this.bases[size] ??= this.findBasis(size));
  }

  private core(): Community {
    const { study, collapse } = this;
    return (this.folded ??= this.communityOf(study.complexes.generatedBy(collapse.core, study.budget)));
  }

  private findBasis(size: number): readonly Chain[] {
    if (this.collapse.apex !== undefined) return [];
    if (this.collapse.folds.length > 0) return this.core().basis(size);
    const faces = this.complex.faces(size, this.study.budget);
    return this.critical(size).map((place) => {
      const { indices, values } = this.eliminate(size).circuits.get(place)!;
      return new Map(indices.map((index, at) => [faces[index + faces.length], values[at]]));
    });
  }

  private findFate(face: Face): Fate {
    return this.collapse.folds.length > 0 || this.collapse.apex !== undefined ? this.follow(face) : this.reduce(face);
  }

  /** Takes a face through the folds, to the cone or the core. */
  private follow(face: Face): Fate {
    const { field, budget } = this.study;
    const { folds, apex } = this.collapse;
    let cofaces = NO_FATE.cofaces;
    let coefficients = NO_FATE.coefficients;
    let sign = 1;
    for (let at = 0; at <= folds.length; at++) {
      const last = at === folds.length;
      if (last ? apex === undefined : !hasVertex(face, folds[at].from)) continue;
      const onto = last ? apex! : folds[at].onto;
      if (hasVertex(face, onto)) return cofaces.length === 0 ? NO_FATE : { cofaces, coefficients, coordinates: ZERO };
      // The other faces of this coface's boundary hold both vertices, so they are in the shrubbery.
      const coface = union(face, vertex(onto));
      sign *= signAt(coface, onto);
      budget.spend(100);
      cofaces = cofaces.concat(coface);
      coefficients = coefficients.concat(field.multiply(sign, 1));
      if (last) return { cofaces, coefficients, coordinates: ZERO };
      sign *= -signAt(coface, folds[at].from);
      face = minus(coface, vertex(folds[at].from));
    }
    const inCore = this.core().fate(face);
    if (cofaces.length === 0) return inCore;
    return {
      cofaces: cofaces.concat(inCore.cofaces),
      coefficients: coefficients.concat(inCore.coefficients.map((x) => field.multiply(sign, x))),
      coordinates:
        sign === 1 || inCore.coordinates === ZERO
          ? inCore.coordinates
          : addMultiple(field, ZERO, -1, inCore.coordinates),
    };
  }

  /** The fate of a face of a core. */
  private reduce(face: Face): Fate {
    const { field, budget } = this.study;
    const size = faceSize(face);
    const place = this.complex.list(size, budget).places.get(face)!;
    const { indices, values } = this.eliminate(size + 1).echelon.remainder({ indices: [place], values: [1] }, budget);
    const [above, critical] = [this.complex.faces(size + 1, budget), this.critical(size)];
    budget.spend(200 + indices.length * (30 + critical.length));
    const recorded = indices.filter((index) => index < 0);
    const rim = critical.map((index) => indices.indexOf(index));
    const present = [...rim.keys()].filter((inBasis) => rim[inBasis] >= 0);
    if (recorded.length + present.length === 0) return NO_FATE;
    return {
      cofaces: recorded.map((index) => above[index + above.length]),
      coefficients: recorded.map((_, at) => field.multiply(-1, values[at])),
      coordinates:
        present.length === 0
          ? ZERO
          : { indices: present.slice(), values: present.map((inBasis) => values[rim[inBasis]]) },
    };
  }

  /** The places of the critical faces among the faces of their size. */
  private critical(size: number): readonly number[] {
    return (this.criticals[size] ??= [...this.eliminate(size).circuits.keys()].filter(
      (place) => !this.eliminate(size + 1).echelon.hasPivot(place),
    ));
  }

  private eliminate(size: number): Elimination {
    if (this.eliminations[size]) return this.eliminations[size];
    const { field, budget } = this.study;
    const faces = this.complex.faces(size, budget);
    const rows = size === 0 ? new Map<Face, number>() : this.complex.list(size - 1, budget).places;
    const echelon = new Echelon(field);
    const circuits = new Map<number, Sparse>();
    faces.forEach((face, place) => {
      const { indices, values } = boundaryColumn(field, face, rows);
      const rest = echelon.add({ indices: [place - faces.length].concat(indices), values: ONE.concat(values) }, budget);
      if (lastIndex(rest) < 0) circuits.set(place, rest);
    });
    return (this.eliminations[size] = { echelon, circuits });
  }
}

/**
 * The rule in which a community depends on the complex alone.
 *
 * It leaps over all but one of the layers between two exponents. Each point there is a cone, whose community is that
 * of its apex, and this makes the passage through a layer a projection: doing it twice changes nothing.
 * So the cost of a descent does not depend on the size of the exponents.
 */
export class FixedRule implements CommunityRule {
  private readonly lattice: Lattice;
  /** By the complex's number. */
  private readonly communities: (Community | undefined)[] = [];

  /** With `plainly` it lists the faces of each core, as it must where they are not machine words. */
  constructor(
    readonly study: Study,
    private readonly plainly: boolean = study.variables.length > SMALL,
  ) {
    this.lattice = latticeOf(study);
  }

  at({ complex }: Site): Community {
    return this.communities[complex.number] ?? this.of(complex);
  }

  leap(point: Point, k: number): Point {
    return point.leaps[k] ?? this.lattice.leap(point, k);
  }

  isFixedUpTo(): boolean {
    return true;
  }

  private readonly of = (complex: Complex): Community => {
    const { communities } = this;
    while (communities.length <= complex.number) communities.push(undefined);
    return (communities[complex.number] ??= this.plainly
      ? new FixedCommunity(this.study, complex, this.of)
      : new WordCommunity(coresOf(this.study)).of(words.load(complex.maximal as readonly number[])));
  };
}

export const fixedRule = oncePer((study: Study): CommunityRule => new FixedRule(study));
