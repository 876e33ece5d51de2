/**
 * This file computes the K-polynomial of S/I, which is the numerator of its Hilbert series over (1 − t)^n, without a
 * resolution. For a *pivot* monomial p, the exact sequence of S/(I : p), S/I and S/(I + p) gives
 * K(I) = K(I + p) + t^|p| K(I : p). This is Bigatti's method.
 */
import type { Budget } from '../limits';
import { memo } from '../memo';
import { type Degree, support, totalDegree, withExponent } from './degree';
import { hashDegree } from './degree-index';
import { disjointParts } from './disjoint';
import { type Generators, sameGenerators } from './ideal';
import { minimalGenerators } from './minimal';
import { inStandardOrder } from './order';

/** The coefficient of each power of t. Some may be zero. */
export type Terms = ReadonlyMap<bigint, bigint>;

/** a + b·c. */
function plusProduct(a: Terms, b: Terms, c: Terms, budget: Budget): Terms {
  budget.spend(30 * (a.size + b.size * c.size));
  const sum = new Map(a);
  b.forEach((x, s) => c.forEach((y, t) => sum.set(s + t, (sum.get(s + t) ?? 0n) + x * y)));
  return sum;
}

const power = (exponent: bigint, coefficient: bigint = 1n): Terms => new Map([[exponent, coefficient]]);

/** A power of the commonest variable, at the median of its exponents. It is outside I, since no pure power is counted. */
function pivotOf(generators: Generators): { k: number; exponent: number } {
  const counts = generators[0].map(() => 0);
  for (const g of generators) for (let k = 0; k < g.length; k++) if (g[k] > 0) counts[k]++;
  const k = counts.indexOf(Math.max(...counts));
  const exponents = generators.filter((g) => g[k] > 0 && support(g).length > 1).map((g) => g[k]);
  return { k, exponent: exponents.sort((s, t) => s - t)[exponents.length >> 1] };
}

/** It remembers the parts in disjoint variables, which come again and again. */
export class Pivoting {
  private readonly known = new Map<number, (readonly [Generators, Terms])[]>();

  kPolynomial(generators: Generators, budget: Budget): Terms {
    return disjointParts(generators, budget).reduce(
      (product, part) => plusProduct(new Map(), product, this.ofPart(part, budget), budget),
      power(0n),
    );
  }

  private ofPart(part: Generators, budget: Budget): Terms {
    if (part.length === 1) return plusProduct(power(0n), power(0n), power(totalDegree(part[0]), -1n), budget);
    const alike = memo(this.known, hashDegree(part.map(hashDegree)), () => []);
    const found = alike.find(([other]) => sameGenerators(other, part));
    if (found) return found[1];
    // The price is high because the part is kept.
    budget.spend(2000 + 20 * part.length * part[0].length);
    const { k, exponent } = pivotOf(part);
    const pivot: Degree = withExponent(
      part[0].map(() => 0),
      k,
      exponent,
    );
    const withPivot = inStandardOrder([...part.filter((g) => g[k] < exponent), pivot]);
    const colon = minimalGenerators(
      part.map((g) => (g[k] > 0 ? withExponent(g, k, Math.max(0, g[k] - exponent)) : g)),
      budget,
    );
    const [sum, quotient] = [withPivot, colon].map((generators) => this.kPolynomial(generators, budget));
    const terms = plusProduct(sum, power(BigInt(exponent)), quotient, budget);
    alike.push([part, terms]);
    return terms;
  }
}
