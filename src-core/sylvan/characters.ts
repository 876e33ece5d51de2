/**
 * This file gives the action of a symmetry g on each F_i modulo the variables, over QQ. It takes the part of degree b,
 * which is H̃_(i−1)(K^b) by Section 1 of the paper, to that of degree gb. So only the degrees that g fixes add to its
 * trace.
 */
import { type Degree, totalDegree } from '../ideal/degree';
import { bettiNumbers } from '../koszul/betti';
import { ascending } from '../koszul/invariants';
import { groupOf } from '../koszul/group';
import { QQ } from '../linear/field';
import type { Scalar } from '../linear/scalar';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { isSymmetric } from '../symmetry/group';
import { CharacterTable, type Summand } from '../symmetry/partitions';
import { fixes, type Permutation } from '../symmetry/permutation';
import { actionAt } from './equivariance';

/** The part of F_i in one total degree. */
interface Piece {
  readonly i: number;
  readonly degree: bigint;
}

export type Trace = Piece & { readonly trace: number };

function traceAt(study: Study, g: Permutation, i: number, b: Degree): number {
  return actionAt(study, g, i, b).reduce<Scalar>((sum, image, place) => QQ.add(sum, image[place]), 0) as number;
}

/** For each total degree that occurs in each F_i, over QQ whatever the ideal's field. */
export function tracesOf(asked: Study, g: Permutation): Trace[] {
  const study = asked.over(0);
  return bettiNumbers(study).flatMap((module, i) => {
    study.budget.task = 'Taking the traces';
    study.budget.spend(module.length * (30 + 2 * g.length));
    const traces = new Map<bigint, number>();
    for (const { degree, rank } of module) {
      const isStill = degree.every((exponent, k) => exponent === 0 || g[k] === k);
      const own = isStill ? rank : fixes(g, degree) ? traceAt(study, g, i, degree) : 0;
      const total = totalDegree(degree);
      traces.set(total, (traces.get(total) ?? 0) + own);
    }
    return [...traces.keys()].sort(ascending).map((degree) => ({ i, degree, trace: traces.get(degree)! }));
  });
}

export type Representation = Piece & { readonly summands: readonly Summand[] };

/** Each piece as a sum of irreducible representations over QQ. There are none unless every permutation is a symmetry. */
export const representationsOf = oncePer((study: Study): Representation[] => {
  const { length } = study.variables;
  if (!isSymmetric(groupOf(study))) return [];
  study.budget.task = `The character table of S_${length}`;
  const table = new CharacterTable(length, study.budget);
  const traces = table.classes.map((g) => tracesOf(study, g));
  return traces[0].map(({ i, degree }, at) => ({
    i,
    degree,
    summands: table.split(traces.map((own) => own[at].trace)),
  }));
});
