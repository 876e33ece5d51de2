import { describe, expect, test } from 'vitest';
import { readSource } from '../../../src-core/notations/source';
import { primeOfPower } from '../../../src-core/primes';
import { refusal } from './support';

const ringOf = (text) => readSource(text).definitions.at(-1)?.ideal?.ring;

describe('a ring line and Macaulay2’s ring are read alike', () => {
  test.each([
    ['α..δ', ['α', 'β', 'γ', 'δ']],
    ['ρ..τ', ['ρ', 'σ', 'τ']],
    ['x9..x11', ['x9', 'x10', 'x11']],
    ['x_(1,1)..x_(2,2)', ['x_(1,1)', 'x_(1,2)', 'x_(2,1)', 'x_(2,2)']],
    ['ab..ab', ['ab']],
    ['c..a', undefined],
    ['a..δ', undefined],
    ['x_1..y_2', undefined],
  ])('the range %s', (range, variables) => {
    const first = range.split('..')[0];
    expect(ringOf(`ring QQ[${range}]\nI = <${first}>`)?.variables).toEqual(variables);
    expect(ringOf(`R = QQ[${range}]\nI = monomialIdeal(${first})`)?.variables).toEqual(variables);
  });

  test.each([
    ['8', 2],
    [String(3n ** 40n), 3],
    ['12', undefined],
    ['1', undefined],
  ])('the field GF(%s)', (q, characteristic) => {
    expect(ringOf(`ring GF(${q})[x]\nI = <x>`)?.characteristic).toBe(characteristic);
    expect(ringOf(`R = GF(${q})[x]\nI = monomialIdeal(x)`)?.characteristic).toBe(characteristic);
  });
});

test('a power of a prime of 53 bits has that prime', () => {
  const p = 9007199254740881n;
  expect([1n, 2n, 3n].map((k) => primeOfPower(p ** k))).toEqual([Number(p), Number(p), Number(p)]);
  expect(primeOfPower(p * (p - 2n))).toBeUndefined();
});

test('a printed name that spells a Greek letter is no product of letters, in either case', () => {
  for (const name of ['delta', 'Delta']) expect(refusal(`_[1]=${name}2\n_[2]=y3`)).toContain('where its names end');
});
