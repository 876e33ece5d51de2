/**
 * This file computes the homology of a complex that has no fold, and a hedge (Definition 2.2) for each size of face. It
 * eliminates only the faces that are in no apparent pair.
 */
import type { Field } from '../linear/field';
import type { Scalar } from '../linear/scalar';
import { Echelon, lastIndex, type Sparse, sparse } from '../linear/sparse';
import { oncePer } from '../memo';
import { Study } from '../study';
import { Flow, unpairedFaces } from './apparent-pairs';
import type { Chain } from './chain';
import type { Face } from './face';
import { Terms } from './terms';
import type { WordComplex } from './word-complex';
import { WordIndex } from './word-index';

/** The elimination of the boundaries of a core's unpaired faces of one size. Index p − n records the p-th of its n faces. */
interface Elimination {
  readonly faces: readonly number[];
  readonly echelon: Echelon;
  readonly circuits: ReadonlyMap<number, Sparse>;
  /** What it leaves of each unpaired face of the size below, once that is asked. */
  readonly remainders: Sparse[];
}

const MOST_REMEMBERED = 64;

/** The cores of a study's complexes, with the room that they share to work in. */
export class Cores {
  readonly flow: Flow;
  /** What a flow leaves, of the chain that is reduced and of a column of an elimination. */
  readonly unpaired = new Terms();
  readonly left = new Terms();
  /** Numbers the cores by their hashes. One whose hash is taken has the next that is free. */
  private readonly index = new WordIndex();
  private readonly cores: Core[] = [];

  readonly field: Field;

  constructor(readonly study: Study) {
    this.field = study.field;
    this.flow = new Flow(study.field, (units) => study.budget.spend(units));
  }

  of(complex: WordComplex): Core {
    const { cores, index } = this;
    this.study.budget.spend(10 + 2 * complex.facetCount);
    let hash = complex.hash();
    for (let known; (known = index.find(hash)) >= 0; hash++)
      if (complex.hasFacets(cores[known].facets)) return cores[known];
    this.study.budget.spend(400);
    return (cores[index.add(hash)] = new Core(this, complex.facets));
  }
}

export const coresOf = oncePer((study: Study): Cores => new Cores(study));

