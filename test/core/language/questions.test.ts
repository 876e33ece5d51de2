import { describe, expect, test } from 'vitest';
import { evaluate, readIdeal } from '../../../src-core';
import { applyEdits } from '../../../src-core/editing/edits';
import { NO_CALCULATOR } from '../../../src-core/language/calculation';
import { Budget } from '../../../src-core/limits';
import { readSource } from '../../../src-core/notations/source';
import { reasonText } from '../../../src-core/render/words/answers';
import { PLAIN } from '../../../src-core/render/words/spelling';
import { computeRows, seedOf } from '../../../src-core/tables/row';
import { PLANE } from '../../support/ideals';
import { errors, meaning, read } from './support';

const values = (text) => evaluate(text).values.map(({ value }) => value);

test.each([
  ['-2^2 + 2^3^2 + 2^-1', '121/2'],
  ['n = 7\n2n^2 % 5 - -n % 3', '1'],
  ['floor(-7/2) * ceil(-7/2) + binomial(-2, 3) + binomial(2, 5)', '8'],
  ['2^64 - 2^64 + 1/3 + 2/3', '1'],
  ['not 1 > 2 and 2 > 3 or 1 <= 2 <= 2', true],
  ['1 < 3 < 2', false],
  ['1 < 2 == (2 < 1)', false],
  ['(2) == (3)', false],
  ['n = 3\ns = (-1)^n\ns + (1/2)^n', '-7/8'],
  ['f(I) = depth(S/I)\nf(<x*y>) + f(<a*b>) == 2 and isConnected(<a*b>) and isConnected(<c*d>)', true],
  ['I = <x2, y3>\nmaxDegree(I) + numgens(<x1*x2>)', '4'],
  ['sum(numgens(cycle(5) : x_(i+1)) for i in 1..2)', '6'],
  ['or = <x>\nor == or', true],
  ['P(k) = <x^2, y^k>\nreg(P(2))', '3'],
  ['n = 3\nnot(n < 2)', true],
  ['n = 0\nn == 0 or 1/n > 0', true],
  ['sum(k for k in {1..3, 10} if k != 2) + product(k for k in 2..1)', '15'],
  ['n = 3\nsum(n for n in 1..n) + n', '9'],
  ['f(a, b) = a*b\nf(2, 3) + numgens(f(<x, y>, <x, y>))', '9'],
  ['n = 1\nf(k) = k + n\nn = 5\nf(n)', '6'],
  ['<x,y>>=<x> and <x><<x,y> and <x> != <y>', true],
  ['ring QQ[x, y]\nreg(R/<0>) + pd(R/<0>) + betti(R/<0>, 0) + reg(<1>)', '1'],
  ['I = <x*y>\ndepth(S/<z>) + depth(S/I in QQ[w, x, y, z])', '3'],
  ['x*y\ny*z\npd(I)', '1'],
  ['I(G) = <x*y>\nring QQ\nreg(I(G)) + reg(I_G)', '4'],
  ['I(n) = <x^n, y> in k[x, y, z]\ndepth(S/I(2))', '1'],
  ['ring ZZ/2\np = 3\nring ZZ/p[x_1..x_p]\nnumvars(<x_1>)', '3'],
  ['isForest(<0>) and isChordal(complement(complete(4)))', true],
])('%j is %j', (text, value) => expect(values(text)).toEqual([value]));

test.each([
  ['n = 3\nI = <x_1*x_2>\nJ = <x_i for i in 1..n>\nK = I', 'QQ[x_1, x_2, x_3] x_1*x_2'],
  ['I = <x_1*x_2>\nP(n) = <x_n>\nJ = P(5)\nnumgens(<y>)\nK = <z> in ZZ/2\nL = I', 'QQ[x_1, x_2] x_1*x_2'],
  ['I = <x_i for i in 1..numgens(cycle(3))>', 'QQ[x_1, x_2, x_3] x_1, x_2, x_3'],
  ['I = <product(x_1..x_2, y^2)^2, z^min(2, 3)>', 'QQ[x_1, x_2, y, z] x_1^2*x_2^2*y^4, z^2'],
  ['I = (product(x_j for j in 1..2), y^max(1, 2))', 'QQ[x_1, x_2, y] x_1*x_2, y^2'],
  ['ring QQ[a, b]\nI = <x*y> in ZZ/3[y, x]', 'ZZ/3[y, x] y*x'],
  ['I = lexSegment(x*y, y^2) in QQ[x, y, z]', 'QQ[x, y, z] x*y, y^2, x*z'],
  ['I = whisker(<x*y_1>)', 'QQ[x, y_1, z_1, z_2] x*y_1, x*z_1, y_1*z_2'],
  ['n = 2\nI = edgeIdeal({1, n}, {n, n + 1})', 'QQ[x_1, x_2, x_3] x_1*x_2, x_2*x_3'],
  // These were read so before there were numbers.
  ['I = (2)^3 + (1/2)', 'QQ[] 1'],
  ['k = <n*o*t>\nclaim = k*not\ntable k^k for k in 1..2', 'QQ[n, o, t] n^2*o^2*t^2'],
  ['ring QQ[d, p_3]\nI = <dp(3)>', 'QQ[d, p_3] d*p_3'],
])('%j defines %s', (text, ideal) => expect(meaning(text)).toBe(ideal));

