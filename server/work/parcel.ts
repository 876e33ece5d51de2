/**
 * Lists of degrees travel between the server and its workers as bytes. To clone 171,700 degrees in 100 variables
 * number by number takes seconds, during which the server answers nothing.
 */
import type { Degree } from '../../src-core/ideal/degree';
import type { BettiNumbers } from '../../src-core/koszul/betti-degree';
import { memo } from '../../src-core/memo';

/** For each degree, the place from 1 and the value of each exponent that is not zero, and then 0. A byte has seven bits of a number. */
interface Parcel {
  readonly degreeBytes: Uint8Array;
  readonly width: number;
}

/** Nothing, unless the lists have one length and hold only whole numbers from 0. */
function parcelOf(degrees: readonly Degree[]): Parcel | undefined {
  const width = degrees[0].length;
  let [bytes, end] = [new Uint8Array(1024), 0];
  const write = (n: number): void => {
    if (end + 8 > bytes.length) {
      const old = bytes;
      (bytes = new Uint8Array(2 * old.length)).set(old);
    }
    for (; n >= 128; n = Math.floor(n / 128)) bytes[end++] = 128 + (n % 128);
    bytes[end++] = n;
  };
  for (const degree of degrees) {
    if (!Array.isArray(degree) || degree.length !== width) return undefined;
    for (let k = 0; k < width; k++) {
      if (degree[k] === 0) continue;
      if (!Number.isSafeInteger(degree[k]) || degree[k] < 0) return undefined;
      write(k + 1);
      write(degree[k]);
    }
    write(0);
  }
  return { degreeBytes: bytes.slice(0, end), width };
}

/** A step of unpacking fills about this many exponents, which takes some milliseconds. */
const STEP = 500_000;

function* degreesOf({ degreeBytes: bytes, width }: Parcel): Generator<void, Degree[]> {
  let at = 0;
  const read = (): number => {
    let [n, scale] = [0, 1];
    for (; bytes[at] >= 128; scale *= 128) n += scale * (bytes[at++] - 128);
    return n + scale * bytes[at++];
  };
  const zero = Array.from({ length: width }, () => 0);
  const degrees = [];
  while (at < bytes.length) {
    const degree = zero.slice();
    for (let place = read(); place > 0; place = read()) degree[place - 1] = read();
    if (degrees.push(degree) % Math.ceil(STEP / width) === 0) yield;
  }
  return degrees;
}

/** A list of this length is worth packing, and no other list as long is searched for one. */
const LONG = 200;

/** A message with some of its parts replaced. Parts that were one object stay one. */
function replaced<T>(message: T, replace: (part: object) => unknown): T {
  const seen = new Map<object, unknown>();
  const inside = (part: object): unknown => {
    if (Array.isArray(part)) return part.length < LONG ? part.map(visit) : part;
    const type = Object.prototype.toString.call(part);
    if (type === '[object Map]')
      return new Map([...(part as Map<unknown, unknown>)].map(([key, one]) => [key, visit(one)]));
    return type === '[object Object]'
      ? Object.fromEntries(Object.entries(part).map(([key, one]) => [key, visit(one)]))
      : part;
  };
  const visit = (part: unknown): unknown =>
    typeof part === 'object' && part ? memo(seen, part, () => replace(part) ?? inside(part)) : part;
  return visit(message) as T;
}

/** A list is packed once, however many workers get it, and not at all if it came packed. */
const parcels = new WeakMap<object, Parcel | undefined>();

/** The message as it travels. Only `unpacking` may read it. */
export function packed<T>(message: T): T {
  return replaced(message, (part) =>
    Array.isArray(part) && part.length >= LONG && Array.isArray(part[0])
      ? memo(parcels, part, () => parcelOf(part))
      : undefined,
  );
}

/** Reads a message in steps, between which the server can answer other things. */
export function* unpacking<T>(message: T): Generator<void, T> {
  const lists = new Map<object, Degree[]>();
  replaced(message, (part) => ('degreeBytes' in part ? lists.set(part, []) : undefined));
  for (const parcel of lists.keys()) {
    const degrees = yield* degreesOf(parcel as Parcel);
    lists.set(parcel, degrees);
    parcels.set(degrees, parcel as Parcel);
  }
  return lists.size === 0 ? message : replaced(message, (part) => lists.get(part));
}

export function atOnce<T>(steps: Generator<void, T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** F_1, F_2, … of the Betti numbers, with each rank after its degree. The server only passes them on, so they stay packed there. */
export type Syzygies = readonly (readonly [bytes: Uint8Array, width: number])[];

export function packedSyzygies(betti: BettiNumbers): Syzygies {
  return betti.slice(1).map((module) => {
    const { degreeBytes, width } = parcelOf(module.map(({ degree, rank }) => [...degree, rank]))!;
    return [degreeBytes, width];
  });
}

export function unpackedSyzygies(syzygies: Syzygies): BettiNumbers {
  return syzygies.map(([degreeBytes, width]) =>
    atOnce(degreesOf({ degreeBytes, width })).map((line) => ({ degree: line.slice(0, -1), rank: line[width - 1] })),
  );
}
