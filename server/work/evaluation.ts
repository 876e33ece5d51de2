import type { Degree } from '../../src-core/ideal/degree';
import { analyse } from '../../src-core/language/analysis';
import { parse } from '../../src-core/language/parser';
import { Budget } from '../../src-core/limits';

/** For each definition of a file, its generators if it has operations, or the limit that they are past. */
export type Evaluation = readonly { readonly generators?: readonly Degree[]; readonly refusal?: string }[];

export function evaluateOperations(text: string, operations: Budget): Evaluation {
  const { definitions, diagnostics } = analyse(parse(text), { budget: new Budget(operations.factor), operations });
  const refusals = diagnostics.filter(({ code }) => code === 'past-limit');
  return definitions.map(({ statement: { expression, start, end }, ideal }) => {
    if (expression.kind === 'list') return {};
    return {
      generators: ideal?.generators,
      refusal: refusals.find((one) => one.start >= start && one.start < end)?.message,
    };
  });
}