describe('bad input', () => {
  test.each([
    ['n = 3\nreg(n)', 'wrong-type n'],
    ['I = <x>\nreg(I) + I', 'wrong-type reg(I)'],
    ['claim reg(G) for G in graphs(3)', 'wrong-type reg(G)'],
    ['table 1, G for G in graphs(3)', 'wrong-type G'],
    ['claim true or isCM(H) for G in graphs(3)', 'unknown-ideal H'],
    ['F(n) = F(n - 1) + <x>', 'unknown-function F'],
    ['f(n) = cycle(n)\nI = f(2)', 'bad-argument f(2)'],
    ['I = <x_(i/2) for i in 1..2>', 'bad-index i/2'],
    ['I = <x, y>^(1/2)', 'bad-exponent 1/2'],
    ['n = 3\nI = <m*n>', 'name-clash n'],
    ['n = 9^(9^9)', 'past-limit 9^(9^9)'],
    ['I = <x*y> in QQ[x]', 'unknown-variable y'],
    ['I = cycle(3) in QQ[x_1, x_2]', 'different-rings cycle(3)'],
    ['I = <x> in ZZ/(2*3)', 'bad-field 2*3'],
    ['I = <x for G in graphs(3)>', 'bad-loop graphs'],
    ['I = <x>\nreg(I) = 2', 'syntax ='],
    ['n = 1.5', 'syntax 1.5'],
    ['claim <x> < y < z', 'unknown-ideal y'],
    ['I = <x>\nclaim reg(I^k) == 2k for k >= 1', 'bad-loop for'],
    ['claim k > 0 for k in [1, 2]', 'bad-loop for'],
    ['claim x_1 in G for G in graphs(3)', 'syntax in'],
  ])('%j', (text, error) => expect(errors(text)).toEqual([error]));

  test.each([
    ['regularity(I)', 'reg(I)'],
    ['regularity I', 'reg(I)'],
    ['pdim(S^1/I)', 'pd(S/I)'],
    ['regularity(comodule I)', 'reg(S/I)'],
    ['degree(I)', 'multiplicity(I)'],
    ['claim reg(I) = 2', 'claim reg(I) == 2'],
    ['n = 7; n//2', 'n = 7; floor(n/2)'],
    ['J = <x_i*x_j for i in 1..2 for j in 1..2 if j > i>', 'J = <x_i*x_j for i in 1..2 for j in 1..2 if (j > i)>'],
    ['claim isCM(J(G)) for G in trees(3)', 'claim isCM(coverIdeal(G)) for G in trees(3)'],
    ['claim isCM(G) for all G in trees(3)', 'claim isCM(G) for G in trees(3)'],
    ['claim k > n for n in 1..2, k in 3..4', 'claim k > n for n in 1..2 for k in 3..4'],
    ['claim n > 0 for n in 1..2 where n > 1', 'claim n > 0 for n in 1..2 if n > 1'],
    ['isCM(I) && isCM(I)', 'isCM(I) and isCM(I)'],
    ['claim reg(G^k) > 2k for all G in trees(3) for k in 1..2', 'claim reg(G^k) > 2k for G in trees(3) for k in 1..2'],
    ['claim !isCM(G) for G in trees(3)', 'claim not isCM(G) for G in trees(3)'],
    ['Claim: isCM(G) for G in trees(3)', 'claim isCM(G) for G in trees(3)'],
    ['claim I^2 ⊂ I', 'claim I^2 <= I'],
    ['isCM(I) == isSCM(I) == isLinear(I)', 'isCM(I) == isSCM(I) and isSCM(I) == isLinear(I)'],
    ['isCM(I) == I^2 == I', 'isCM(I) == (I^2 == I)'],
    ['table I^{(s+1)} for s in 1..2', 'table I^(s+1) for s in 1..2'],
    ['table G^[2] for G in trees(4)', 'table squarefreePower(G, 2) for G in trees(4)'],
    ['ring R = QQ[x]', 'ring QQ[x]'],
  ])('%s has the fix %s', (line, mended) => {
    const text = `I = <x>\n${line}`;
    expect(
      applyEdits(
        text,
        read(text).diagnostics.flatMap(({ fixes }) => fixes?.[0] ?? []),
      ),
    ).toBe(`I = <x>\n${mended}`);
  });

  test('definitions that call each other many times, or deeply, are refused', () => {
    const chain = (count, body) =>
      Array.from({ length: count }, (_, at) => `f${at + 1}(n) = ${body(`f${at}(n)`)}`).join('\n');
    for (const text of [chain(60, (call) => `${call} + ${call}`), chain(300, (call) => call)])
      expect(() => evaluate(`f0(n) = n\n${text}\nf60(1)`, { budget: 0.01 })).toThrow(/past the limit/);
  });

  test.each([
    ['claim G^(k+1) ⊆ G^k for G in graphs(5), k in 1..2', 'bad-loop'],
    ['claim reg(G) \\leq 3 for G in graphs(3)', 'syntax'],
  ])('a slip does not make %j the text of a paper', (text, code) =>
    expect(readSource(text).diagnostics.map((one) => one.code)).toEqual([code]),
  );

  test('Macaulay2’s text stays that, and says what it passes over', () => {
    const text = 'R = QQ[x, y]\nI = monomialIdeal(x*y)\ndim(I)';
    expect(readIdeal(text).generators).toEqual([[1, 1]]);
    expect(readSource(text).diagnostics.map(({ code }) => code)).toEqual(['other-notation', 'skipped-statement']);
  });
});

