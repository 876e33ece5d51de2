import { describe, expect, test } from 'vitest';
import { readNotation } from '../../../src-core/notations';
import { readSource } from '../../../src-core/notations/source';
import { READ, REFUSED } from './samples';
import { converted, generators, refusal } from './support';

describe.each(Object.entries(READ))('%s', (_, samples) => {
  test.each(samples)('reads %j', (text, expected) => expect(converted(text)).toBe(expected));

  test('reads the same through odd spaces, line ends and a byte-order mark', () => {
    for (const [text, expected] of samples) {
      expect(converted(`\ufeff${text.replaceAll(' ', '\u00a0').replaceAll('\n', '\r\n')}`)).toBe(expected);
      expect(converted(text.replaceAll('\n', '\r').replaceAll('^', '\u200b^'))).toBe(expected);
    }
  });
});

test.each(REFUSED)('refuses %j', (text, cause) => expect(refusal(text)).toMatch(cause));

describe('each system keeps its own meaning', () => {
  const ideals = 'S = QQ[a,b]; P = ideal(a^3*b^3); Q = ideal(a*b); T = ideal a\n';

  test.each([
    ['P : Q : T', ['a^3*b^2']],
    ['P : Q + T', ['a^2*b^3']],
    ['P : Q * T', ['a*b^2']],
    ['radical(P)^2', ['a*b']],
    ['(radical P)^2', ['a^2*b^2']],
    ['intersect(Q + T, ideal b^2)', ['a*b^2']],
    ['dual monomialIdeal(a^3*b, b^2)', ['a*b', 'b^2']],
  ])('Macaulay2: %s', (expression, expected) => expect(generators(ideals + expression)).toEqual(expected));

  test('a caret raises all of a short monomial in Singular, and its last letter in CoCoA', () => {
    expect(generators('ring s = 0,(a,b),dp; ideal I = ab^2;')).toEqual(['a^2*b^2']);
    expect(generators('Use S ::= Q[a,b]; I := Ideal(ab^2);')).toEqual(['a*b^2']);
  });

  test('a coefficient that is zero in the field makes its generator zero', () => {
    expect(generators('S = ZZ/2[a,b]\nideal(2*a, b)')).toEqual(['b']);
  });
});

describe('the converted text', () => {
  test('places a diagnostic at the generator that it is about', () => {
    const text = '\ufeffS = QQ[a,b]\r\nI = ideal(a^2,\r\n  a^3*b)';
    const warning = readSource(text).diagnostics.find(({ code }) => code === 'non-minimal-generator');
    expect(warning.start).toBe(text.indexOf('a^3'));
  });

  test('wraps a long list between generators', () => {
    const monomials = Array.from({ length: 60 }, (_, k) => `a^${k + 2}*b^${70 - k}`);
    const { text } = readNotation(`monomialIdeal(${monomials})`);
    expect(text.split('\n').every((line) => line.length <= 100)).toBe(true);
    expect(generators(text)).toEqual(monomials.sort());
  });
});
