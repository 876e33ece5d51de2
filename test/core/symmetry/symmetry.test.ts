import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splittingOf } from '../../../src-core/kinds';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { groupIfPrompt, groupOf, groupWithin } from '../../../src-core/koszul/group';
import { bettiOrbits } from '../../../src-core/koszul/orbits';
import { typedPermutation } from '../../../src-core/language/typed-permutation';
import { Budget, orRefusal, Refusal, TrialOver } from '../../../src-core/limits';
import { denominator } from '../../../src-core/linear/scalar';
import { isPrime, primeFactors } from '../../../src-core/primes';
import { cellView } from '../../../src-core/render/views/betti-view';
import { decompositionView } from '../../../src-core/render/views/primes-view';
import { movedView, representationsView, typedSymmetry } from '../../../src-core/render/views/symmetry-view';
import { Study } from '../../../src-core/study';
import { matrixPrimes, ringPrimes } from '../../../src-core/sylvan/bad-primes';
import { representationsOf, tracesOf } from '../../../src-core/sylvan/characters';
import { sylvanMatrices } from '../../../src-core/sylvan/matrices';
import { factorial } from '../../../src-core/symmetry/group';
import { cyclesOf, identity, moved, orbitOf } from '../../../src-core/symmetry/permutation';
import { digits, holds, monomials, PETERSEN, PLANE, RIDGE, study, studyOf, symmetric } from '../../support/ideals';

const all = (items) =>
  items.length < 2 ? [items] : items.flatMap((x) => all(items.filter((y) => y !== x)).map((rest) => [x, ...rest]));
const asSet = (degrees) => degrees.map(String).sort();
const elements = (subject) => orbitOf(identity(subject.variables.length), groupOf(subject).permutations, new Budget());

describe('the group', () => {
  test('is that of brute force, and so are the orbits of the Betti degrees', () => {
    holds(fc.oneof(symmetric(3, 5, 3), symmetric(5, 3, 2), symmetric(6, 2, 2), monomials(6, 1, 7)), 120, (listed) => {
      const subject = studyOf(listed);
      const { generators } = subject.ideal;
      const own = new Set(generators.map(String));
      const kept = all(identity(listed[0].length)).filter((g) => generators.every((m) => own.has(String(moved(g, m)))));
      expect(groupOf(subject).order).toBe(BigInt(kept.length));
      expect(asSet(elements(subject))).toEqual(asSet(kept));
      for (const orbit of bettiOrbits(subject, groupOf(subject)).flat().slice(-5))
        expect(asSet(orbit.map(({ degree }) => degree))).toEqual([
          ...new Set(asSet(kept.map((g) => moved(g, orbit[0].degree)))),
        ]);
    });
  });

  test.each([
    [PETERSEN, 120n],
    ['complete(60)', factorial(60)],
    ['cycle(200)', 400n],
    ['complete(7, 7, 3)', 2n * factorial(7) ** 2n * 6n],
    ['coverIdeal(cycle(15))^2', 30n],
    ['ring QQ[x_1..x_90]\n<x_1*x_2^2>', factorial(88)],
    ['ring QQ[x, y]\n<>', 2n],
    ['ring QQ[x]\n<1>', 1n],
  ])('of %s is found without a list', (text, order) => {
    expect(groupOf(study(text)).order).toBe(order);
  });

  test('that was not found is not called trivial, and is found on a larger budget', () => {
    const subject = study(PETERSEN);
    bettiNumbers(subject);
    subject.budget = new Budget(1e-6);
    expect(() => groupOf(subject)).toThrow(/^The group of I was not found/);
    subject.budget = new Budget(3e-5);
    expect(cellView(subject, { i: 2, total: '5', most: 100, unfolded: [] })).toMatchObject({
      isGroupFound: false,
      orbitCount: 72,
    });
    subject.budget = new Budget(1, undefined, 1000);
    expect(() => groupIfPrompt(subject)).toThrow(TrialOver);
    subject.budget = new Budget();
    expect(groupIfPrompt(subject).order).toBe(120n);
  });

  test('that was not found is not sought again with no more work', () => {
    const subject = study('I = complete(30)');
    const budget = (subject.budget = new Budget(1, undefined, 1e9));
    expect(groupWithin(subject, 50_000)).toBeUndefined();
    const left = budget.trialLeft;
    expect(left).toBeLessThan(1e9 - 50_000);
    expect([groupWithin(subject, 50_000), budget.trialLeft]).toEqual([undefined, left]);
    expect(groupIfPrompt(subject).order).toBe(factorial(30));
  });
});

