/**
 * This file writes the boundary map of a complex as a matrix of integers, and finds one hedge of it. A hedge
 * (Definition 2.2) is a choice of rows and columns that makes a largest invertible submatrix.
 */
import { boundaryColumn } from '../koszul/chain';
import type { Complex } from '../koszul/complex';
import type { Budget } from '../limits';
import { QQ } from '../linear/field';
import { Echelon, lastIndex, type Sparse } from '../linear/sparse';

/** ∂ on the faces of one size, and one hedge of it: rows and columns whose minor is as large as any that is not 0. */
export interface BoundaryMatrix {
  readonly columns: readonly Sparse[];
  /** The number of rows. */
  readonly height: number;
  readonly stakes: readonly number[];
  readonly shrubbery: readonly number[];
}

export function boundaryMatrix(complex: Complex, size: number, budget: Budget): BoundaryMatrix {
  const faces = size === 0 ? [] : complex.faces(size, budget);
  if (faces.length === 0) return { columns: [], height: 0, stakes: [], shrubbery: [] };
  const { places } = complex.list(size - 1, budget);
  budget.foresee(200 * places.size * faces.length);
  const columns = faces.map((face) => boundaryColumn(QQ, face, places));
  const echelon = new Echelon(QQ);
  const [stakes, shrubbery]: number[][] = [[], []];
  columns.forEach((column, place) => {
    const stake = lastIndex(echelon.add(column, budget));
    if (stake < 0) return;
    stakes.push(stake);
    shrubbery.push(place);
  });
  return { columns, height: places.size, stakes, shrubbery };
}
