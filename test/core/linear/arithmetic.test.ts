import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { Budget } from '../../../src-core/limits';
import { binomial, binomialSum, multinomial } from '../../../src-core/linear/binomial';
import { fieldOf, QQ } from '../../../src-core/linear/field';
import { absoluteDeterminant, latticeBasis, product, solve } from '../../../src-core/linear/integer-matrix';
import { inverse } from '../../../src-core/linear/modular';
import { overFactors, overTwosAndThrees, ratio, scalarText } from '../../../src-core/linear/scalar';
import { isPrime } from '../../../src-core/primes';
import { holds } from '../../support/ideals';

const integer = fc.oneof(
  fc.bigInt(-20n, 20n),
  fc.bigInt(2n ** 53n - 5n, 2n ** 53n + 5n),
  fc.bigInt(-(2n ** 90n), 2n ** 90n),
);
const rational = fc.tuple(
  integer,
  fc.oneof(
    fc.constant(1n),
    integer.filter((d) => d !== 0n),
  ),
);

test('QQ agrees with fraction.js, also where integers outgrow a double', () => {
  holds(fc.tuple(rational, rational), 2000, ([a, b]) => {
    const [x, y, f, g] = [ratio(...a), ratio(...b), new Fraction(...a), new Fraction(...b)];
    expect(scalarText(QQ.add(x, y))).toBe(f.add(g).toFraction());
    expect(scalarText(QQ.multiply(x, y))).toBe(f.mul(g).toFraction());
    if (x !== 0) expect(QQ.multiply(x, QQ.inverse(x))).toBe(1);
  });
});

test('cancelling factor by factor gives lowest terms', () => {
  holds(fc.tuple(integer, fc.nat(70), fc.nat(70), fc.nat(40)), 500, ([m, twos, threes, shared]) => {
    const n = m * 6n ** BigInt(shared);
    const expected = ratio(n, 2n ** BigInt(twos) * 3n ** BigInt(threes));
    expect(overTwosAndThrees(n, twos, threes)).toEqual(expected);
    expect(overFactors(n, [...Array(twos).fill(2n), ...Array(threes).fill(3n)])).toEqual(expected);
  });
});

test.each([2, 3, 32003, 2147483647, 9007199254740881])('reduction modulo %i respects sums and products', (p) => {
  const field = fieldOf(p);
  holds(fc.tuple(rational, rational), 300, ([a, b]) => {
    const [x, y] = [ratio(...a), ratio(...b)];
    const [s, t] = [field.reduce(x), field.reduce(y)];
    if (s === undefined || t === undefined) return;
    expect(field.add(s, t)).toBe(field.reduce(QQ.add(x, y)));
    expect(field.multiply(s, t)).toBe(field.reduce(QQ.multiply(x, y)));
  });
  expect(field.reduce(ratio(1n, BigInt(p)))).toBeUndefined();
});

test('primes are told from pseudoprimes', () => {
  expect([0, 1, 2, 9, 561, 32003, 3215031751, 341550071728321, 9007199254740881].filter(isPrime)).toEqual([
    2, 32003, 9007199254740881,
  ]);
});

test("binomials and their sums are those of Pascal's triangle", () => {
  const budget = new Budget();
  let row = [1n];
  for (let n = 1; n <= 70; n++) {
    row = [...row, 0n].map((x, k) => x + (row[k - 1] ?? 0n));
    expect(row.map((_, k) => binomial(n, k, budget))).toEqual(row);
    for (let k = 0; k < n; k++) expect(binomialSum(n, k, budget)).toBe(row.slice(0, k + 1).reduce((s, t) => s + t));
  }
  expect(multinomial([2, 1, 0, 3], budget)).toBe(60n);
});

test('solving is exact, and a lattice basis keeps the index', () => {
  const square = fc.array(fc.array(fc.bigInt(-3n, 3n), { minLength: 4, maxLength: 4 }), { minLength: 4, maxLength: 4 });
  holds(fc.tuple(square, square), 200, ([a, b]) => {
    const { scale, solution } = solve(a, b, new Budget());
    if (scale === 0n) return expect(latticeBasis(a, new Budget()).length).toBeLessThan(4);
    expect(product(a, solution)).toEqual(b.map((row) => row.map((x) => x * scale)));
    expect(absoluteDeterminant(latticeBasis([...a, ...a], new Budget()), new Budget())).toBe(
      scale < 0n ? -scale : scale,
    );
  });
});

test('the inverse by primes is that by elimination, also where a prime divides the determinant', () => {
  const FIRST_PRIME = 2097143;
  const entry = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -5000, max: 5000 }), fc.constant(0));
  const entries = fc.array(entry, { minLength: 81, maxLength: 81 });
  let inverted = 0;
  holds(fc.tuple(fc.integer({ min: 1, max: 9 }), entries, fc.boolean()), 300, ([size, all, isUnlucky]) => {
    const flat = all.slice(0, size * size).map((x, at) => (isUnlucky && at < size ? x * FIRST_PRIME : x));
    const rowsOf = (list) => Array.from({ length: size }, (_, row) => list.slice(row * size, (row + 1) * size));
    const identity = rowsOf(flat.map((_, at) => BigInt(at % (size + 1) === 0)));
    const { scale, solution } = solve(rowsOf(flat.map(BigInt)), identity, new Budget());
    if (scale === 0n) return;
    inverted++;
    const { numerators, denominator } = inverse(Float64Array.from(flat), size, new Budget());
    expect(numerators.map((x) => ratio(x, denominator))).toEqual(solution.flat().map((x) => ratio(x, scale)));
  });
  expect(inverted).toBeGreaterThan(150);
});
