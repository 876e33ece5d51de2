/**
 * This file checks that some matrices are a minimal free resolution of the ideal. It uses nothing of Theorem 2.15, by
 * which they were made, so it is an independent check. The proof that its four conditions suffice is in
 * docs/mathematics.md.
 */
import { isBelow, sameDegree, type Degree } from '../ideal/degree';
import { DivisorTree } from '../ideal/divisor-tree';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import { workOf, type Scalar } from '../linear/scalar';
import { accumulate, Echelon, lastIndex, type Sparse } from '../linear/sparse';
import type { Resolution } from '../resolution';
import type { Study } from '../study';

/** What the certificate establishes, in the order checked. Together they make a minimal free resolution of I. */
export const CERTIFICATE = [
  'each module has the ranks that Koszul homology gives',
  'every entry is homogeneous, and none is a nonzero constant',
  'consecutive maps compose to zero',
  'in each degree, the columns are independent modulo those of lower degrees',
] as const;

function wrongRanks(study: Study, { modules, differentials }: Resolution): string | undefined {
  const betti = bettiNumbers(study);
  if (modules.length !== betti.length) return `it has ${modules.length} modules, not ${betti.length}`;
  if (differentials.length !== Math.max(0, betti.length - 1)) return `it has ${differentials.length} maps`;
  for (const [i, module] of modules.entries()) {
    if (i > 0 && differentials[i - 1].length !== module.length) return `the map out of F_${i} has the wrong size`;
    const missing = betti[i].map(({ rank }) => rank);
    for (const { degree } of module) {
      if (!(missing[bettiPlaces(study, i).find(degree)]-- > 0))
        return `F_${i} is too large in degree ${study.label(degree)}`;
    }
    const short = missing.findIndex((count) => count > 0);
    if (short >= 0) return `F_${i} is too small in degree ${study.label(betti[i][short].degree)}`;
  }
  return undefined;
}

function composesToZero({ field, budget }: Study, column: Sparse, previous: (row: number) => Sparse): boolean {
  const sum = new Map<number, Scalar>();
  column.indices.forEach((row, at) => {
    const { indices, values } = previous(row);
    budget.spend(indices.length * (10 + workOf(column.values[at])));
    indices.forEach((index, place) => accumulate(field, sum, index, field.multiply(column.values[at], values[place])));
  });
  return sum.size === 0;
}

function dependentDegree(
  study: Study,
  i: number,
  degrees: readonly Degree[],
  columns: readonly Sparse[],
): Degree | undefined {
  const { field, budget } = study;
  const tree = new DivisorTree(degrees, budget);
  return bettiNumbers(study)[i].find(({ degree }) => {
    const reached = tree.divisors(degree, budget).sort((s, t) => s - t);
    const echelon = new Echelon(field);
    for (const c of reached) if (!sameDegree(degrees[c], degree)) echelon.add(columns[c], budget);
    return reached.some((c) => sameDegree(degrees[c], degree) && lastIndex(echelon.add(columns[c], budget)) < 0);
  })?.degree;
}

/** Why the matrices are not a minimal free resolution of the ideal, or nothing if they are one. */
export function certify(study: Study, resolution: Resolution): string | undefined {
  const ranks = wrongRanks(study, resolution);
  if (ranks) return ranks;
  study.budget.task = 'The certificate';
  const { modules, differentials } = resolution;
  const ontoIdeal: Sparse = { indices: [0], values: [1] };
  for (let i = 1; i < modules.length; i++) {
    const degrees = modules[i].map(({ degree }) => degree);
    for (const [c, column] of differentials[i - 1].entries()) {
      const place = (): string => `F_${i} in degree ${study.label(degrees[c])}`;
      if (!column.indices.every((row) => modules[i - 1][row] && isBelow(modules[i - 1][row].degree, degrees[c]))) {
        return `an entry out of ${place()} is constant or not homogeneous`;
      }
      if (!composesToZero(study, column, (row) => (i === 1 ? ontoIdeal : differentials[i - 2][row]))) {
        return `two maps do not compose to zero on ${place()}`;
      }
    }
    const dependent = dependentDegree(study, i, degrees, differentials[i - 1]);
    if (dependent) return `the columns of F_${i} in degree ${study.label(dependent)} depend on the others`;
  }
  return undefined;
}