test('a list shows one member of each orbit, and all of those that are unfolded', () => {
  const subject = study(PETERSEN);
  const sizes = ({ orbits }) => orbits.map(({ size, members }) => [size, members.length]);
  const cell = (most, unfolded) => cellView(subject, { i: 2, total: '5', most, unfolded });
  expect(sizes(cell(100, []))).toEqual([
    [12, 1],
    [60, 1],
  ]);
  expect(cell(100, []).orbits[0].drawing.graph6).toBe('Dhc');
  expect(sizes(cell(100, [1]))).toEqual([
    [12, 1],
    [60, 60],
  ]);
  expect(cell(10, [0])).toMatchObject({ left: 3, orbits: [{ size: 12 }] });
  expect(sizes(decompositionView(subject, { most: 60, unfolded: [] })).flat()).toEqual([5, 1, 10, 1]);
  const plain = cellView(study('<ab, bc, cd, de, ef, cg>'), { i: 1, most: 100, unfolded: [] });
  expect(plain.orbits.filter(({ size, drawing }) => size > 1 || drawing)).toEqual([]);
});

describe('a symmetry', () => {
  /** The entries where D^(ga,gb) is not g D^(ab) g⁻¹, with signs counted here from the inversions. */
  function failures(matrices, g) {
    const vertices = (face) => identity(g.length).filter((k) => (face >> k) & 1);
    const sign = (face) =>
      vertices(face).reduce((s, k, at, own) => s * (-1) ** own.slice(at).filter((l) => g[l] < g[k]).length, 1);
    const image = (face) => vertices(face).reduce((mask, k) => mask | (1 << g[k]), 0);
    const key = (to, from, row, column) => `${to} ${from} ${row} ${column}`;
    const entries = matrices.flatMap(({ to, from, rows, columns, entries }) =>
      rows.flatMap((row, r) => columns.map((column, c) => ({ to, from, row, column, x: Number(entries[r][c]) }))),
    );
    const at = new Map(entries.map(({ to, from, row, column, x }) => [key(to, from, row, column), x]));
    return entries.filter(
      ({ to, from, row, column, x }) =>
        (at.get(key(moved(g, to), moved(g, from), image(row), image(column))) ?? 0) !== sign(row) * sign(column) * x,
    );
  }

  test('carries the canonical matrices to each other, and the view finds just where the noncanonical ones fail', () => {
    let failed = 0;
    holds(fc.oneof(symmetric(3, 4, 2), symmetric(4, 2, 2), symmetric(5, 1, 2)), 30, (listed) => {
      const subject = studyOf(listed);
      for (const kind of ['canonical', 'noncanonical']) {
        const matrices = sylvanMatrices(splittingOf(subject, kind));
        for (const g of groupOf(subject).permutations) {
          const wrong = failures(matrices, g);
          if (kind === 'canonical') expect(wrong).toEqual([]);
          failed += wrong.length;
          for (const { to, from, i } of matrices.slice(-3)) {
            const move = { to: moved(g, to), from: moved(g, from), symmetry: g, kind, orientation: 'paper' };
            const view = movedView(subject, move).find(({ after }) => after.i === i);
            const own = matrices.filter((one) => one.i === i);
            expect(view.failures.length).toBe(
              failures(own, g).filter((one) => `${one.to} ${one.from}` === `${to} ${from}`).length,
            );
          }
        }
      }
    });
    expect(failed).toBeGreaterThan(0);
  });

  test('has traces whose alternating sum gives the monomials that it fixes', () => {
    holds(fc.oneof(symmetric(3, 4, 2), symmetric(4, 3, 2), symmetric(6, 1, 2)), 40, (listed) => {
      const subject = studyOf(listed);
      const g = elements(subject).at(-1);
      const orbits = [...cyclesOf(g), ...g.flatMap((image, k) => (image === k ? [[k]] : []))];
      // The trace on I is that on the resolution: the alternating sum, times 1/(1 − t^length) for each cycle.
      const series = new Array(8).fill(0);
      for (const { i, degree, trace } of tracesOf(subject, g)) if (degree < 8) series[degree] += (-1) ** i * trace;
      for (const { length } of orbits) for (let d = length; d < 8; d++) series[d] += series[d - length];
      let fixed = [g.map(() => 0)];
      const total = (b) => b.reduce((s, t) => s + t);
      for (const cycle of orbits)
        fixed = fixed
          .flatMap((b) => identity(8).map((e) => b.map((own, k) => (cycle.includes(k) ? e : own))))
          .filter((b) => total(b) < 8);
      expect(series).toEqual(series.map((_, d) => fixed.filter((b) => total(b) === d && subject.hasDivisor(b)).length));
    });
  });

  test('is read from its cycles, and anything else gets its cause', () => {
    const ring = { variables: ['a', 'b', 'c', 'x_1', 'x_2', 'y_(1,2)'], characteristic: 0 };
    for (const text of ['(a b c)(x_1 x_2)', ' (a,b,c) (x1, x_{2}) ', '(bca)*(1 2)(y_(1,2))'])
      expect(typedPermutation(ring, text)).toEqual([1, 2, 0, 4, 3, 5]);
    expect(typedPermutation(ring, '()')).toEqual(identity(6));
    for (const text of ['', 'a b', '(a b', '(a b) c']) expect(typedPermutation(ring, text)).toMatch(/round brackets/);
    expect(typedPermutation(ring, '(a q)')).toMatch(/“q” is no variable/);
    expect(typedPermutation(ring, '(a b)(b c)')).toMatch(/b occurs twice/);
    expect(() => typedSymmetry(study('<x^2, y^3>'), { text: '(x y)' })).toThrow(
      '(x y) does not keep I: it takes the generator x² to y², which is not in I.',
    );
  });
});

