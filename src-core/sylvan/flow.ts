import type { Chain } from '../koszul/chain';
import type { Face } from '../koszul/face';
import { latticeOf, type Point } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import { accumulate } from '../linear/sparse';
import type { Study } from '../study';
import { communityOf, movesOf, type Fate, type Move } from './community';

/** Told of each term that arrives at a point, unless its face is in the shrubbery. A face may arrive more than once. */
export type Arrival = (point: Point, face: Face, x: Scalar, fate: Fate) => void;

/**
 * Pushes a chain down every lattice path from a point with the communities' shrubs, highest points first.
 *
 * It leaps over all but one of the layers between two exponents. Each point there is a cone, whose community is that
 * of its apex, and this makes the passage through a layer a projection: doing it twice changes nothing.
 * So the cost does not depend on the size of the exponents.
 */
export function flow(study: Study, start: Point, chain: Chain, arrive: Arrival): void {
  const { field, budget } = study;
  const lattice = latticeOf(study);
  const waiting = new Map<Point, Map<Face, Scalar>>();
  const queue: Point[] = [];
  const send = (from: Point, moves: readonly Move[], x: Scalar): void => {
    budget.spend(12 * moves.length);
    for (const { k, face, coefficient } of moves) {
      const to = lattice.leap(from, k);
      const fate = communityOf(study, to.complex).fate(face);
      const y = field.multiply(x, coefficient);
      if (fate.coordinates.length === 0 && fate.moves.length === 0) continue;
      arrive(to, face, y, fate);
      if (fate.moves.length === 0) continue;
      let terms = waiting.get(to);
      if (!terms) {
        waiting.set(to, (terms = new Map()));
        enqueue(queue, to);
      }
      accumulate(field, terms, face, y);
    }
  };
  send(start, movesOf(study, chain), 1);
  for (let point = queue.pop(); point; point = queue.pop()) {
    const community = communityOf(study, point.complex);
    const terms = waiting.get(point)!;
    waiting.delete(point);
    for (const [face, x] of terms) send(point, community.fate(face).moves, x);
  }
}

/** Keeps the queue in order of increasing height. */
function enqueue(queue: Point[], point: Point): void {
  let place = queue.push(point) - 1;
  for (; place > 0 && queue[place - 1].height > point.height; place--) queue[place] = queue[place - 1];
  queue[place] = point;
}
