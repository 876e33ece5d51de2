/** Each function against its definition, taken the slow way. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { borelClosure } from '../../../src-core/ideal/borel';
import { irreducibleComponents } from '../../../src-core/ideal/components';
import { associatedPrimes, powersOf, symbolicPower } from '../../../src-core/ideal/decomposition';
import { divides } from '../../../src-core/ideal/degree';
import { integralClosure } from '../../../src-core/ideal/integral-closure';
import { minimalGenerators } from '../../../src-core/ideal/minimal';
import { intersectionOfAll, localized, power, product, quotient, saturation } from '../../../src-core/ideal/operations';
import { polarization } from '../../../src-core/ideal/polarization';
import { randomIdeal } from '../../../src-core/ideal/random';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { decompositionOf, invariantsOf } from '../../../src-core/koszul/facts';
import { gradedBetti } from '../../../src-core/koszul/invariants';
import { Budget } from '../../../src-core/limits';
import { box, holds, monomials, studyOf } from '../../support/ideals';

const budget = new Budget(100);
const minimal = (listed) => minimalGenerators(listed, budget);
const member = (generators, b) => generators.some((g) => divides(g, b));

test('a saturation is the quotient by a high power', () => {
  holds(fc.tuple(monomials(3, 4, 6).map(minimal), monomials(3, 2, 3).map(minimal)), 100, ([a, b]) => {
    expect(saturation(a, b, 3, budget)).toEqual(quotient(a, power(b, 15, 3, budget), 3, budget));
  });
});

test('a symbolic power is the intersection over all the associated primes', () => {
  holds(fc.tuple(monomials(4, 3, 6).map(minimal), fc.nat(3)), 100, ([a, k]) => {
    const local = associatedPrimes(irreducibleComponents(a, 4, budget), budget).map(({ variables }) =>
      localized(power(a, k, 4, budget), (v) => variables.includes(v), budget),
    );
    expect(symbolicPower(a, k, 4, budget)).toEqual(intersectionOfAll(local, 4, budget));
  });
});

test('tight primes give the intersection of the powers of a squarefree ideal’s primes', () => {
  const squarefree = fc.array(fc.array(fc.nat(1), { minLength: 7, maxLength: 7 }), { maxLength: 12, size: 'max' });
  holds(fc.tuple(squarefree.map(minimal), fc.nat(4)), 200, ([a, k]) => {
    const powers = irreducibleComponents(a, 7, budget).map((prime) => power(powersOf(prime), k, 7, budget));
    expect(symbolicPower(a, k, 7, budget)).toEqual(intersectionOfAll(powers, 7, budget));
  });
});

test('the integral closure holds the monomials with a power in that power of the ideal', () => {
  // In two variables a point of the polyhedron is above a mean of two generators, with a denominator of at most 6.
  holds(
    monomials(2, 5, 4).map((listed) => minimal(listed.map((g) => g.map((e) => Math.min(e, 6))))),
    100,
    (a) => {
      const powers = [1, 2, 3, 4, 5, 6].map((k) => [k, power(a, k, 2, budget)]);
      const integral = box([6, 6]).filter((m) =>
        powers.some(([k, own]) =>
          member(
            own,
            m.map((e) => k * e),
          ),
        ),
      );
      expect(integralClosure(a, 2, budget)).toEqual(minimal(integral));
    },
  );
});

test('the integral closure is exact where doubles are not', () => {
  const [n, shift] = [2 ** 50, [2 ** 51, 2 ** 51]];
  expect(
    integralClosure(
      [
        [n + 1, 0],
        [0, 2],
      ],
      2,
      budget,
    ),
  ).toEqual([
    [n + 1, 0],
    [n / 2 + 1, 1],
    [0, 2],
  ]);
  expect(
    integralClosure(
      product(
        [
          [2, 0],
          [0, 2],
        ],
        [shift],
        budget,
      ),
      2,
      budget,
    ),
  ).toContainEqual(shift.map((e) => e + 1));
});

test('the Borel closure holds the monomials whose partial sums are at least those of a generator', () => {
  const sums = (m) => m.map((_, k) => m.slice(0, k + 1).reduce((s, t) => s + t));
  holds(monomials(3, 3, 4).map(minimal), 60, (a) => {
    const closure = borelClosure(a, budget);
    for (const m of box([9, 9, 4])) expect(member(closure, m)).toBe(a.some((g) => divides(sums(g), sums(m))));
    expect(closure).toEqual(minimal(closure));
  });
});

test('polarizing keeps the graded Betti numbers', () => {
  holds(monomials(3, 3, 6).map(minimal), 40, (a) => {
    expect(gradedBetti(bettiNumbers(studyOf(polarization(a, 3, budget))))).toEqual(
      gradedBetti(bettiNumbers(studyOf(a))),
    );
  });
});

test('the primary components are primary, and meet in the ideal', () => {
  holds(monomials(4, 4, 8), 150, (listed) => {
    const subject = studyOf(listed);
    const { primes } = decompositionOf(subject);
    expect(
      intersectionOfAll(
        primes.map(({ primary }) => primary),
        4,
        budget,
      ),
    ).toEqual(subject.ideal.generators);
    for (const { variables, primary, embedded } of primes) {
      expect(associatedPrimes(irreducibleComponents(primary, 4, budget), budget).map((one) => one.variables)).toEqual([
        variables,
      ]);
      expect(embedded).toBe(
        primes.some((other) => other.variables !== variables && other.variables.every((k) => variables.includes(k))),
      );
    }
  });
});

test('random ideals have distinct monomials of one degree, and all are about equally likely', () => {
  expect(randomIdeal(15, 4, 7, 3, budget)).toEqual(
    power(
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      4,
      3,
      budget,
    ),
  );
  const counts = new Map();
  for (let seed = 0; seed < 3000; seed++)
    for (const g of randomIdeal(2, 2, seed, 3, budget)) counts.set(g.join(), (counts.get(g.join()) ?? 0) + 1);
  expect([...counts.values()].map((count) => Math.abs(count - 1000) < 100)).toEqual(Array(6).fill(true));
});

test('the Hilbert function counts the monomials outside the ideal', () => {
  holds(monomials(3, 4, 6), 60, (listed) => {
    const subject = studyOf(listed);
    const outside = box([7, 7, 7]).filter((m) => !member(listed, m));
    const counts = [0, 1, 2, 3, 4, 5, 6, 7].map((d) => BigInt(outside.filter((m) => m[0] + m[1] + m[2] === d).length));
    expect(invariantsOf(subject)?.hilbertFunction ?? counts.map(() => 0n)).toEqual(counts);
  });
});