describe('partitions', () => {
  test('of the squarefree quadrics and of the Koszul complex', () => {
    const spelled = (text) => representationsView(study(text)).map(({ summands }) => summands);
    expect(spelled('complete(4)')).toEqual(['(4) + (3,1) + (2,2)', '(3,1) + (2,2) + (2,1,1)', '(2,1,1)']);
    expect(spelled('<a, b, c, d, e>').slice(3)).toEqual(['(2,1,1,1) + (1^{5})', '(1^{5})']);
    expect(spelled('cycle(4)')).toEqual([]);
  });

  test('have dimensions, by the hook formula, that add up to the Betti numbers over QQ', () => {
    const dimension = (partition, n) =>
      partition.reduce(
        (left, part, r) =>
          identity(part).reduce(
            (own, c) => own / (part - c + partition.slice(r + 1).filter((p) => p > c).length),
            left,
          ),
        Number(factorial(n)),
      );
    holds(fc.oneof(monomials(4, 4, 2), monomials(5, 2, 2)), 20, (listed) => {
      const n = listed[0].length;
      const subject = studyOf(
        listed.flatMap((m) => all(identity(n)).map((g) => moved(g, m))),
        2,
      );
      const dimensions = representationsOf(subject).map(({ summands }) =>
        Math.round(
          summands.reduce((sum, { partition, multiplicity }) => sum + multiplicity * dimension(partition, n), 0),
        ),
      );
      expect(dimensions).toEqual(tracesOf(subject, identity(n)).map(({ trace }) => trace));
    });
  });
});

describe('bad primes', () => {
  const primesOf = (found) => found.map(({ prime }) => prime);
  const SMALL = identity(32).filter(isPrime);
  const refused = ({ ideal }, primes) =>
    primes.filter(
      (p) => orRefusal(() => splittingOf(new Study(ideal).over(p), 'canonical').resolution()) instanceof Refusal,
    );

  test('of the ring are where the resolution is refused, and of the matrices are in their denominators', () => {
    let count = 0;
    holds(fc.oneof(monomials(3, 5, 7), monomials(4, 3, 8), monomials(5, 2, 9), symmetric(4, 2, 2)), 40, (listed) => {
      const subject = studyOf(listed);
      const found = primesOf(ringPrimes(subject));
      expect(refused(subject, [...new Set([...SMALL, ...found])])).toEqual(found);
      count += found.length;
      const matrices = sylvanMatrices(splittingOf(subject, 'canonical'));
      const denominators = new Set(matrices.flatMap(({ entries }) => entries.flat().map(denominator)));
      expect(new Set(primesOf(matrixPrimes(subject)))).toEqual(new Set([...denominators].flatMap(primeFactors)));
      for (const { prime, degree, to, faces } of matrixPrimes(subject)) {
        const [row, column] = [faces.row, faces.column].map((face) => face.reduce((mask, k) => mask | (1 << k), 0));
        const { entries, rows, columns } = matrices.find(
          (one) => `${one.to} ${one.from} ${one.i}` === `${to} ${degree} ${faces.column.length}`,
        );
        expect(denominator(entries[rows.indexOf(row)][columns.indexOf(column)]) % BigInt(prime)).toBe(0n);
      }
    });
    expect(count).toBeGreaterThan(0);
  });

  test('of the ring include those of the Betti numbers, and are the same over any field', () => {
    expect(ringPrimes(study(PLANE, 5))).toEqual([
      { prime: 2, degree: [1, 1, 1, 1, 1, 1], fault: 'betti', ranks: [2, 1, 0] },
    ]);
    expect([ringPrimes, matrixPrimes].map((list) => primesOf(list(study(RIDGE, 3))))).toEqual([[], [2, 3]]);
  });

  test.each([
    ['is twice a basis', '101100 011100 110010 011010 100110 110001 101001 010101 000111'],
    ['has halves', '111000 110100 011100 101010 011010 100110 110001 101001 001101 010011 000111'],
  ])('of the ring include one where the basis of homology %s', (_, generators) => {
    const subject = studyOf(generators.split(' ').map(digits));
    expect(ringPrimes(subject)[0]).toMatchObject({ prime: 2, degree: digits('111111'), fault: 'basis' });
    expect(primesOf(ringPrimes(subject))).toEqual(refused(subject, SMALL));
  });

  test('are found of a small determinant, or else not at all', () => {
    expect(primeFactors(12n * 1_000_003n ** 2n * 1_000_033n).sort((s, t) => s - t)).toEqual([
      2, 3, 1_000_003, 1_000_033,
    ]);
    expect(primeFactors(2n ** 61n - 1n)).toBeUndefined();
  });
});
