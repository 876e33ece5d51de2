import { readGraph6 } from '../ideal/graph6';
import { graphIdeal } from '../ideal/graphs';
import type { Ideal } from '../ideal/ideal';
import { summaryOf, type Summary } from '../koszul/facts';
import { bindingsOf, NO_BINDINGS } from '../language/loops';
import { gapIn, vertexNames } from '../language/rings';
import { diagnostic, diagnosticOf, pastLimit, type Diagnostic } from '../language/syntax/diagnostics';
import { idealOfRow, titleOf, type TableSource } from '../language/table';
import { orRefusal, Refusal, type Budget } from '../limits';
import { Study } from '../study';

/** One ideal of a table. It is plain data, and is the object that `sylvan table --json` prints. */
export interface Row extends Partial<Omit<Summary, 'multiplicity' | 'hilbertFunction'>> {
  readonly name: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly variableCount?: number;
  readonly multiplicity?: string;
  readonly characteristic?: number;
  /** Why its numbers may not be those that were meant. */
  readonly warning?: string;
  /** Why it has no numbers. */
  readonly refused?: string;
}

/** Where a row's ideal comes from: a line of a table, a line of graph6, or a definition. */
export type RowSource = { readonly name: string } & (
  | { readonly table: TableSource; readonly parameters: Row['parameters'] }
  | { readonly graph6: string; readonly characteristic: number }
  | { readonly ideal: Ideal | Diagnostic }
);

/** A row, and the error that refused it. The error's place is in the text of its table, or in its line of graph6. */
export interface RowResult {
  readonly row: Row;
  readonly error?: Diagnostic;
}

function idealOfGraph(text: string, characteristic: number, budget: Budget): Ideal | Diagnostic {
  const graph = readGraph6(text);
  if ('flaw' in graph) return diagnostic('bad-argument', { start: graph.offset, end: graph.offset }, graph.flaw);
  const { vertexCount, joined } = graph;
  return {
    name: 'I',
    ring: { variables: vertexNames(1, vertexCount), characteristic },
    generators: graphIdeal(vertexCount, joined, vertexCount, budget),
  };
}

export function idealOf(source: RowSource, budget: Budget): Ideal | Diagnostic {
  if ('ideal' in source) return source.ideal;
  if ('graph6' in source) return idealOfGraph(source.graph6, source.characteristic, budget);
  return idealOfRow(source.table, new Map(Object.entries(source.parameters)), budget);
}

/** What is known of a row before it is computed. */
export function blankRow(source: RowSource): Row {
  const { characteristic } =
    'table' in source
      ? source.table.ring
      : 'graph6' in source
        ? source
        : 'ring' in source.ideal
          ? source.ideal.ring
          : {};
  return { name: source.name, parameters: 'table' in source ? source.parameters : {}, characteristic };
}

export function refusedRow(source: RowSource, error: Diagnostic): RowResult {
  return { row: { ...blankRow(source), refused: error.message }, error };
}

/** The refusal of a row as a whole. */
export function errorOfRow(source: RowSource, refusal: Refusal): Diagnostic {
  return pastLimit('table' in source ? source.table.statement.expression : { start: 0, end: 0 }, refusal);
}

export function computeRow(source: RowSource, budget: Budget): RowResult {
  const result = orRefusal((): RowResult => {
    const ideal = idealOf(source, budget);
    if ('code' in ideal) return refusedRow(source, ideal);
    const { hilbertFunction: _, ...summary } = summaryOf(new Study(ideal, budget));
    return {
      row: {
        ...blankRow(source),
        variableCount: ideal.ring.variables.length,
        ...summary,
        multiplicity: String(summary.multiplicity),
        characteristic: ideal.ring.characteristic,
        warning: 'table' in source && source.table.inferred ? gapIn(ideal.ring) : undefined,
      },
    };
  });
  return result instanceof Refusal ? refusedRow(source, errorOfRow(source, result)) : result;
}

/** The rows of a table, one by one. The bounds of an inner loop can be wrong at a later value of an outer one, and that error is the last row. */
export function* rowsOf(table: TableSource): Generator<RowSource> {
  const name = titleOf(table);
  try {
    for (const bindings of bindingsOf(table.statement.loops, NO_BINDINGS))
      yield { name, table, parameters: Object.fromEntries(bindings) };
  } catch (error) {
    yield { name, ideal: diagnosticOf(error, table.statement) };
  }
}
