import { LIMITS } from '../../limits';

/** A variable's name, with its index apart. */
export interface Indexed {
  readonly word: string;
  readonly numbers: readonly string[];
}

export const BAD_RANGE = 'A range goes upward between names of one form, as in a..e or x_1..x_5.';

/** The numbers from one to another. It stops just past the limit on variables, which the caller reports. */
function upTo(first: string | number, last: string | number): string[] {
  const numbers = [];
  for (let n = BigInt(first); n <= BigInt(last) && numbers.length <= LIMITS.variables; n++) numbers.push(String(n));
  return numbers;
}

/** The names of a..e, α..δ, x1..x9, x_1..x_5 or x_(1,1)..x_(2,3); none if the ends do not make a range. */
export function rangeOf(first: Indexed, last: Indexed): Indexed[] {
  if (first.numbers.length !== last.numbers.length) return [];
  if (first.word === last.word) {
    const indices = first.numbers.reduce<string[][]>(
      (heads, low, place) =>
        heads.slice(0, LIMITS.variables + 1).flatMap((head) => upTo(low, last.numbers[place]).map((n) => [...head, n])),
      [[]],
    );
    return indices.map((numbers) => ({ word: first.word, numbers }));
  }
  return first.numbers.length > 0 ? [] : wordsBetween(first.word, last.word).map((word) => ({ word, numbers: [] }));
}

function wordsBetween(first: string, last: string): string[] {
  const [low, high] = [first, last].map((word) => /^(\D+)(0|[1-9]\d*)$/.exec(word));
  if (low && high) return low[1] === high[1] ? upTo(low[2], high[2]).map((n) => low[1] + n) : [];
  if (![/^[a-z]$/, /^[A-Z]$/, /^[α-ω]$/].some((letters) => letters.test(first) && letters.test(last))) return [];
  return upTo(first.charCodeAt(0), last.charCodeAt(0))
    .map((code) => String.fromCharCode(Number(code)))
    .filter((letter) => letter !== 'ς');
}
