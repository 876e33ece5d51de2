import type { Chain } from '../koszul/chain';
import { firstVertex, minus, vertex, type Face } from '../koszul/face';
import { latticeOf, type Lattice, type Point } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import type { Study } from '../study';
import { communityOf, type Community, type Fate } from './community';

/** Told of each term that arrives at a point, unless its face is in the shrubbery. A face may arrive more than once. */
export type Arrival = (point: Point, face: Face, x: Scalar, fate: Fate) => void;

/** A multiple of a face that has yet to go on from a point. */
interface Term {
  readonly point: Point;
  readonly face: Face;
  x: Scalar;
}

/**
 * Pushes chains down every lattice path from a point with the communities' shrubs, highest points first.
 *
 * It leaps over all but one of the layers between two exponents. Each point there is a cone, whose community is that
 * of its apex, and this makes the passage through a layer a projection: doing it twice changes nothing.
 * So the cost does not depend on the size of the exponents.
 */
export class Flow {
  private readonly lattice: Lattice;
  /** By the complex's number. */
  private readonly communities: (Community | undefined)[] = [];
  /** By increasing height. */
  private readonly waiting: Term[] = [];

  constructor(
    private readonly study: Study,
    private readonly arrive: Arrival,
  ) {
    this.lattice = latticeOf(study);
  }

  run(start: Point, chain: Chain): void {
    chain.forEach((x, face) => this.hold(start, face, x));
    for (let term = this.waiting.pop(); term; term = this.waiting.pop()) if (term.x !== 0) this.send(term);
  }

  /** d_k for each k, and then the shrubs of what arrives. */
  private send({ point: from, face: whole, x: unsigned }: Term): void {
    const { field, budget } = this.study;
    for (let rest = whole, x = unsigned; rest !== 0; x = field.multiply(-1, x)) {
      const k = firstVertex(rest);
      const face = minus(whole, vertex(k));
      rest = minus(rest, vertex(k));
      const point = from.leaps[k] ?? this.lattice.leap(from, k);
      const fate = this.communityAt(point).fate(face);
      const { cofaces, coefficients, coordinates } = fate;
      budget.spend(10 + cofaces.length * (10 + this.waiting.length / 4));
      if (cofaces.length > 0 || coordinates.indices.length > 0) this.arrive(point, face, x, fate);
      for (let at = 0; at < cofaces.length; at++) this.hold(point, cofaces[at], field.multiply(x, coefficients[at]));
    }
  }

  private communityAt({ complex }: Point): Community {
    const { communities } = this;
    while (communities.length <= complex.number) communities.push(undefined);
    return (communities[complex.number] ??= communityOf(this.study, complex));
  }

  /** Adds to the like term if one is waiting. */
  private hold(point: Point, face: Face, x: Scalar): void {
    const { waiting } = this;
    let place = waiting.length;
    while (place > 0 && waiting[place - 1].point.height > point.height) place--;
    for (let other = place - 1; other >= 0 && waiting[other].point.height === point.height; other--) {
      const term = waiting[other];
      if (term.face === face && term.point === point) return void (term.x = this.study.field.add(term.x, x));
    }
    for (let moved = waiting.length; moved > place; moved--) waiting[moved] = waiting[moved - 1];
    waiting[place] = { point, face, x };
  }
}
