/**
 * This file computes the Moore–Penrose pseudoinverse of a boundary map, exactly. By Berg's formula it is the mean over
 * all hedges that Theorem 2.15 takes at each point, with the weights of Definition 2.8.
 */
import type { Complex } from '../koszul/complex';
import type { Budget } from '../limits';
import { inverse } from '../linear/modular';
import { bitLength } from '../linear/scalar';
import type { Sparse } from '../linear/sparse';
import { oncePer } from '../memo';
import { type BoundaryMatrix, boundaryMatrix } from './boundary-matrix';

/** The product of a chain with the boundary of a face. */
function pairing({ indices, values }: Sparse, chain: readonly bigint[]): bigint {
  let sum = 0n;
  for (let at = 0; at < indices.length; at++) {
    const x = chain[indices[at]];
    if (x !== 0n) sum = values[at] === 1 ? sum + x : sum - x;
  }
  return sum;
}

/** ∂∂ᵀ∂, in the rows of the stakes and the columns of the shrubbery. */
function squareOf({ columns, height, stakes, shrubbery }: BoundaryMatrix): Float64Array {
  const rank = stakes.length;
  const places = new Int32Array(height).fill(-1);
  stakes.forEach((stake, s) => (places[stake] = s));
  const laplacian = new Int32Array(height * rank);
  for (const { indices, values } of columns)
    for (let i = 0; i < indices.length; i++)
      for (let j = 0, s = places[indices[i]]; s >= 0 && j < indices.length; j++)
        laplacian[indices[j] * rank + s] += values[i] === values[j] ? 1 : -1;
  const square = new Float64Array(rank * rank);
  for (let t = 0; t < rank; t++) {
    const { indices, values } = columns[shrubbery[t]];
    for (let at = 0; at < indices.length; at++)
      for (let s = 0; s < rank; s++) square[s * rank + t] += (values[at] as number) * laplacian[indices[at] * rank + s];
  }
  return square;
}

/**
 * ∂⁺ over QQ. It is the mean of the shrub maps of all hedges, each weighted by det(∂[S,T])², so it carries the torsion
 * weights without listing a hedge. With C the columns and R the rows of one hedge, it is Rᵀ (Cᵀ ∂ Rᵀ)⁻¹ Cᵀ. The
 * three factors are kept apart, since only the small one in the middle is dense.
 */
export class Pseudoinverse {
  readonly denominator: bigint;
  readonly bits: number;
  private readonly middle: readonly bigint[];

  constructor(
    private readonly boundary: BoundaryMatrix,
    budget: Budget,
  ) {
    const rank = boundary.stakes.length;
    budget.spend(boundary.height * rank);
    ({ numerators: this.middle, denominator: this.denominator } = inverse(squareOf(boundary), rank, budget));
    this.bits = bitLength(this.denominator);
  }

  /** The numerators of ∂⁺ of a chain, times `scale`. Both are lists over all faces of their size. A sum costs `price`. */
  of(chain: readonly bigint[], scale: bigint, price: number, budget: Budget): bigint[] {
    const { middle } = this;
    const { columns, height, stakes, shrubbery } = this.boundary;
    const weights = new Array<bigint>(height).fill(0n);
    let sums = columns.length * (columns.at(0)?.indices.length ?? 0);
    for (let t = 0, rank = stakes.length; t < rank; t++) {
      const x = pairing(columns[shrubbery[t]], chain) * scale;
      if (x === 0n) continue;
      sums += rank * (1 + this.bits / 128);
      for (let s = 0; s < rank; s++) if (middle[t * rank + s] !== 0n) weights[stakes[s]] += x * middle[t * rank + s];
    }
    budget.spend(sums * price);
    return columns.map((column) => pairing(column, weights));
  }
}

const known = oncePer<Complex, Pseudoinverse[]>(() => []);

/** Of ∂ on the faces of this size. */
export function pseudoinverse(complex: Complex, size: number, budget: Budget): Pseudoinverse {
  return (known(complex)[size] ??= new Pseudoinverse(boundaryMatrix(complex, size, budget), budget));
}
