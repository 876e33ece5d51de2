/**
 * This file gives each point of a lattice path (Definition 2.6) its Koszul complex. It remembers the points that it has
 * seen, since many paths pass through each.
 */
import { withExponent, type Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { oncePer } from '../memo';
import type { Study } from '../study';
import type { Complex } from './complex';

/** Past this many points the cache starts afresh, which bounds its memory. */
const MOST_POINTS = 300_000;

/** A point of ℕⁿ with its Koszul complex. */
export interface Site {
  readonly degree: Degree;
  readonly complex: Complex;
}

export function siteAt(study: Study, degree: Degree): Site {
  return { degree, complex: study.koszul(degree) };
}

/** A site with the generators that divide it. */
export interface Start extends Site {
  readonly divisors: readonly number[];
}

/** A site with what a descent needs to go on from it. */
export interface Point extends Start {
  /** Tells it from the other points that one descent meets. */
  readonly number: number;
  /** |degree|, which orders a descent. */
  readonly height: number;
  /** The results of `leap`, by direction. */
  readonly leaps: (Point | undefined)[];
}

/** The lattice points that descents have visited. Each gets its divisors from the point above it. */
export class Lattice {
  private index = new DegreeIndex();
  private points: Point[] = [];
  private readonly kept: number[] = [];

  constructor(
    private readonly study: Study,
    private readonly mostPoints: number = MOST_POINTS,
  ) {}

  /** Where a descent starts. Points that were returned before may stop being shared from here on. */
  start(degree: Degree, divisors?: readonly number[]): Point {
    if (this.points.length > this.mostPoints) [this.index, this.points] = [new DegreeIndex(), []];
    const id = this.index.find(degree);
    return id >= 0 ? this.points[id] : this.add(degree, divisors ?? this.study.divisors(degree));
  }

  /** The point one step down in direction k. */
  step(point: Point, k: number): Point {
    return this.lower(point, k, point.degree[k] - 1);
  }

  /**
   * Like `step`, but to the lowest point in direction k that has the same complex as the first because no divisor's
   * k-th exponent lies between. All the points that it passes are cones with apex k.
   */
  leap(point: Point, k: number): Point {
    const known = point.leaps[k];
    if (known) return known;
    const top = point.degree[k];
    let floor = -1;
    for (let at = 0; at < point.divisors.length; at++) {
      const exponent = this.study.ideal.generators[point.divisors[at]][k];
      if (exponent < top && exponent > floor) floor = exponent;
    }
    return (point.leaps[k] = this.lower(point, k, Math.min(top - 1, floor + 1)));
  }

  /** The point with a smaller k-th exponent. */
  lower(point: Point, k: number, exponent: number): Point {
    const degree = withExponent(point.degree, k, exponent);
    const id = this.index.find(degree);
    if (id >= 0) return this.points[id];
    const { kept } = this;
    const { generators } = this.study.ideal;
    let count = 0;
    for (let at = 0; at < point.divisors.length; at++) {
      if (generators[point.divisors[at]][k] <= exponent) kept[count++] = point.divisors[at];
    }
    return this.add(degree, count === point.divisors.length ? point.divisors : kept.slice(0, count));
  }

  private add(degree: Degree, divisors: readonly number[]): Point {
    this.study.budget.spend(400 + (degree.length * (4 + divisors.length)) / 2);
    let height = 0;
    for (let k = 0; k < degree.length; k++) height += degree[k];
    const complex = this.study.koszul(degree, divisors);
    const leaps = new Array<Point | undefined>(degree.length);
    const point = { number: this.index.add(degree), degree, height, divisors, complex, leaps };
    this.points.push(point);
    return point;
  }
}

export const latticeOf = oncePer((study: Study): Lattice => new Lattice(study));
