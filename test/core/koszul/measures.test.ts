/** The ways round the Betti numbers, and the ways through an ideal's group, against the plain ones. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { homology } from '../../../src-core/koszul/homology';
import { gradedBetti, invariants, kPolynomial } from '../../../src-core/koszul/invariants';
import { kPolynomialByPivots, measured, measuredWithoutBetti } from '../../../src-core/koszul/measures';
import { CanonicalSplitting } from '../../../src-core/sylvan/canonical';
import { cycle, PETERSEN, power, randomSquarefree } from '../../bench/inputs';
import { holds, monomials, PLANE, study, studyOf, symmetric } from '../../support/ideals';

const ALL = [...Array(11).keys()];
const squarefree = (least, most, count) =>
  fc
    .array(fc.subarray(ALL, { minLength: least, maxLength: most }), { minLength: 1, maxLength: count, size: 'max' })
    .map((sets) => sets.map((set) => ALL.map((k) => Number(set.includes(k)))));
const isProper = (listed) => listed.every((g) => g.some((exponent) => exponent > 0));
const ideals = fc
  .oneof(squarefree(2, 2, 25), squarefree(1, 3, 8), squarefree(2, 4, 30), monomials(5, 3, 10))
  .filter(isProper);
const NAMES = ['regularity', 'projectiveDimension'];

test('links and sums give the regularity and the projective dimension that the Betti numbers give', () => {
  holds(fc.tuple(ideals, fc.constantFrom(0, 2)), 300, ([listed, p]) => {
    const expected = invariants(gradedBetti(bettiNumbers(studyOf(listed, p))), listed[0].length);
    for (const way of [measured, measuredWithoutBetti])
      expect(NAMES.map((name) => Number(way(studyOf(listed, p), name).value))).toEqual(
        NAMES.map((name) => Number(expected[name])),
      );
  });
});

test('the Betti degree that is given as the reason is the same with and without the other Betti numbers', () => {
  holds(fc.tuple(fc.oneof(monomials(4, 6, 30), monomials(7, 4, 25)), fc.constantFrom(0, 2)), 200, ([listed, p]) => {
    const [lazy, whole] = [studyOf(listed, p), studyOf(listed, p)];
    bettiNumbers(whole);
    for (const name of NAMES) expect(measured(lazy, name)).toEqual(measured(whole, name));
    expect(bettiNumbers(lazy)).toEqual(bettiNumbers(whole));
  });
});

test('the links see the field', () => {
  const over = (p) => {
    const plane = studyOf(study(PLANE).ideal.generators, p);
    return NAMES.map((name) => measuredWithoutBetti(plane, name).value);
  };
  expect([over(0), over(2)]).toEqual([
    [2n, 3n],
    [3n, 4n],
  ]);
});

test('the link that is given as the reason has that homology', () => {
  holds(squarefree(2, 3, 25), 100, (listed) => {
    for (const name of NAMES) {
      const subject = studyOf(listed);
      const { link } = measuredWithoutBetti(subject, name);
      if (!link) continue;
      // By Alexander duality the link of F is the Koszul complex of the dual ideal at the complement of F.
      const dual = study(
        `ring QQ[x_1..x_11]\nJ = dual(<${listed.map((g) =>
          ALL.filter((k) => g[k])
            .map((k) => `x_${k + 1}`)
            .join('*'),
        )}>)`,
      );
      const complex = dual.koszul(ALL.map((k) => Number(!link.face.includes(k))));
      expect(homology(complex, dual.field, dual.budget)[link.size]).toBeGreaterThan(0);
    }
  });
});

test('paths and cycles have the numbers that Jacques found, far past the reach of their Betti numbers', () => {
  const numbers = (listed) => NAMES.map((name) => Number(measured(studyOf(listed), name).value));
  for (const n of [44, 45, 46]) {
    expect(numbers(cycle(n))).toEqual([Math.floor((n + 1) / 3), Math.floor((2 * n + 1) / 3)]);
    expect(numbers(cycle(n).slice(1))).toEqual([Math.floor((n + 1) / 3), Math.floor((2 * n) / 3)]);
  }
  const [one, other] = [randomSquarefree(100, 2, 40), randomSquarefree(100, 2, 40).map((g) => g.toReversed())];
  expect(numbers(one)).toEqual(numbers(other));
});

test('pivots give the K-polynomial of the Betti numbers', () => {
  holds(fc.oneof(ideals, monomials(4, 9, 20).filter(isProper)), 200, (listed) => {
    expect(kPolynomialByPivots(studyOf(listed))).toEqual(kPolynomial(gradedBetti(bettiNumbers(studyOf(listed)))));
  });
});

/** The generators of an ideal that a rotation of its variables keeps. */
const rotated = (listed) => listed.flatMap((g) => g.map((_, by) => [...g.slice(by), ...g.slice(0, by)]));

test('homology once for each orbit gives the Betti numbers of a stretched ideal, which has no symmetry', () => {
  const stretched = (b) => b.map((exponent, k) => exponent * (k + 1));
  let spared = 0;
  holds(fc.tuple(squarefree(3, 4, 4).map(rotated), fc.constantFrom(0, 2)), 30, ([listed, p]) => {
    const [subject, plain] = [listed, listed.map(stretched)].map((generators) => studyOf(generators, p));
    const listOf = (one, scaled) =>
      bettiNumbers(one).flatMap((module, i) => module.map(({ degree, rank }) => `${i} ${scaled(degree)} ${rank}`));
    expect(listOf(subject, stretched).sort()).toEqual(listOf(plain, (b) => b).sort());
    spared += Number(subject.budget.used < 0.9 * plain.budget.used);
  });
  expect(spared).toBeGreaterThan(5);
});

test('blocks that are carried along orbits are those of a descent at every degree', () => {
  let spared = 0;
  const check = (listed) => {
    const [subject, plain] = [studyOf(listed), studyOf(listed)];
    expect(new CanonicalSplitting(subject).resolution()).toEqual(new CanonicalSplitting(plain, false).resolution());
    spared += Number(subject.budget.used < 0.9 * plain.budget.used);
  };
  [PETERSEN, power(cycle(6), 2)].forEach(check);
  holds(
    fc.oneof(symmetric(5, 4, 3), monomials(6, 4, 3).map(rotated)).filter((listed) => listed.length <= 30),
    30,
    check,
  );
  expect(spared).toBeGreaterThan(5);
});
