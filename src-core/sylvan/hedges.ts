/**
 * This file lists the shrubberies and the stake sets of a complex (Definition 2.2), with their weights and the sum Δ of
 * those (Definition 2.8). It also computes the circuit, the shrub and the hedge rim of a face (Definition 2.4).
 */
import { addChain, boundary, boundaryColumn, chainOf, type Chain } from '../koszul/chain';
import type { Complex } from '../koszul/complex';
import { faceSize, type Face } from '../koszul/face';
import type { Budget } from '../limits';
import { QQ } from '../linear/field';
import { absoluteDeterminant, latticeBasis, product, transpose, type IntegerMatrix } from '../linear/integer-matrix';
import { numerator, type Scalar } from '../linear/scalar';
import { Echelon, lastIndex, sparse } from '../linear/sparse';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { boundaryMatrix } from './boundary-matrix';

/** A shrubbery or a stake set, with the square of its determinant: 1 unless there is torsion. */
export interface Choice {
  readonly faces: readonly Face[];
  readonly weight: bigint;
}

/** Choices, listed lazily, and Δ, the sum of their weights. */
export interface Choices {
  readonly delta: bigint;
  all(): Iterable<Choice>;
}

/** The hedges for ∂ on the faces of one size: any shrubbery of that size, with any stake set of the size below. */
export interface Hedges {
  readonly shrubberies: Choices;
  readonly stakeSets: Choices;
}

function rank(vectors: IntegerMatrix, budget: Budget): number {
  const echelon = new Echelon(QQ);
  for (const vector of vectors) {
    budget.spend(20 + 2 * vector.length);
    const indices = vector.flatMap((x, index) => (x === 0n ? [] : [index]));
    const values = indices.map((index) => QQ.multiply(1, Number(vector[index])));
    echelon.add(sparse(indices, values), budget);
  }
  return echelon.rank;
}

/** The sets of `size` vectors that are a basis, in lexicographic order. */
function* bases(vectors: IntegerMatrix, size: number, study: Study, chosen: number[] = []): Generator<number[]> {
  if (chosen.length === size) return yield chosen;
  const taken = chosen.map((index) => vectors[index]);
  for (let next = (chosen.at(-1) ?? -1) + 1; rank([...taken, ...vectors.slice(next)], study.budget) === size; next++) {
    if (rank([...taken, vectors[next]], study.budget) > taken.length)
      yield* bases(vectors, size, study, [...chosen, next]);
  }
}

/** The bases among vectors of full rank, each weighted by (det / unit)². Cauchy–Binet gives the sum at once. */
function choices(study: Study, faces: readonly Face[], vectors: IntegerMatrix, size: number, unit: bigint): Choices {
  return {
    delta: absoluteDeterminant(product(transpose(vectors), vectors), study.budget) / unit ** 2n,
    *all() {
      for (const places of bases(vectors, size, study)) {
        const minor = places.map((place) => vectors[place]);
        const determinant = absoluteDeterminant(minor, study.budget) / unit;
        yield { faces: places.map((place) => faces[place]), weight: determinant ** 2n };
      }
    },
  };
}

/** Determinants are taken in a basis of the integral boundaries, as the paper defines Δ. */
function findEveryHedge(study: Study, complex: Complex, size: number): Hedges {
  const { budget } = study;
  const { columns, height, stakes } = boundaryMatrix(complex, size, budget);
  if (stakes.length === 0) return oneHedge([], []);
  budget.spend(height * columns.length);
  const boundaries = columns.map(({ indices, values }) =>
    Array.from({ length: height }, (_, row) => numerator(values[indices.indexOf(row)] ?? 0)),
  );
  const integral = transpose(latticeBasis(boundaries, budget));
  const unit = absoluteDeterminant(
    stakes.map((stake) => integral[stake]),
    budget,
  );
  const onStakes = boundaries.map((column) => stakes.map((stake) => column[stake]));
  return {
    shrubberies: choices(study, complex.faces(size, budget), onStakes, stakes.length, unit),
    stakeSets: choices(study, complex.faces(size - 1, budget), integral, stakes.length, 1n),
  };
}

function only(faces: readonly Face[]): Choices {
  return { delta: 1n, all: () => [{ faces, weight: 1n }] };
}

const known = oncePer<Complex, Hedges[]>(() => []);

export function everyHedge(study: Study, complex: Complex, size: number): Hedges {
  return (known(complex)[size] ??= findEveryHedge(study, complex, size));
}

export function oneHedge(stakes: readonly Face[], shrubbery: readonly Face[]): Hedges {
  return { shrubberies: only(shrubbery), stakeSets: only(stakes) };
}

/** The chain in a shrubbery whose boundary agrees with the given chain on the given faces. */
function filling({ field, budget }: Study, shrubbery: readonly Face[], on: readonly Face[], chain: Chain): Chain {
  const rows = new Map(on.map((face, place) => [face, place]));
  const echelon = new Echelon(field);
  budget.spend(100 + 50 * shrubbery.length);
  shrubbery.forEach((face, place) => {
    const { indices, values } = boundaryColumn(field, face, rows);
    echelon.add({ indices: [place - shrubbery.length, ...indices], values: [1, ...values] }, budget);
  });
  const terms = [...chain].filter(([face]) => rows.has(face));
  const wanted = sparse(
    terms.map(([face]) => rows.get(face)!),
    terms.map(([, x]) => field.multiply(-1, x)),
  );
  const rest = echelon.remainder(wanted, budget);
  if (lastIndex(rest) >= 0) throw new Error('The faces are not a hedge.');
  return new Map<Face, Scalar>(rest.indices.map((index, at) => [shrubbery[index + shrubbery.length], rest.values[at]]));
}

/** ζ_T(τ): the one cycle τ − t with t in the span of the shrubbery. */
export function circuit(study: Study, complex: Complex, shrubbery: readonly Face[], face: Face): Chain {
  const below = complex.faces(faceSize(face) - 1, study.budget);
  const t = filling(study, shrubbery, below, boundary(study.field, chainOf(face)));
  return addChain(study.field, chainOf(face), -1, t);
}

/** The shrub of a stake: the one chain in the shrubbery whose boundary is 1 on that stake and 0 on the others. */
export function shrub(study: Study, stakes: readonly Face[], shrubbery: readonly Face[], stake: Face): Chain {
  return filling(study, shrubbery, stakes, chainOf(stake));
}

/** r(τ): the one chain off the stakes that differs from τ by a boundary. */
export function hedgeRim(study: Study, complex: Complex, stakes: readonly Face[], face: Face): Chain {
  const cofaces = complex.faces(faceSize(face) + 1, study.budget);
  return addChain(
    study.field,
    chainOf(face),
    -1,
    boundary(study.field, filling(study, cofaces, stakes, chainOf(face))),
  );
}
