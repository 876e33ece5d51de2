import { memo } from '../../memo';
import { excerpt, type Code } from './diagnostics';
import { isNoExponent, spelledGreek, variablesAt } from './run-together';
import type { Factor, Monomial } from './tree';

/** One variable of a factor's word: its name, where it stands in the word, and any digits read as its exponent. */
export interface Piece {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly digits: number | undefined;
}

export interface Misreading {
  readonly code: Code;
  readonly message: string;
}

/** How a ring, or the lack of one, splits a word with its index into variables. */
export type Naming = (factor: Pick<Factor, 'word' | 'index'>) => readonly Piece[] | Misreading;

/** How digits straight after a letter are read where there is no ring. */
export type DigitReading = 'names' | 'exponents';

export function isMisreading(result: ReturnType<Naming>): result is Misreading {
  return 'code' in result;
}

function cached(naming: Naming): Naming {
  const known = new Map<string, ReturnType<Naming>>();
  return (factor) => {
    const key = factor.index === '' ? factor.word : factor.word + factor.index;
    return known.get(key) ?? memo(known, key, () => naming(factor));
  };
}

function digitsAt(word: string, from: number): string {
  let to = from;
  while (to < word.length && word[to] >= '0' && word[to] <= '9') to++;
  return word.slice(from, to);
}

/** With a ring: the longest declared name, and digits left over are an exponent unless the name ends in one. */
export function declaredNaming(variables: readonly string[]): Naming {
  const namesAt = variablesAt(variables);
  const unknown = (name: string): Misreading => {
    const meant = variables.find((known) => known.replace(/\W|_/g, '') === name.replace(/\W|_/g, ''));
    const advice = meant ? `Did you mean ${meant}?` : `The ring has ${excerpt(variables.join(', ')) || 'none'}.`;
    return { code: 'unknown-variable', message: `${excerpt(name)} is not a variable of the ring. ${advice}` };
  };
  return cached(({ word, index }) => {
    const whole = word + index;
    const pieces: Piece[] = [];
    for (let from = 0; from < word.length;) {
      // A name takes all of the index or none of it, and the last name must take it.
      const fits = (end: number): boolean => end === whole.length || end < word.length;
      const name = namesAt(whole, from).find(({ length }) => fits(from + length));
      if (name === undefined) return unknown(whole.slice(from));
      const to = Math.min(word.length, from + name.length);
      const digits = digitsAt(word, to);
      if (digits && /\d$/.test(name)) return unknown(name + digits);
      if (digits && index && to + digits.length === word.length) return unknown(whole.slice(from));
      pieces.push({ name, from, to, digits: digits ? Number(digits) : undefined });
      from = to + digits.length;
    }
    return pieces;
  });
}

function needsRing(cause: string): Misreading {
  return {
    code: 'ambiguous-name',
    message: `${cause} Declare the variables in a ring line, such as ring QQ[x, y, z].`,
  };
}

/** Without a ring: each letter is a variable. With no reading, a word that has digits is ambiguous. */
export function inferredNaming(reading: DigitReading | undefined): Naming {
  return cached(({ word, index }) => {
    const shown = excerpt(word);
    const foreign = /[^a-zA-Z0-9Α-Ωα-ω]/u.exec(word);
    if (foreign) return needsRing(`“${foreign[0]}” is not a Latin or Greek letter.`);
    if (/^(ideal|ring|degree|entry|gens|vars|(and|etc|or)$)/i.test(word))
      return needsRing(`“${shown}” looks like a word, not a product of variables.`);
    const greek = spelledGreek(word, true);
    if (greek) return needsRing(`“${shown}” may be the Greek letter ${greek} or a product of variables.`);
    const pieces: Piece[] = [];
    for (let from = 0; from < word.length;) {
      const digits = digitsAt(word, from + 1);
      const end = from + 1 + digits.length;
      if (digits && !reading) {
        const [letter, number] = [word[from], excerpt(digits)];
        return needsRing(`${letter}${number} may be the power ${letter}^${number} or a variable of its own.`);
      }
      const to = reading === 'names' ? end : from + 1;
      const name = word.slice(from, to) + (end === word.length ? index : '');
      if (pieces.some((piece) => piece.name === name)) {
        return needsRing(`“${shown}” repeats ${excerpt(name)}, so it may be one name and not a product.`);
      }
      pieces.push({ name, from, to, digits: to < end ? Number(digits) : undefined });
      from = end;
    }
    return pieces;
  });
}

/** Whether a monomial shows that digits are parts of names. */
function showsNames({ factors, last }: Monomial): boolean {
  if (last) return true;
  const digitsOf = new Map<string, string>();
  return factors.some(({ word, index, exponent, formulas }) => {
    if (/\d$/.test(word) && (exponent !== undefined || index || formulas?.index || formulas?.exponent)) return true;
    return [...word.matchAll(/(\D)(\d+)/g)].some(([, letter, digits]) => {
      return isNoExponent(digits) || memo(digitsOf, letter, () => digits) !== digits;
    });
  });
}

/** Whether two monomials are one and the same letter, with or without digits. */
function hasLetterAloneTwice(list: readonly Monomial[]): boolean {
  const alone = list.flatMap(({ factors: [first, second] }) =>
    first && !second && /^\D\d*$/.test(first.word) ? [first.word[0] + first.index] : [],
  );
  return new Set(alone).size < alone.length;
}

export function hasDigits({ word }: Factor): boolean {
  return word.length > 1 && /\d/.test(word);
}

/** The one reading of digits for all these lists, or none if the monomials do not settle it. */
export function digitReading(lists: readonly (readonly Monomial[])[]): DigitReading | undefined {
  if (lists.some((list) => list.some((monomial) => monomial.factors.some(hasDigits) && showsNames(monomial))))
    return 'names';
  const doubtful = lists.some((list) => list.some(({ explicit }) => explicit) || hasLetterAloneTwice(list));
  return doubtful ? undefined : 'exponents';
}

/** Natural order: by letter, then by number, so x_2 comes before x_10. */
export function compareNames(a: string, b: string): number {
  const [first, second] = [a, b].map((name) => name.match(/\d+|[^\d_(),]/g) ?? []);
  for (let place = 0; place < Math.min(first.length, second.length); place++) {
    const [s, t] = [first[place], second[place]];
    if (s !== t) return (/\d/.test(s) && /\d/.test(t) && s.length - t.length) || (s < t ? -1 : 1);
  }
  return first.length - second.length || (a < b ? -1 : 1);
}
