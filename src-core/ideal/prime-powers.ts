/**
 * This file intersects the k-th powers of primes, which gives the symbolic powers of a squarefree ideal. A monomial lies
 * in the intersection if it has at least k factors in each prime, and a prime with exactly k is *tight*. It is a minimal
 * generator if each of its variables is in a tight prime, so no two monomials are ever compared.
 */
import { type Budget, LIMITS, priceOfKeeping, tooManyGenerators } from '../limits';
import { type Degree, support, withExponent } from './degree';
import { DegreeIndex } from './degree-index';
import type { Generators } from './ideal';
import { checked, limited } from './operations';
import { inStandardOrder } from './order';

/** A set of variables is a machine word. */
export const MOST_VARIABLES = 30;

const wordOf = (m: Degree): number => m.reduce((word, exponent, v) => (exponent > 0 ? word | (1 << v) : word), 0);

/** Each tight prime is kept, so its price bounds memory. */
const PRICE_OF_TIGHT = 16;

interface Minimal {
  readonly g: Degree;
  readonly tight: number[];
}

function withPrime(generators: readonly Minimal[], prime: Degree, k: number, budget: Budget): Minimal[] {
  const [variables, word, met] = [support(prime), wordOf(prime), new DegreeIndex()];
  const next: Minimal[] = [];
  // Gives g its missing factors from the variables from this place on, while those outside the prime stay in tight ones.
  const extend = (g: Degree, tight: number[], outside: number, place: number, missing: number): void => {
    budget.spend(50 + 5 * g.length);
    if (missing === 0 && met.degrees.length === met.add(g)) {
      budget.spend(priceOfKeeping(g.length) + PRICE_OF_TIGHT * tight.length);
      if (next.push({ g, tight: [...tight, word] }) > LIMITS.generators) throw tooManyGenerators('This power');
    }
    for (let at = place; missing > 0 && at < variables.length; at++) {
      const v = variables[at];
      const still = tight.filter((other) => (other & (1 << v)) === 0);
      budget.spend(10 + 2 * tight.length);
      if ((outside & ~still.reduce((all, other) => all | other, 0)) !== 0) continue;
      for (let more = at === variables.length - 1 ? missing : 1; more <= missing; more++)
        extend(withExponent(g, v, checked(g[v] + more)), still, outside, at + 1, missing - more);
    }
  };
  for (const one of generators) {
    budget.spend(PRICE_OF_TIGHT + 2 * variables.length);
    const missing = variables.reduce((left, v) => left - one.g[v], k);
    if (missing > 0) extend(one.g, one.tight, wordOf(one.g) & ~word, 0, missing);
    else next.push(one);
    if (missing === 0) one.tight.push(word);
  }
  return next;
}

/** Each prime is the product of its variables. */
export function intersectionOfPowers(
  primes: readonly Degree[],
  k: number,
  variableCount: number,
  budget: Budget,
): Generators {
  let found: Minimal[] = [{ g: new Array<number>(variableCount).fill(0), tight: [] }];
  for (const prime of primes) found = withPrime(found, prime, k, budget);
  return limited(inStandardOrder(found.map(({ g }) => g)));
}