/** The place of a face among faces of its size in lexicographic order. */
function placeOf(faces: readonly number[], face: number): number {
  let low = 0;
  for (let high = faces.length; low < high;) {
    const middle = (low + high) >>> 1;
    const differing = faces[middle] ^ face;
    if (differing & -differing & faces[middle]) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Terms as a column over these rows. `record` is an index to put before them. */
function columnOf({ faces, values, count }: Terms, rows: readonly number[], record?: number): Sparse {
  const first = record === undefined ? 0 : 1;
  const indices = new Array<number>(first + count).fill(record ?? 0);
  const entries = new Array<Scalar>(first + count).fill(1);
  for (let at = 0; at < count; at++) {
    indices[first + at] = placeOf(rows, faces[at]);
    entries[first + at] = values[at];
  }
  return sparse(indices, entries);
}

/** A complex with no fold. Its shrubberies are greedy from the first face, and its stake sets from the last. */
export class Core {
  readonly vertices: number;
  private readonly unpaired: number[][] = [];
  private readonly eliminations: Elimination[] = [];
  private readonly criticals: number[][] = [];
  private readonly bases: Chain[][] = [];

  constructor(
    private readonly workshop: Cores,
    readonly facets: readonly number[],
  ) {
    let vertices = 0;
    for (let at = 0; at < facets.length; at++) vertices |= facets[at];
    this.vertices = vertices;
  }

  /** Takes the chain that is in the workshop's flow to its shrub, and to its coordinates in the homology basis. */
  reduce(size: number, shrub: Terms | undefined, coordinates: Terms | undefined): void {
    const { flow, unpaired: left, study, field } = this.workshop;
    left.clear();
    flow.run(shrub, left);
    if (left.count === 0) return;
    const rows = this.faces(size);
    const { faces, echelon, remainders } = this.eliminate(size + 1);
    const critical = coordinates && this.critical(size);
    if (shrub) flow.start(this.facets, this.vertices);
    // In a small core the same few faces are left again and again. In a large one the terms of a chain cancel early.
    const isSmall = rows.length <= MOST_REMEMBERED;
    for (let term = 0; term < (isSmall ? left.count : 1); term++) {
      const place = placeOf(rows, left.faces[term]);
      const x = isSmall ? left.values[term] : 1;
      const { indices, values } = isSmall
        ? (remainders[place] ??= echelon.remainder({ indices: [place], values: [1] }, study.budget))
        : echelon.remainder(columnOf(left, rows), study.budget);
      study.budget.spend(5 + 5 * indices.length);
      for (let at = 0; at < indices.length; at++) {
        const inBasis = critical && indices[at] >= 0 ? critical.indexOf(indices[at]) : -1;
        if (inBasis >= 0) coordinates!.push(inBasis, field.multiply(x, values[at]));
        else if (shrub && indices[at] < 0) {
          const y = field.multiply(x, values[at]);
          shrub.push(faces[indices[at] + faces.length], field.negate(y));
          flow.addBoundary(faces[indices[at] + faces.length], y);
        }
      }
    }
    if (shrub) flow.run(shrub, undefined);
  }

  /** dim H̃_(size−1). */
  betti(size: number): number {
    const { length } = this.faces(size);
    const rank = (own: number): number =>
      this.faces(own).length === 0 || this.faces(own - 1).length === 0 ? 0 : this.eliminate(own).echelon.rank;
    const left = length === 0 ? 0 : length - rank(size + 1);
    return left === 0 ? 0 : left - rank(size);
  }

  basis(size: number): readonly Chain[] {
    return (this.bases[size] ??= this.critical(size).map((place) => this.circuit(size, place)));
  }

  private circuit(size: number, place: number): Chain {
    const { flow, left, study, field } = this.workshop;
    const { faces, circuits } = this.eliminate(size);
    const { indices, values } = circuits.get(place)!;
    left.clear();
    flow.start(this.facets, this.vertices);
    for (let at = 0; at < indices.length; at++) {
      left.push(faces[indices[at] + faces.length], values[at]);
      flow.addBoundary(faces[indices[at] + faces.length], field.negate(values[at]));
    }
    flow.run(left, undefined);
    study.budget.spend(100 + 30 * left.count);
    const cycle = new Map<Face, Scalar>();
    for (let at = 0; at < left.count; at++) cycle.set(left.faces[at], left.values[at]);
    return cycle;
  }

  private faces(size: number): readonly number[] {
    return size < 0 ? [] : (this.unpaired[size] ??= unpairedFaces(this.facets, size, this.workshop.study.budget));
  }

  /** The places of the critical faces among the unpaired ones of their size. */
  private critical(size: number): readonly number[] {
    if (this.criticals[size]) return this.criticals[size];
    const { echelon } = this.eliminate(size + 1);
    return (this.criticals[size] = [...this.eliminate(size).circuits.keys()].filter(
      (place) => !echelon.hasPivot(place),
    ));
  }

  private eliminate(size: number): Elimination {
    if (this.eliminations[size]) return this.eliminations[size];
    const { flow, left, study, field } = this.workshop;
    const [faces, rows] = [this.faces(size), this.faces(size - 1)];
    const above = this.eliminations[size + 1]?.echelon;
    const echelon = new Echelon(field);
    const circuits = new Map<number, Sparse>();
    study.budget.spend(500 + 80 * faces.length);
    for (let place = 0; place < faces.length; place++) {
      // A stake is not in the shrubbery, and is not critical.
      if (above?.hasPivot(place)) continue;
      left.clear();
      if (rows.length > 0) {
        flow.start(this.facets, this.vertices);
        flow.addBoundary(faces[place], 1);
        flow.run(undefined, left);
      }
      const rest = echelon.add(columnOf(left, rows, place - faces.length), study.budget);
      if (lastIndex(rest) < 0) circuits.set(place, rest);
    }
    return (this.eliminations[size] = {
      faces,
      echelon,
      circuits,
      remainders: new Array<Sparse>(Math.min(rows.length, MOST_REMEMBERED)),
    });
  }
}