test.each([
  ['reg(S/cycle(5))', 'The resolution of the quotient has the degree x_1*x_2*x_3*x_4*x_5 at step 3, and 5 − 3 = 2.'],
  ['isChordal(cycle(4) + <x_1*x_5>)', 'It has the chordless cycle x_1, x_4, x_3, x_2.'],
  ['<x^2, x*y> > <y, z>', 'y is in the ideal on the right only.'],
  ['<x^2, x*y> < <y, z>', 'x^2 is in the ideal on the left only.'],
  ['<x> < <x>', 'They are equal.'],
  ['vNumber(<x^2, x*y>)', 'Its colon by y is the prime ⟨x⟩.'],
  ['isPolymatroidal(<x^2, y^2>)', 'x^2 has more x than y^2, and no exchange of it toward y^2 gives a generator.'],
  ['hasLinearQuotients(<a*b, c*d, b*c>)', 'One order is a*b, b*c, c*d.'],
  [`${PLANE}\ndependsOnField(I)`, 'Over ZZ/2 the Betti numbers at a*b*c*d*e*f are larger than over QQ.'],
])('the reason for %j', (text, words) => {
  const [{ findings }] = computeRows(seedOf(read(text).inquiries[0].source, {}), new Budget());
  expect(findings.map(({ reason, ideal }) => reasonText(reason, ideal.ring, PLAIN))).toEqual([words]);
});

describe('only what is asked is computed', () => {
  const spent = (text) => {
    const budget = new Budget(1, undefined, 1e9);
    computeRows(seedOf(readSource(text, { calculator: NO_CALCULATOR }).inquiries[0].source, {}), budget);
    return 1e9 - budget.trialLeft;
  };

  test('numgens takes no homology', () => expect(values('numgens(cycle(200))')).toEqual(['200']));

  test('a row computes an ideal and its Betti numbers once', () => {
    const one = spent('table betti(cycle(9)^2, 2)');
    expect(spent('table reg(cycle(9)^2), pd(S/cycle(9)^2), betti(cycle(9)^2, 2)')).toBeLessThan(1.2 * one);
    expect(spent('table reg(cycle(9)^2), reg(cycle(9)^2 in ZZ/2)')).toBeGreaterThan(1.5 * one);
  });
});

test('the library answers claims', () => {
  const { claims } = evaluate(
    'claim betti(G, i) > 0 for G in graphs(4) for i in 0..pd(G)\nclaim n < 3 for n in {1, 5, 4}',
  );
  expect(claims).toEqual([
    { line: 1, holds: true, checked: 19, counterexample: null },
    { line: 2, holds: false, checked: 2, counterexample: { n: 5 } },
  ]);
});

test.each([
  ['R(k) = reg(cycle(k))\nclaim R(k + 2) < 3 for k in 3..5', ['cycle(k) in R(k + 2)']],
  ['max(reg(cycle(j)) for j in 3..6)', ['cycle(j) at j = 5']],
  ['I = <x^2, y>\nclaim reg(I) >= reg(I^k) for k in 2..3', ['I^k', 'I']],
  ['claim reg(H) < 3 for G in graphs(2) for H in graphs(4)', ['H', 'H']],
])('the ideals of %j are named as a reader sees them, those that vary first', (text, subjects) => {
  const [{ findings }] = computeRows(seedOf(read(text).inquiries[0].source, {}), new Budget()).slice(-1);
  expect(findings.map(({ subject }) => subject)).toEqual(subjects);
});

test.each([
  'ring QQ[x_1..x_4]\nclaim numgens(<x_(j-i)>) == 1 for i in 1..4 for j in 1..4 if i < j',
  'claim reg(G : x_3) <= reg(G) for G in graphs(2..4) if numvars(G) >= 3',
  'claim numvars(G) < 3 or reg(G : x_3) <= reg(G) for G in graphs(2..4)',
  'claim not false',
])('a case that is left out has no error: %j', (text) => expect(evaluate(text).claims[0].holds).toBe(true));
