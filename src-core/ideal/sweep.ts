import { standardOrder, type Degree } from './degree';
import { RankSet } from './rank-set';

/** What a sweep reports, by index into the degrees. −1 stands for no neighbour. */
export interface SweepListener {
  /** An earlier minimal generator divides this one. */
  divisible?(index: number, divisor: number): void;
  /**
   * A minimal generator joins the front. `covered` are the corners that it replaces, by increasing x;
   * `left` (less x, more y) and `right` (more x, less y) are the corners that stay beside it.
   */
  added?(index: number, left: number, covered: readonly number[], right: number): void;
}

/** The place of each degree's k-th exponent among the distinct ones. */
function ranks(degrees: readonly Degree[], k: number): Int32Array {
  const sorted = new Float64Array(degrees.length);
  for (let index = 0; index < degrees.length; index++) sorted[index] = degrees[index][k];
  sorted.sort();
  const result = new Int32Array(degrees.length);
  for (let index = 0; index < degrees.length; index++) {
    const exponent = degrees[index][k];
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < exponent) low = middle + 1;
      else high = middle;
    }
    result[index] = low;
  }
  return result;
}

/**
 * Visits degrees (x, y, z) in the standard order, so by increasing z, in O(g log g).
 * The front is the flat staircase in (x, y) of those visited so far.
 */
export function sweep(degrees: readonly Degree[], listener: SweepListener): void {
  const rankOf = ranks(degrees, 0);
  const front = new RankSet(degrees.length);
  const cornerAt = new Int32Array(degrees.length).fill(-1);
  for (const index of standardOrder(degrees)) {
    const rank = rankOf[index];
    const y = degrees[index][1];
    const leftRank = front.before(rank);
    const left = leftRank < 0 ? -1 : cornerAt[leftRank];
    const nearest = cornerAt[rank] < 0 ? left : cornerAt[rank];
    if (nearest >= 0 && degrees[nearest][1] <= y) {
      listener.divisible?.(index, nearest);
      continue;
    }
    const covered = [];
    let next = cornerAt[rank] < 0 ? front.after(rank) : rank;
    for (; next >= 0 && degrees[cornerAt[next]][1] >= y; next = front.after(next)) {
      covered.push(cornerAt[next]);
      cornerAt[next] = -1;
      front.delete(next);
    }
    cornerAt[rank] = index;
    front.add(rank);
    listener.added?.(index, left, covered, next < 0 ? -1 : cornerAt[next]);
  }
}

/** Degrees in at most three variables, padded with zeros to three. */
export function inThreeVariables(degrees: readonly Degree[]): readonly Degree[] {
  return degrees[0]?.length === 3 ? degrees : degrees.map(([x = 0, y = 0]) => [x, y, 0]);
}
