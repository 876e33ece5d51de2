import { splittingOf } from '../../src-core/kinds';
import { bettiNumbers } from '../../src-core/koszul/betti';
import { faceSize } from '../../src-core/koszul/face';
import { siteAt } from '../../src-core/koszul/lattice';
import { inLowestTerms } from '../../src-core/linear/scalar';
import { deltaAt, fences, positionOf } from '../../src-core/sylvan/fences';
import { matricesFrom } from '../../src-core/sylvan/matrices';

/** Every sylvan matrix between comparable Betti degrees, zero or not. */
export function allMatrices(study, kind = 'canonical') {
  return bettiNumbers(study).flatMap((module, i) =>
    i === 0 ? [] : module.flatMap(({ degree }) => matricesFrom(splittingOf(study, kind), i, degree)),
  );
}

/** Each entry of a block, with its place. */
export function entriesOf({ to, from, rows, columns, entries }) {
  return rows.flatMap((row, r) => columns.map((column, c) => ({ to, from, row, column, value: entries[r][c] })));
}

export function sum(field, terms) {
  return [...terms].reduce(field.add, 0);
}

/** The definition: Σ w_φ / Δ_λ over the chain-link fences of one path. */
export function byFences(splitting, path, row, column) {
  const { field } = splitting.study;
  const delta = path.reduce(
    (product, degree, place) =>
      product * deltaAt(splitting, siteAt(splitting.study, degree), faceSize(column), positionOf(place, path.length)),
    1n,
  );
  const weights = [...fences(splitting, path, row, column)].map(({ weight }) => weight);
  return field.multiply(sum(field, weights), field.inverse(inLowestTerms(delta, 1n)));
}
