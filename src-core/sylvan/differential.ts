/**
 * This file builds the matrices over the ring, one map after another. Each is the map on homology that the sylvan
 * matrices of Definition 2.1 induce. A descent through the communities gives most blocks, and a kind of resolution may
 * replace some.
 */
import type { Degree } from '../ideal/degree';
import type { DegreeIndex } from '../ideal/degree-index';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import { type Chain, chainOf } from '../koszul/chain';
import { firstVertex, vertex } from '../koszul/face';
import { type Site, siteAt, type Start } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import { Accumulator, type Sparse } from '../linear/sparse';
import type { SylvanElement, KindName, SylvanResolution } from '../resolution';
import type { Study } from '../study';
import type { Community, CommunityRule, Fate } from './community';
import type { Descent, Descents } from './descents';
import { bettiPlacesBelow } from './neighbours';
import { entriesOfVertex } from './trivariate/first-syzygies';
import { imageOfTriangle } from './trivariate/second-syzygies';
import type { Walks } from './trivariate/walk';
import type { Coefficient } from './word-descent';

/** A free module. For each of its Betti degrees it has the community, and the place of the first basis element. */
interface Module {
  readonly basis: SylvanElement[];
  readonly communities: Community[];
  readonly offsets: number[];
}

/** How the map over the ring is found: by a descent through the communities, but where these say otherwise. */
export interface Method {
  readonly communities: CommunityRule;
  readonly descents: Descents;
  /** The walks in the planes behind b, if the closed forms apply there. */
  walksFrom(b: Degree): Walks | undefined;
  /** Those of the Betti degrees of F_(i−1) `below` a site where the map may not be the communities'. */
  exceptions?(i: number, site: Site, below: () => readonly number[]): Exceptions;
}

/** Places in F_(i−1), and for each the coordinates of the image of each basis cycle. A block that is absent is zero. */
export interface Exceptions {
  readonly places: readonly number[];
  readonly blocks: readonly (readonly (readonly Scalar[])[] | undefined)[];
}

/** F_i, and the map from it to F_(i−1). */
class Differential {
  readonly source: Module = { basis: [], communities: [], offsets: [] };
  readonly columns: Sparse[] = [];
  private readonly column: Accumulator;
  private readonly study: Study;
  private readonly descent: Descent;
  private places?: DegreeIndex;

  constructor(
    private readonly method: Method,
    private readonly i: number,
    private readonly target: Module,
  ) {
    const study = (this.study = method.communities.study);
    this.column = new Accumulator(study.field, target.basis.length);
    this.descent = method.descents(method.communities, i, target.communities);
    const module = bettiNumbers(study)[i];
    for (let place = 0; place < module.length; place++) {
      const { degree } = module[place];
      const divisors = study.divisors(degree);
      const start = { degree, complex: study.koszul(degree, divisors), divisors };
      const walks = method.walksFrom(degree);
      if (walks) this.byClosedForms(start, walks);
      else this.byDescent(start);
    }
  }

  private addBasis(site: Site): readonly Chain[] {
    const { degree } = site;
    const community = this.method.communities.at(site);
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

  private readonly addCoefficient: Coefficient = (place, inBasis, x) =>
    this.column.add(this.target.offsets[place] + inBasis, x, 1);

  private readonly addDifference = (a: Degree, x: Scalar, plus: number, minus: number): void => {
    const place = this.placeOf(a);
    const community = this.target.communities[place];
    this.addFace(place, community.fate(vertex(plus)), x);
    this.addFace(place, community.fate(vertex(minus)), this.study.field.multiply(-1, x));
  };

  private byClosedForms(start: Start, walks: Walks): void {
    const { study, column } = this;
    const { degree: b, complex, divisors } = start;
    const cycles = this.addBasis(start);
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

  private byDescent(start: Start): void {
    const cycles = this.addBasis(start);
    const { study, i, method } = this;
    let known: number[] | undefined;
    const below = (): number[] => (known ??= bettiPlacesBelow(study, i - 1, start.degree));
    const { places = [], blocks = [] } = method.exceptions?.(i, start, below) ?? {};
    let kept: number[] | undefined;
    const targets = (): number[] =>
      (kept ??= places.length === 0 ? below() : below().filter((place) => !places.includes(place)));
    for (let c = 0; c < cycles.length; c++) {
      this.descent(start, cycles[c], targets, this.addCoefficient);
      places.forEach((place, at) => this.replaceBlock(place, blocks[at]?.[c] ?? []));
      this.endColumn();
    }
  }

  private replaceBlock(place: number, coordinates: readonly Scalar[]): void {
    const { offsets, basis } = this.target;
    for (let row = offsets[place]; row < (offsets[place + 1] ?? basis.length); row++) this.column.clear(row);
    coordinates.forEach((x, inBasis) => this.addCoefficient(place, inBasis, x));
  }
}

function generatorModule(rule: CommunityRule): Module {
  const { study } = rule;
  const { generators } = study.ideal;
  const [cycle, community] = [chainOf(0), rule.at(siteAt(study, generators[0]))];
  return {
    basis: generators.map((degree) => ({ degree, cycle })),
    communities: generators.map(() => community),
    offsets: generators.map((_, index) => index),
  };
}

/** All the maps, one after another, over the field of the method's communities. */
export function buildResolution(kind: KindName, method: Method): SylvanResolution {
  const { study } = method.communities;
  const { length } = bettiNumbers(study);
  study.budget.task = `The ${kind} sylvan resolution`;
  const modules = length === 0 ? [] : [generatorModule(method.communities)];
  const differentials = [];
  for (let i = 1; i < length; i++) {
    const { source, columns } = new Differential(method, i, modules[i - 1]);
    modules.push(source);
    differentials.push(columns);
  }
  return { kind, modules: modules.map(({ basis }) => basis), differentials };
}
