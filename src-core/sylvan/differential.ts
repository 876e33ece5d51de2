import { distance, isBelow, type Degree } from '../ideal/degree';
import type { DegreeIndex } from '../ideal/degree-index';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import type { Chain } from '../koszul/chain';
import { firstVertex, vertex, type Face } from '../koszul/face';
import { latticeOf, type Point } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import { Accumulator, type Sparse } from '../linear/sparse';
import type { Study } from '../study';
import { hasClosedForms } from './blocks';
import { communityOf, type Community, type Fate } from './community';
import { flowOf, type Flow } from './flow';
import { bettiDegreesBelow } from './neighbours';
import { push } from './push';
import type { Kind } from './splitting';
import { entriesOfVertex } from './trivariate/first-syzygies';
import { imageOfTriangle } from './trivariate/second-syzygies';
import { walksOf, type Walks } from './trivariate/walk';

/** A generator of F_i: a degree b, and a cycle of the basis of H̃_(i−1)(K^b I). */
export interface BasisElement {
  readonly degree: Degree;
  readonly cycle: Chain;
}

/** A free module. For each of its Betti degrees it has the community, and the place of the first basis element. */
export interface Module {
  readonly basis: BasisElement[];
  readonly communities: Community[];
  readonly offsets: number[];
}

/** F_i, and the map from it to F_(i−1). */
export class Differential {
  readonly source: Module = { basis: [], communities: [], offsets: [] };
  readonly columns: Sparse[] = [];
  private readonly column: Accumulator;
  private readonly walks: Walks;
  private readonly flow: Flow;
  private places?: DegreeIndex;
  /** A degree of F_(i−1) with the least total degree. */
  private lowest?: Degree;

  constructor(
    private readonly study: Study,
    private readonly kind: Kind,
    private readonly i: number,
    private readonly target: Module,
  ) {
    this.column = new Accumulator(study.field, target.basis.length);
    this.walks = walksOf(study, kind);
    this.flow = flowOf(study);
    const module = bettiNumbers(study)[i];
    for (let place = 0; place < module.length; place++) {
      const { degree } = module[place];
      if (hasClosedForms(degree)) this.byClosedForms(degree);
      else this.byDescent(latticeOf(study).start(degree));
    }
  }

  private addBasis(degree: Degree, community: Community): readonly Chain[] {
    const { basis, communities, offsets } = this.source;
    const cycles = community.basis(this.i);
    communities.push(community);
    offsets.push(basis.length);
    for (let at = 0; at < cycles.length; at++) basis.push({ degree, cycle: cycles[at] });
    return cycles;
  }

  private endColumn(): void {
    const column = this.column.take();
    this.study.budget.spend(200 + 20 * column.indices.length);
    this.columns.push(column);
  }

  private placeOf(a: Degree): number {
    return (this.places ??= bettiPlaces(this.study, this.i - 1)).find(a);
  }

  /** Adds the coordinates of x times a face at a Betti degree of the target. */
  private addFace(place: number, { coordinates }: Fate, x: Scalar): void {
    const { indices, values } = coordinates;
    for (let at = 0; at < indices.length; at++)
      this.column.add(this.target.offsets[place] + indices[at], x, values[at]);
  }

  private readonly addArrival = (point: Point, _face: Face, x: Scalar, fate: Fate): void => {
    if (fate.coordinates.indices.length > 0) this.addFace(this.placeOf(point.degree), fate, x);
  };

  private readonly addDifference = (a: Degree, x: Scalar, plus: number, minus: number): void => {
    const place = this.placeOf(a);
    const community = this.target.communities[place];
    this.addFace(place, community.fate(vertex(plus)), x);
    this.addFace(place, community.fate(vertex(minus)), this.study.field.multiply(-1, x));
  };

  private byClosedForms(b: Degree): void {
    const { study, walks, column } = this;
    const divisors = study.divisors(b);
    const complex = study.koszul(b, divisors);
    const cycles = this.addBasis(b, communityOf(study, complex));
    for (let at = 0; at < cycles.length; at++) {
      if (this.i === 2) imageOfTriangle(study, walks, b, divisors, this.addDifference);
      else {
        cycles[at].forEach((sign, face) =>
          entriesOfVertex(study, walks, b, divisors, complex, firstVertex(face), (row, x) => column.add(row, sign, x)),
        );
      }
      this.endColumn();
    }
  }

  private byDescent(start: Point): void {
    const { study } = this;
    const cycles = this.addBasis(start.degree, communityOf(study, start.complex));
    const dependent = this.kind === 'canonical' ? this.dependentTargets(start.degree) : [];
    const images = push(study, start.degree, this.i, cycles, dependent);
    for (let c = 0; c < cycles.length; c++) {
      this.flow.run(start, cycles[c], this.addArrival);
      for (let at = 0; at < dependent.length; at++) this.replaceBlock(this.placeOf(dependent[at]), images[at][c]);
      this.endColumn();
    }
  }

  /** A block depends on the splitting only if a Betti degree of F_i or F_(i−1) lies strictly between its ends. */
  private dependentTargets(b: Degree): Degree[] {
    const { study, i } = this;
    const { basis } = this.target;
    this.lowest ??= basis.reduce((a, { degree }) => (distance(a, degree) < 0 ? degree : a), basis[0].degree);
    if (distance(this.lowest, b) <= 1) return [];
    const targets = bettiDegreesBelow(study, i - 1, b);
    const between = [...targets, ...bettiDegreesBelow(study, i, b)];
    study.budget.spend(targets.length * between.length);
    return targets.filter((a) => between.some((c) => isBelow(a, c)));
  }

  private replaceBlock(place: number, image: Chain): void {
    const { offsets, basis, communities } = this.target;
    for (let row = offsets[place]; row < (offsets[place + 1] ?? basis.length); row++) this.column.clear(row);
    for (const [face, x] of image) this.addFace(place, communities[place].fate(face), x);
  }
}
