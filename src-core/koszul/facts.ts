/**
 * This file gathers what is known of an ideal beside its resolution: its components, its primes and its numerical
 * invariants. Each is computed once for a study.
 */
import { ifCheap } from '../cheapest';
import { irreducibleComponents } from '../ideal/components';
import { type AssociatedPrime, associatedPrimes, primaryComponent } from '../ideal/decomposition';
import type { Degree } from '../ideal/degree';
import type { Generators } from '../ideal/ideal';
import { LIMITS, Refusal } from '../limits';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { bettiNumbers, totals } from './betti';
import { gradedBetti, hilbertFacts, invariants, type Invariants } from './invariants';
import { kPolynomialByPivots, measuredWithoutBetti } from './measures';

export const componentsOf = oncePer((study: Study): Degree[] => {
  study.budget.task = 'Decomposing this ideal';
  return irreducibleComponents(study.ideal.generators, study.variables.length, study.budget);
});

export const primesOf = oncePer((study: Study): AssociatedPrime[] =>
  associatedPrimes(componentsOf(study), study.budget),
);

/** Whether all the associated primes have one height. */
function isUnmixed(primes: readonly AssociatedPrime[]): boolean {
  return primes.every(({ variables }) => variables.length === primes[0].variables.length);
}

/** The invariants of S/I, or nothing for the unit ideal. */
export const invariantsOf = oncePer((study: Study): Invariants | undefined =>
  invariants(gradedBetti(bettiNumbers(study)), study.variables.length),
);

/** The facts that need no Betti numbers may each take this share of the budget, so that they add little to the wait for a refusal. */
const SHARE = 1 / 4;

/** What can be had of an ideal whose Betti numbers are refused. A fact that was not found is absent. */
export function invariantsWithoutBetti(study: Study): Partial<Invariants> {
  const n = study.variables.length;
  const find = <T>(way: () => T): T | undefined => {
    study.budget = study.budget.renewed();
    return ifCheap(study, way, SHARE * study.budget.factor * LIMITS.work);
  };
  const facts = find(() => hilbertFacts(kPolynomialByPivots(study), n));
  const [length, regularity] =
    find(() => [
      measuredWithoutBetti(study, 'projectiveDimension').value,
      measuredWithoutBetti(study, 'regularity').value,
    ]) ?? [];
  if (length === undefined) return { ...facts };
  const projectiveDimension = Number(length);
  const cohenMacaulay = facts && facts.codimension === projectiveDimension;
  return { ...facts, projectiveDimension, regularity, depth: n - projectiveDimension, cohenMacaulay };
}

/** The irreducible components, and each associated prime with its primary component. */
export interface Decomposition {
  readonly components: readonly Degree[];
  readonly primes: readonly (AssociatedPrime & { readonly primary: Generators })[];
}

export function decompositionOf(study: Study): Decomposition {
  const primes = primesOf(study).map((prime) => ({
    ...prime,
    primary: primaryComponent(study.ideal.generators, prime, study.budget),
  }));
  return { components: componentsOf(study), primes };
}

/** The numbers by which ideals are compared. */
export interface Summary extends Omit<Invariants, 'regularity' | 'hilbertSeries'> {
  readonly betti: readonly number[];
  readonly regularity: number;
  readonly unmixed: boolean;
  readonly associatedPrimeCount: number;
}

/** The zero ideal has no resolution to be linear, and the unit ideal is refused. */
export function summaryOf(study: Study): Summary {
  const found = invariantsOf(study);
  if (!found) throw new Refusal('unsupported', 'This is the unit ideal, so S/I is zero and has no invariants.');
  if (found.regularity > LIMITS.exponent)
    throw new Refusal('exponent', 'The regularity is past the limit of 2^53 − 1.');
  const [betti, primes] = [totals(bettiNumbers(study)), primesOf(study)];
  const { projectiveDimension, depth, dimension, codimension, multiplicity, cohenMacaulay, gorenstein } = found;
  return {
    betti,
    projectiveDimension,
    regularity: Number(found.regularity),
    depth,
    dimension,
    codimension,
    multiplicity,
    cohenMacaulay,
    gorenstein,
    unmixed: isUnmixed(primes),
    linear: found.linear && betti.length > 0,
    associatedPrimeCount: primes.length,
    hilbertFunction: found.hilbertFunction,
  };
}
