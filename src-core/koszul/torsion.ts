/**
 * This file finds the primes p for which the Betti numbers over ZZ/p are not those over QQ. They come from torsion in
 * the integral homology of a Koszul complex.
 */
import type { Degree } from '../ideal/degree';
import { Refusal } from '../limits';
import { type Field, QQ } from '../linear/field';
import { absolute, denominator, numerator } from '../linear/scalar';
import { oncePer } from '../memo';
import { isPrime } from '../primes';
import type { Study } from '../study';
import { candidates } from './betti';
import type { Complex } from './complex';
import { homology, mayCancel, tighterBound } from './homology';

/** A prime p, and a degree whose Betti numbers over ZZ/p are not those over QQ. */
export interface Torsion {
  readonly prime: number;
  readonly degree: Degree;
}

/** Trial division stops here. The factors of pivots are far smaller in practice. */
const LARGEST_TRIAL = 100_000n;

export function primeFactors(n: bigint): number[] {
  const primes = [];
  for (let p = 2n; p * p <= n && p <= LARGEST_TRIAL; p++) {
    if (n % p === 0n) primes.push(Number(p));
    while (n % p === 0n) n /= p;
  }
  if (n === 1n) return primes;
  if (isPrime(Number(n))) return [...primes, Number(n)];
  throw new Refusal('unsupported', 'A pivot of an elimination is too large to factor.');
}

/**
 * The primes where the Betti numbers differ from the rational ones.
 * An elimination over QQ is valid modulo every prime that divides no pivot, so only the others are tried.
 */
export const torsion = oncePer((study: Study): Torsion[] => {
  if (study.variables.length <= 3) return [];
  const tree = candidates(study);
  study.budget.task = 'This check';
  const tried = new Set<Complex>();
  const found = new Map<number, Degree>();
  const suspects = new Set<number>();
  const watched: Field = {
    ...QQ,
    inverse(x) {
      if (x !== 1 && x !== -1) primeFactors(absolute(numerator(x)) * denominator(x)).forEach((p) => suspects.add(p));
      return QQ.inverse(x);
    },
  };
  tree.mixedIds.forEach((id) => {
    const degree = tree.degree(id);
    if (!mayCancel(tighterBound(study, degree, tree.mixed[id]!))) return;
    const complex = study.koszul(degree);
    if (tried.has(complex)) return;
    tried.add(complex);
    suspects.clear();
    const rational = homology(complex, watched, study.budget).join();
    for (const p of suspects) {
      if (!found.has(p) && homology(complex, study.over(p).field, study.budget).join() !== rational)
        found.set(p, degree);
    }
  });
  return [...found].map(([prime, degree]) => ({ prime, degree })).sort((a, b) => a.prime - b.prime);
});
