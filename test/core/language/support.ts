import { expect } from 'vitest';
import { analyse } from '../../../src-core/language/analyse';
import { parse } from '../../../src-core/language/parse';
import { isError } from '../../../src-core/language/syntax/diagnostics';
import { PLAIN, Speller } from '../../../src-core/render/words/spelling';

export const read = (text) => analyse(parse(text));

/** The last ideal, spelled with its ring. */
export function meaning(text) {
  const { definitions, diagnostics } = read(text);
  expect(diagnostics.filter(isError)).toEqual([]);
  const { ring, generators } = definitions.at(-1).ideal;
  const speller = new Speller(ring, PLAIN);
  return `${speller.ringName()} ${generators.map((g) => speller.monomial(g)).join(', ')}`.trim();
}

/** Each error as its code and the text that it marks. */
export const errors = (text) =>
  read(text)
    .diagnostics.filter(isError)
    .map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);
