import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dual, lcmOf } from '../../src-core/ideal/operations';
import { splittingOf } from '../../src-core/kinds';
import { bettiNumbers } from '../../src-core/koszul/betti';
import { leastBettiDegrees } from '../../src-core/koszul/betti-bound';
import { torsion } from '../../src-core/koszul/torsion';
import { Budget, LIMITS, orRefusal, Refusal } from '../../src-core/limits';
import { entryReports } from '../../src-core/render/formats/explanation';
import { Study } from '../../src-core/study';
import { matrixPrimes, ringPrimes } from '../../src-core/sylvan/bad-primes';
import { sylvanMatrices } from '../../src-core/sylvan/matrices';
import { cycleList, holds, monomials, study, studyOf } from '../support/ideals';

const [canonical, noncanonical] = ['canonical', 'noncanonical'].map((kind) => (subject) => splittingOf(subject, kind));
const explained = (splitting) =>
  sylvanMatrices(splitting)
    .slice(-1)
    .flatMap((matrix) => entryReports(splitting, matrix, 'increasing', 2));

const TASKS = {
  'Betti numbers': bettiNumbers,
  torsion,
  'the bad primes': (subject) => [ringPrimes(subject), matrixPrimes(subject).map(({ prime }) => prime)],
  'the canonical resolution': (subject) => canonical(subject).resolution(),
  'the noncanonical resolution': (subject) => noncanonical(subject).resolution(),
  'canonical matrices': (subject) => sylvanMatrices(canonical(subject)),
  'noncanonical matrices': (subject) => sylvanMatrices(noncanonical(subject)),
  'an explanation': (subject) => explained(canonical(subject)),
};

test.each(Object.entries(TASKS))(
  'a study that has refused %s again and again still gives what a fresh one does',
  (_, task) => {
    let refusals = 0;
    holds(
      fc.tuple(fc.oneof(monomials(3, 6, 8), monomials(4, 3, 7), monomials(5, 2, 7)), fc.constantFrom(0, 32003)),
      25,
      ([listed, p]) => {
        const subject = studyOf(listed, p);
        for (let units = 100; ; units *= 1.3) {
          subject.budget = new Budget(units / LIMITS.work);
          const result = orRefusal(() => task(subject));
          if (!(result instanceof Refusal)) return expect(result).toEqual(task(studyOf(listed, p)));
          expect(result.reason).toBe('work');
          refusals++;
        }
      },
    );
    expect(refusals).toBeGreaterThan(100);
  },
);

/** The units that a computation spends before it is refused. */
function spentOnRefusal(compute) {
  const budget = new Budget();
  expect(orRefusal(() => compute(budget))).toBeInstanceOf(Refusal);
  return LIMITS.work - budget.left;
}

const variables = (n) => Array.from({ length: n }, (_, k) => `x_${k + 1}`);
const edges = (pairs) => `<${pairs.map(([s, t]) => `x_${s}*x_${t}`).join(', ')}>`;

test.each([`<${variables(60)}>`, `<${variables(40)}>^2`, `<${variables(60)}> * <y>`, cycleList(80)])(
  'Betti numbers that are sure to be too many are refused at once: %s',
  (text) => {
    const { ideal } = study(text);
    expect(spentOnRefusal((budget) => bettiNumbers(new Study(ideal, budget)))).toBeLessThan(1_000_000);
  },
);

test.each([edges(variables(40).map((_, k) => [2 * k + 1, 2 * k + 2])), cycleList(100)])(
  'so is a dual that is sure to be too large: %s',
  (text) => {
    const { generators } = study(text).ideal;
    expect(spentOnRefusal((budget) => dual(generators, lcmOf(generators, generators[0].length), budget))).toBeLessThan(
      1_000_000,
    );
  },
);

test('the bound on Betti degrees is never too high', () => {
  holds(fc.oneof(monomials(5, 2, 9), monomials(6, 1, 6), monomials(4, 5, 9)), 300, (listed) => {
    const subject = studyOf(listed);
    const degrees = new Set(bettiNumbers(subject).flatMap((module) => module.map(({ degree }) => degree.join())));
    expect(leastBettiDegrees(subject.ideal.generators, subject.budget)).toBeLessThanOrEqual(degrees.size);
  });
});
