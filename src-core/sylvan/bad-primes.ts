/**
 * This file finds the primes at which the canonical sylvan resolution fails, from the one over QQ. Section 3 of the
 * paper excludes 2 and 3 in three variables. An entry may have a long denominator, but each of its primes is in a small
 * determinant of one Koszul complex on the way, and only those are factored.
 */
import type { Degree } from '../ideal/degree';
import { splittingOf } from '../kinds';
import { bettiNumbers } from '../koszul/betti';
import { type Face, verticesOf } from '../koszul/face';
import { homology } from '../koszul/homology';
import { siteAt } from '../koszul/lattice';
import { groupIfPrompt } from '../koszul/group';
import { bettiOrbits } from '../koszul/orbits';
import { type BadPrime, increasing, primesAt, torsion } from '../koszul/torsion';
import { bitLength, gcd, type Scalar, scalarText } from '../linear/scalar';
import { Echelon, sparse } from '../linear/sparse';
import { oncePer } from '../memo';
import { without } from '../primes';
import type { Study } from '../study';
import { inOwnField } from './column';
import { coordinatesOf } from './community';
import { fixedRule } from './fixed-rule';
import { shrubDenominators } from './mean-shrub';
import { bettiDegreesBelow } from './neighbours';

/** A bad prime with what is wrong at its degree b: the Betti numbers, the basis of homology, or an entry of a ← b. */
export interface Blame extends BadPrime {
  readonly fault: 'betti' | 'basis' | 'entry';
  /** β_(i,b) over ZZ/p and over QQ, for the first i where they differ. */
  readonly ranks?: readonly [i: number, modular: number, rational: number];
  /** The number whose denominator has the prime. */
  readonly value?: string;
  readonly to?: Degree;
  /** The entry's faces in a sylvan matrix, or its basis elements over the ring, counted within their degrees. */
  readonly faces?: { readonly row: readonly number[]; readonly column: readonly number[] };
  readonly overRing?: { readonly i: number; readonly row: number; readonly column: number };
}

/** The primes of the denominators that it is shown, each with the first place where it was. */
class Denominators {
  readonly found = new Map<number, Blame>();
  /** The denominators whose primes are all found. */
  private readonly done = new Set<bigint>();

  constructor(private readonly study: Study) {}

  add(x: Scalar, place: () => Omit<Blame, 'prime'>): void {
    const { study, found, done } = this;
    if (typeof x === 'number' || done.has(x.d)) return;
    const bits = bitLength(x.d);
    study.budget.spend(100 + (found.size + bits) * (10 + bits / 100));
    let rest = without(found.keys(), x.d);
    // The closed forms have only 2 and 3. What no determinant has comes from a pivot, and 0 takes it whole.
    for (const determinant of [6n, ...shrubDenominators(study.complexes), 0n]) {
      if (rest === 1n) break;
      const primes = primesAt(study, place().degree, gcd(rest, determinant));
      for (const prime of primes) found.set(prime, { prime, value: scalarText(x), ...place() });
      rest = without(primes, rest);
    }
    done.add(x.d);
  }
}

export function bettiPrimes(study: Study): Blame[] {
  return torsion(study).map((bad) => {
    const [modular, rational] = [bad.prime, 0].map((p) =>
      homology(study.koszul(bad.degree), study.over(p).field, study.budget),
    );
    const i = modular.findIndex((rank, at) => rank !== (rational[at] ?? 0));
    return { ...bad, fault: 'betti', ranks: [i, modular[i], rational[i] ?? 0] };
  });
}

/** The primes in the denominators of the sylvan matrices. A symmetry changes only signs, so one degree of each orbit is enough. */
export const matrixPrimes = oncePer((asked: Study): Blame[] => {
  const study = asked.over(0);
  const denominators = new Denominators(study);
  bettiOrbits(study, groupIfPrompt(study)).forEach((orbits, i) => {
    study.budget.task = 'Computing the canonical sylvan matrices';
    for (const [{ degree }] of i === 0 ? [] : orbits) {
      const [columns, targets] = [study.koszul(degree).faces(i, study.budget), bettiDegreesBelow(study, i - 1, degree)];
      const place = (to: Degree, row: Face, column: Face): Omit<Blame, 'prime'> => ({
        degree,
        fault: 'entry',
        to,
        faces: { row: verticesOf(row), column: verticesOf(column) },
      });
      splittingOf(study, 'canonical')
        .columns(i, degree, columns, targets)
        .forEach((images, target) =>
          images.forEach((image, c) =>
            image?.forEach((x, row) => denominators.add(x, () => place(targets[target], row, columns[c]))),
          ),
        );
    }
  });
  return increasing(denominators.found.values());
});

/** Whether the rational basis of H̃_(i−1)(K^b), which has no p in a denominator, is still a basis modulo p. */
function staysBasis(study: Study, p: number, i: number, b: Degree): boolean {
  const [modular, site] = [study.over(p), siteAt(study, b)];
  const [cycles, echelon] = [fixedRule(study).at(site).basis(i), new Echelon(modular.field)];
  for (const cycle of cycles) {
    const reduced = inOwnField(modular, cycle, b, b);
    const coordinates = coordinatesOf(modular.field, fixedRule(modular).at(site), reduced);
    echelon.add(sparse([...coordinates.keys()], [...coordinates.values()]), study.budget);
  }
  return echelon.rank === cycles.length;
}

/**
 * The primes where the resolution over the ring does not reduce to one. Away from the Betti primes and the denominators
 * it reduces to a complex, which is exact if each basis of homology stays a basis. That can fail only at a pivot.
 */
export const ringPrimes = oncePer((asked: Study): Blame[] => {
  const study = asked.over(0);
  const denominators = new Denominators(study);
  const { found } = denominators;
  for (const bad of bettiPrimes(study)) found.set(bad.prime, bad);
  const { modules, differentials } = splittingOf(study, 'canonical').resolution();
  const within = (i: number, at: number): number =>
    at - modules[i].findIndex(({ degree }) => degree === modules[i][at].degree);
  modules.forEach((module, i) =>
    module.forEach(({ degree, cycle }, c) => {
      cycle.forEach((x) => denominators.add(x, () => ({ degree, fault: 'basis' })));
      const { indices = [], values = [] } = differentials[i - 1]?.[c] ?? {};
      indices.forEach((row, at) =>
        denominators.add(values[at], () => ({
          degree,
          fault: 'entry',
          to: modules[i - 1][row].degree,
          overRing: { i, row: within(i - 1, row), column: within(i, c) },
        })),
      );
    }),
  );
  const pivots = new Set<bigint>();
  const watched = fixedRule(study.watching((pivot) => pivots.add(pivot)));
  bettiNumbers(study).forEach((module, i) => {
    for (const { degree } of study.variables.length <= 3 ? [] : module) {
      pivots.clear();
      watched.at(siteAt(study, degree)).basis(i);
      for (const prime of [...pivots].flatMap((pivot) => primesAt(study, degree, pivot)))
        if (!found.has(prime) && !staysBasis(study, prime, i, degree))
          found.set(prime, { prime, degree, fault: 'basis' });
    }
  });
  return increasing(found.values());
});

/** The three lists, by their names in the JSON. */
export const BAD_PRIMES = { bettiPrimes, matrixPrimes, ringPrimes };

export type PrimeList = keyof typeof BAD_PRIMES;
