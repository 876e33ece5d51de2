import type { Chain } from '../koszul/chain';
import type { Face } from '../koszul/face';
import { latticeOf, type Lattice, type Point } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import type { Study } from '../study';
import { communityOf, movesOf, type Community, type Fate, type Move } from './community';

/** Told of each term that arrives at a point, unless its face is in the shrubbery. A face may arrive more than once. */
export type Arrival = (point: Point, face: Face, x: Scalar, fate: Fate) => void;

/** A multiple of a stake that has yet to go on from a point. */
interface Term {
  readonly point: Point;
  readonly fate: Fate;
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
    this.send(start, movesOf(this.study, chain), 1);
    for (let term = this.waiting.pop(); term; term = this.waiting.pop()) {
      if (term.x !== 0) this.send(term.point, term.fate.moves, term.x);
    }
  }

  private send(from: Point, moves: readonly Move[], x: Scalar): void {
    const { study, communities } = this;
    study.budget.spend((10 + this.waiting.length / 8) * moves.length);
    for (let at = 0; at < moves.length; at++) {
      const { k, face, coefficient } = moves[at];
      const point = from.leaps[k] ?? this.lattice.leap(from, k);
      const { number } = point.complex;
      while (communities.length <= number) communities.push(undefined);
      const fate = (communities[number] ??= communityOf(study, point.complex)).fate(face);
      if (fate.moves.length === 0 && fate.coordinates.indices.length === 0) continue;
      const y = study.field.multiply(x, coefficient);
      this.arrive(point, face, y, fate);
      if (fate.moves.length > 0) this.hold(point, fate, y);
    }
  }

  /** Adds to the like term if one is waiting. */
  private hold(point: Point, fate: Fate, x: Scalar): void {
    const { waiting } = this;
    let place = waiting.length;
    while (place > 0 && waiting[place - 1].point.height > point.height) place--;
    for (let other = place - 1; other >= 0 && waiting[other].point.height === point.height; other--) {
      const term = waiting[other];
      if (term.fate === fate && term.point === point) return void (term.x = this.study.field.add(term.x, x));
    }
    for (let moved = waiting.length; moved > place; moved--) waiting[moved] = waiting[moved - 1];
    waiting[place] = { point, fate, x };
  }
}
