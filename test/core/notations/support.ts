import { expect } from 'vitest';
import { isError } from '../../../src-core/language/syntax/diagnostics';
import { readNotation } from '../../../src-core/notations';
import { readSource } from '../../../src-core/notations/source';

export function lines(...rows) {
  return rows.join('\n');
}

/** The text that a reader makes of this one, with its statements on one line. */
export function converted(text) {
  const verdict = readNotation(text);
  expect(verdict).toMatchObject({ kind: 'converted' });
  expect(readSource(text).diagnostics.filter(isError)).toEqual([]);
  return verdict.text.trim().replace(/\n+/g, '; ');
}

/** The minimal generators of the last ideal, read end to end. */
export function generators(text) {
  const { definitions, diagnostics } = readSource(text);
  expect(diagnostics.filter(isError)).toEqual([]);
  const { ring, generators } = definitions.at(-1).ideal;
  const power = (exponent, place) => (exponent ? [ring.variables[place] + (exponent > 1 ? `^${exponent}` : '')] : []);
  return generators.map((degree) => degree.flatMap(power).join('*') || '1').sort();
}

export function refusal(text) {
  const verdict = readNotation(text);
  expect(verdict).toMatchObject({ kind: 'damaged' });
  return verdict.message;
}
