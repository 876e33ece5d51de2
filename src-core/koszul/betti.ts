import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { standardOrder } from '../ideal/order';
import { QQ, type Field } from '../linear/field';
import { absolute, denominator, numerator } from '../linear/scalar';
import { memo, oncePer } from '../memo';
import type { Study } from '../study';
import { syzygiesBySweep } from './betti-sweep';
import type { Complex } from './complex';
import { homology } from './homology';
import { MayerVietoris } from './mayer-vietoris';

/** A degree b with β_(i,b) = dim H̃_(i−1)(K^b I) > 0. */
export interface BettiDegree {
  readonly degree: Degree;
  readonly rank: number;
}

/** The Betti degrees of each F_i: F_0 in the order of the generators, the others in the standard order. */
export type BettiNumbers = readonly (readonly BettiDegree[])[];

const candidates = oncePer((study: Study): MayerVietoris => {
  study.budget.task = 'Finding the Betti numbers';
  return new MayerVietoris(study.ideal.generators, study.budget);
});

/** Only neighbouring indices can cancel, so without any a bound is the Betti number over every field. */
function mayCancel(bound: readonly number[]): boolean {
  for (let i = 1; i < bound.length; i++) if (bound[i] > 0 && bound[i - 1] > 0) return true;
  return false;
}

function syzygiesByHomology(study: Study): BettiDegree[][] {
  const { degrees, modules, ranks, mixed } = candidates(study);
  const known = new Map<Complex, number[]>();
  const homologyAt = (degree: Degree): number[] => {
    const complex = study.koszul(degree);
    return memo(known, complex, () => homology(complex, study.field, study.budget));
  };
  const syzygies: BettiDegree[][] = [];
  const add = (i: number, degree: Degree, rank: number): void => {
    while (rank > 0 && syzygies.length < i) syzygies.push([]);
    if (rank > 0 && i > 0) syzygies[i - 1].push({ degree, rank });
  };
  standardOrder(degrees).forEach((id) => {
    const degree = degrees[id];
    const bound = mixed.get(id);
    if (!bound) add(modules[id], degree, ranks[id]);
    else (mayCancel(bound) ? homologyAt(degree) : bound).forEach((rank, i) => add(i, degree, rank));
  });
  return syzygies;
}

export const bettiNumbers = oncePer((study: Study): BettiNumbers => {
  const { generators } = study.ideal;
  study.budget.task = 'Finding the Betti numbers';
  study.budget.spend(300 * generators.length);
  const syzygies = study.variables.length <= 3 ? syzygiesBySweep(generators) : syzygiesByHomology(study);
  return [generators.map((degree) => ({ degree, rank: 1 })), ...syzygies].filter((module) => module.length > 0);
});

export function totals(betti: BettiNumbers): number[] {
  return betti.map((module) => module.reduce((sum, { rank }) => sum + rank, 0));
}

const places = oncePer<Study, DegreeIndex[]>(() => []);

/** The place of each Betti degree of F_i. */
export function bettiPlaces(study: Study, i: number): DegreeIndex {
  return (places(study)[i] ??= new DegreeIndex(bettiNumbers(study)[i]?.map(({ degree }) => degree)));
}

/** A prime p, and a degree whose Betti numbers over ZZ/p are not those over QQ. */
export interface Torsion {
  readonly prime: number;
  readonly degree: Degree;
}

/** Trial division stops here; the factors of pivots are far smaller in practice. */
const LARGEST_TRIAL = 100_000n;

function primeFactors(n: bigint): number[] {
  const primes = [];
  for (let p = 2n; n > 1n && p <= LARGEST_TRIAL; p++) {
    if (n % p === 0n) primes.push(Number(p));
    while (n % p === 0n) n /= p;
  }
  return primes;
}

/**
 * The primes below 100,000 where the Betti numbers differ from the rational ones.
 * An elimination over QQ is valid modulo every prime that divides no pivot, so only the others are tried.
 */
export const torsion = oncePer((study: Study): Torsion[] => {
  if (study.variables.length <= 3) return [];
  const { degrees, mixed } = candidates(study);
  const found = new Map<number, Degree>();
  const suspects = new Set<number>();
  const watched: Field = {
    ...QQ,
    inverse(x) {
      if (x !== 1 && x !== -1) primeFactors(absolute(numerator(x)) * denominator(x)).forEach((p) => suspects.add(p));
      return QQ.inverse(x);
    },
  };
  mixed.forEach((bound, id) => {
    if (!mayCancel(bound)) return;
    const degree = degrees[id];
    const complex = study.koszul(degree);
    suspects.clear();
    const rational = homology(complex, watched, study.budget).join();
    for (const p of suspects) {
      if (!found.has(p) && homology(complex, study.over(p).field, study.budget).join() !== rational)
        found.set(p, degree);
    }
  });
  return [...found].map(([prime, degree]) => ({ prime, degree })).sort((a, b) => a.prime - b.prime);
});
