/**
 * This file computes associated primes, primary decompositions and symbolic powers, from the irreducible components. A
 * prime is the list of its variables.
 */
import type { Budget } from '../limits';
import { irreducibleComponents } from './components';
import { isSquarefree, lcm, support, withExponent, type Degree } from './degree';
import { DegreeIndex } from './degree-index';
import type { Generators } from './ideal';
import { minimalGenerators, redundancies } from './minimal';
import { intersectionOfAll, localized, power, sum } from './operations';
import { intersectionOfPowers, MOST_VARIABLES } from './prime-powers';

export interface AssociatedPrime {
  readonly variables: readonly number[];
  /** Whether it holds another associated prime. */
  readonly embedded: boolean;
  /** The irreducible components whose radical it is. */
  readonly components: readonly Degree[];
}

function comparePrimes(a: readonly number[], b: readonly number[]): number {
  const place = a.findIndex((k, at) => k !== b[at]);
  return a.length - b.length || (place < 0 ? 0 : a[place] - b[place]);
}

/** The radicals of the components, by increasing height. */
export function associatedPrimes(components: readonly Degree[], budget: Budget): AssociatedPrime[] {
  const radicals = new DegreeIndex();
  const groups: Degree[][] = [];
  for (const c of components) {
    budget.spend(50 + 10 * c.length);
    (groups[radicals.add(c.map((exponent) => Math.min(exponent, 1)))] ??= []).push(c);
  }
  // The components of a squarefree ideal are primes, so none of them holds another.
  const below = components.every(isSquarefree) ? undefined : redundancies(radicals.degrees, budget);
  return radicals.degrees
    .map((degree, place) => ({
      variables: support(degree),
      embedded: below !== undefined && below[place] >= 0,
      components: groups[place],
    }))
    .sort((a, b) => comparePrimes(a.variables, b.variables));
}

/** The generators of an irreducible component. */
export function powersOf(component: Degree): Generators {
  const one = component.map(() => 0);
  return support(component).map((k) => withExponent(one, k, component[k]));
}

/**
 * The P-primary ideal of a minimal primary decomposition: I localized at P, with the highest power of each variable
 * that occurs in a component at P. It holds I and lies in each of those components. At a minimal prime it is the only one.
 */
export function primaryComponent(generators: Generators, { components }: AssociatedPrime, budget: Budget): Generators {
  const top = components.reduce(lcm);
  budget.spend(20 * top.length ** 2);
  if (components.length === 1) return powersOf(top);
  return sum(
    localized(generators, (k) => top[k] > 0, budget),
    powersOf(top),
    budget,
  );
}

/** The intersection of I^k S_P ∩ S over the associated primes P. Those that lie in no other are enough. */
export function symbolicPower(a: Generators, k: number, variableCount: number, budget: Budget): Generators {
  const components = irreducibleComponents(a, variableCount, budget);
  if (variableCount <= MOST_VARIABLES && components.every(isSquarefree))
    return intersectionOfPowers(components, k, variableCount, budget);
  const leftOut = minimalGenerators(
    components.map((c) => c.map((exponent) => (exponent === 0 ? 1 : 0))),
    budget,
  );
  function* atEach(): Generator<Generators> {
    for (const others of leftOut)
      yield power(
        localized(a, (v) => others[v] === 0, budget),
        k,
        variableCount,
        budget,
      );
  }
  return intersectionOfAll(atEach(), variableCount, budget);
}
