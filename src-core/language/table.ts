import type { Ideal, Ring } from '../ideal/ideal';
import { Refusal, type Budget } from '../limits';
import { calculate } from './calculation';
import { reporting, type Environment, type Value } from './environment';
import { apart, evaluate } from './evaluate';
import type { Bindings } from './loops';
import { scopeOf } from './scope';
import { isError, pastLimit, type Diagnostic } from './syntax/diagnostics';
import { inferredNaming, type DigitReading } from './syntax/naming';
import type { Expression, TableStatement } from './syntax/tree';

/** A `table` line with all that its rows depend on. It is plain data, so a worker can compute a row from it alone. */
export interface TableSource {
  readonly text: string;
  readonly statement: TableStatement;
  /** The ring in force. If it is inferred, only its field counts, since each row infers its own variables. */
  readonly ring: Ring;
  readonly inferred: boolean;
  readonly reading: DigitReading | undefined;
  /** The ideals that it refers to, by name. */
  readonly values: ReadonlyMap<string, Value>;
}

export const NEEDS_REFUSED_IDEAL = new Refusal('unsupported', 'This row needs an ideal that could not be computed.');

/** The expression of a table, on one line. */
export function titleOf({ text, statement: { expression } }: TableSource): string {
  return text
    .slice(expression.start, expression.end)
    .replace(/(#|--|\/\/).*/g, '')
    .replace(/\s+/g, ' ');
}

export function parametersOf({ statement }: TableSource): string[] {
  return statement.loops.map(({ name }) => name.name);
}

/** The value of a row's expression. */
export function evaluateRow(expression: Expression, environment: Environment): Value {
  return reporting(environment, expression, () => evaluate(expression, apart([expression], environment))) ?? {};
}

/** I, or else the first of J, J2, J3, … that is free, so that a row of I^k is never taken for I itself. */
function nameOfRow(ring: Ring, values: TableSource['values']): string {
  for (let place = 0; ; place++) {
    const name = ['I', 'J'][place] ?? `J${place}`;
    if (!values.has(name) && !ring.variables.includes(name)) return name;
  }
}

/** The ideal of a row, or the error that it has. */
export function idealOfRow(source: TableSource, bindings: Bindings, budget: Budget): Ideal | Diagnostic {
  const { text, statement, inferred, reading, values } = source;
  const declared = scopeOf(source.ring);
  const diagnostics: Diagnostic[] = [];
  budget.task = 'Reading this row';
  const { ring, generators } = evaluateRow(statement.expression, {
    text,
    scope: inferred ? { ...declared, inferred, reading, naming: inferredNaming(reading) } : declared,
    bindings,
    diagnostics,
    budget,
    calculator: (calculation) => calculate(calculation, budget),
    isIdeal: (name) => values.has(name),
    lookUp: ({ name }) => values.get(name),
    noteList: () => undefined,
  });
  const error = diagnostics.find(isError);
  if (!error && generators) return { name: nameOfRow(ring!, values), ring: ring!, generators };
  return error ?? pastLimit(statement.expression, NEEDS_REFUSED_IDEAL);
}
