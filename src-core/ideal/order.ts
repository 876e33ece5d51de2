/**
 * This file sorts degrees into the standard order, which compares the last exponents first, and lists the exponents
 * that occur.
 */
import { compareDegrees, type Degree } from './degree';

/** The greatest exponent of each variable. */
function topOf(degrees: readonly Degree[]): Degree {
  const top = degrees[0].slice();
  for (let index = 1; index < degrees.length; index++) {
    const degree = degrees[index];
    for (let k = 0; k < top.length; k++) if (degree[k] > top[k]) top[k] = degree[k];
  }
  return top;
}

/** Sorts stably by the variables from `first` up to `end`, whose exponents fit into one double beside a place. Doubles sort with no call to a comparison. */
function sortByDigits(
  degrees: readonly Degree[],
  order: Int32Array,
  top: Degree,
  first: number,
  end: number,
): Int32Array {
  const count = order.length;
  const keys = new Float64Array(count);
  for (let place = 0; place < count; place++) {
    const degree = degrees[order[place]];
    let key = 0;
    for (let k = end - 1; k >= first; k--) key = key * (top[k] + 1) + degree[k];
    keys[place] = key * count + place;
  }
  keys.sort();
  const sorted = new Int32Array(count);
  for (let place = 0; place < count; place++)
    sorted[place] = order[keys[place] - Math.floor(keys[place] / count) * count];
  return sorted;
}

/**
 * The indices of the degrees in the standard order; equal degrees stay in the order given.
 * It packs exponents into numbers for the engine's own sort, which is much faster than one that calls a comparison.
 */
export function standardOrder(degrees: readonly Degree[]): Int32Array {
  let order: Int32Array = new Int32Array(degrees.length);
  for (let index = 0; index < order.length; index++) order[index] = index;
  if (order.length < 2) return order;
  const top = topOf(degrees);
  // Below 2^52, dividing a key by the count never rounds up to the next whole number.
  const room = 2 ** 52 / order.length;
  if (top.some((exponent) => exponent + 1 > room))
    return order.sort((s, t) => compareDegrees(degrees[s], degrees[t]) || s - t);
  for (let first = 0, end = 0; first < top.length; first = end) {
    for (let span = 1; end < top.length && span * (top[end] + 1) <= room; end++) span *= top[end] + 1;
    order = sortByDigits(degrees, order, top, first, end);
  }
  return order;
}

/** The degrees in the standard order. A few are sorted in place, since packing them would cost more than it saves. */
export function inStandardOrder(degrees: Degree[]): Degree[] {
  return degrees.length > 24
    ? Array.from(standardOrder(degrees), (index) => degrees[index])
    : degrees.sort(compareDegrees);
}

/** For each degree a small whole number, in the order of the k-th exponents and equal where they are. */
export function ranksOf(degrees: readonly Degree[], k: number): { ranks: Int32Array; size: number } {
  const ranks = new Int32Array(degrees.length);
  let top = 0;
  for (let index = 0; index < degrees.length; index++) {
    top = Math.max(top, degrees[index][k]);
    ranks[index] = degrees[index][k];
  }
  if (top < 16 * degrees.length) return { ranks, size: top + 1 };
  const order = standardOrder(degrees.map((degree) => [degree[k]]));
  order.forEach((index, place) => {
    const previous = order[place - 1];
    ranks[index] = place > 0 && degrees[previous][k] === degrees[index][k] ? ranks[previous] : place;
  });
  return { ranks, size: degrees.length };
}

/** 0 and the k-th exponents of the degrees, each once, in increasing order. */
export function exponentsOf(degrees: readonly Degree[], k: number): number[] {
  const exponents = new Set([0]);
  for (const degree of degrees) exponents.add(degree[k] ?? 0);
  return [...exponents].sort((s, t) => s - t);
}
