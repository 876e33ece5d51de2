/**
 * This file finds the primes p for which the Betti numbers over ZZ/p are not those over QQ. They come from torsion in
 * the integral homology of a Koszul complex.
 */
import type { Degree } from '../ideal/degree';
import { Refusal } from '../limits';
import { oncePer } from '../memo';
import { primeFactors } from '../primes';
import type { Study } from '../study';
import { byHomology } from './betti';
import type { Complex } from './complex';
import { coresOf } from './core';
import { homologyWithin, tighterBound } from './homology';

/** A prime at which something goes wrong, and a degree that is to blame. */
export interface BadPrime {
  readonly prime: number;
  readonly degree: Degree;
}

export function increasing<T extends BadPrime>(found: Iterable<T>): T[] {
  return [...found].sort((s, t) => s.prime - t.prime);
}

/** The primes of a pivot or of a small determinant, at this degree. */
export function primesAt(study: Study, degree: Degree, n: bigint): number[] {
  const primes = primeFactors(n);
  if (primes) return primes;
  const cause = `In degree ${study.label(degree)} there is a number of ${String(n).length} digits`;
  throw new Refusal('unsupported', `${cause}, whose primes are too large to find.`);
}

/** The primes where the Betti numbers differ from the rational ones. Only those of the pivots over QQ are tried. */
export const torsion = oncePer((study: Study): BadPrime[] => {
  if (study.variables.length <= 3) return [];
  study.budget.task = 'This check';
  const found = new Map<number, BadPrime>();
  const pivots = new Set<bigint>();
  const rational = study.over(0).watching((pivot) => pivots.add(pivot));
  const tried = new Set<Complex>();
  for (const { degree, bound } of byHomology(study).suspects) {
    const complex = study.koszul(degree);
    if (tried.size === tried.add(complex).size) continue;
    const ranksOver = (other: Study): string =>
      homologyWithin(coresOf(other), complex, tighterBound(study, degree, bound)).join();
    pivots.clear();
    const expected = ranksOver(rational);
    for (const prime of new Set([...pivots].flatMap((pivot) => primesAt(study, degree, pivot))))
      if (!found.has(prime) && ranksOver(study.over(prime)) !== expected) found.set(prime, { prime, degree });
  }
  return increasing(found.values());
});
