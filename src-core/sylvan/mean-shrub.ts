/**
 * This file applies the canonical σ, which is the weighted mean of the shrubs of Definition 2.4 over all hedges. It
 * keeps chains as whole numbers over one denominator. The mean does not depend on the names of the vertices, so
 * isomorphic complexes share it.
 */
import type { Chain } from '../koszul/chain';
import type { Complex, Complexes } from '../koszul/complex';
import { type Face, minus, vertex, verticesOf } from '../koszul/face';
import { imageOf, relabelled, type Relabelling } from '../koszul/relabelling';
import { denominator, gcd, numerator } from '../linear/scalar';
import { oncePer } from '../memo';
import { Study } from '../study';
import { type Pseudoinverse, pseudoinverse } from './pseudoinverse';

/** The numerators of a chain whose denominator is kept elsewhere. Some may be zero. */
export type Numerators = Map<Face, bigint>;

export function addTerm(chain: Numerators, face: Face, x: bigint): void {
  const old = chain.get(face);
  chain.set(face, old === undefined ? x : old + x);
}

export function boundaryOf(chain: Numerators): Numerators {
  const image: Numerators = new Map();
  for (const [face, x] of chain)
    verticesOf(face).forEach((k, place) => addTerm(image, minus(face, vertex(k)), place % 2 === 0 ? x : -x));
  return image;
}

/** The denominators of the ∂⁺ that have been used. Each divides a determinant of one complex, and every denominator in a descent divides a product of them. */
export const shrubDenominators = oncePer<Complexes, Set<bigint>>(() => new Set());

/** ∂⁺ into the faces of one size. */
export class MeanShrub {
  readonly denominator: bigint;
  private readonly inverse: Pseudoinverse;
  private readonly places: ReadonlyMap<Face, number>;
  /** The model's faces of this size, as this complex has them. */
  private readonly cofaces: readonly { face: Face; odd: boolean }[];

  constructor(
    private readonly study: Study,
    private readonly relabelling: Relabelling,
    size: number,
  ) {
    const { model, back } = relabelling;
    this.inverse = pseudoinverse(model, size, study.budget);
    this.denominator = this.inverse.denominator;
    shrubDenominators(study.complexes).add(this.denominator);
    this.places = size === 0 ? new Map() : model.list(size - 1, study.budget).places;
    this.cofaces = model.faces(size, study.budget).map((face) => imageOf(face, back));
    study.budget.spend(300 + 60 * this.cofaces.length);
  }

  /** The numerators of ∂⁺ of a chain, times `scale`. `bits` is about the length of the chain's own. */
  of(chain: Numerators, scale: bigint, bits: number): Numerators {
    const { cofaces, inverse, places } = this;
    const image: Numerators = new Map();
    if (cofaces.length === 0) return image;
    const listed = new Array<bigint>(places.size).fill(0n);
    chain.forEach((x, own) => {
      if (x === 0n) return;
      const { face, odd } = imageOf(own, this.relabelling.there);
      listed[places.get(face)!] = odd ? -x : x;
    });
    const shrub = inverse.of(listed, scale, sumWork(bits), this.study.budget);
    for (let at = 0; at < shrub.length; at++)
      if (shrub[at] !== 0n) image.set(cofaces[at].face, cofaces[at].odd ? -shrub[at] : shrub[at]);
    return image;
  }
}

/** The units of work in one sum of numerators of so many bits. */
export function sumWork(bits: number): number {
  return 7 + bits / 200;
}

const known = oncePer<Complex, { relabelling?: Relabelling; shrubs: MeanShrub[] }>(() => ({ shrubs: [] }));

export function meanShrub(study: Study, complex: Complex, size: number): MeanShrub {
  const own = known(complex);
  return (own.shrubs[size] ??= new MeanShrub(study, (own.relabelling ??= relabelled(study, complex)), size));
}

/** Chains over one denominator. */
export interface Fractions {
  readonly chains: readonly Numerators[];
  readonly denominator: bigint;
}

/** (1 − ∂∂⁺) of chains on faces of one size, in lowest terms. Of a cycle it is the harmonic one in its class. */
export function meanRims(study: Study, complex: Complex, size: number, chains: readonly Chain[]): Fractions {
  const scale = chains.flatMap((chain) => [...chain.values()].map(denominator)).reduce(leastMultiple, 1n);
  const shrub = meanShrub(study, complex, size + 1);
  let common = scale * shrub.denominator;
  const rims = chains.map((chain) => {
    const terms = new Map([...chain].map(([face, x]) => [face, (numerator(x) * scale) / denominator(x)]));
    const rim = boundaryOf(shrub.of(terms, -1n, 0));
    for (const [face, x] of terms) addTerm(rim, face, x * shrub.denominator);
    study.budget.spend(20 * size * rim.size);
    for (const x of rim.values()) if (common > 1n && x % common !== 0n) common = gcd(common, x);
    return rim;
  });
  for (const rim of rims) rim.forEach((x, face) => (x === 0n ? rim.delete(face) : rim.set(face, x / common)));
  return { chains: rims, denominator: (scale * shrub.denominator) / common };
}

export function leastMultiple(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}
