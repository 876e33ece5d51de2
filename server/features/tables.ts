import type { Table } from '../../src-core/language/analysis';
import { bindingsText } from '../../src-core/language/loops';
import { parametersOf, type TableSource, titleOf } from '../../src-core/language/table';
import { TABLE_WRITERS } from '../../src-core/render/formats/table';
import { CUT_SHORT } from '../../src-core/render/words/columns';
import { blankRow, type Row } from '../../src-core/tables/row';
import type { Context } from '../context';
import { type Model, troubleOf } from '../model';
import type { Focus, IdealPlace, Rows } from '../protocol';
import { isStopped, type Outcome, STALE } from '../work/outcome';
import { type OpenTable } from '../work/topic';
import { hashGenerators } from '../work/topics';
import { type Viewer } from '../work/viewer';
import { type Answer, Work } from '../work/work';

/** Rows come to the panel in parts, this many milliseconds apart. */
const PACE = 120;

export function placeOfTable({ document, analysis }: Model, table: Table): IdealPlace {
  return { uri: document.uri, name: '', occurrence: analysis.tables.indexOf(table), table: true };
}

export function tableOf({ analysis: { tables } }: Model, { occurrence }: IdealPlace): Table | undefined {
  return tables[occurrence] ?? tables.at(-1);
}

/** The table whose line is the last statement before an offset, or the first table of a file with no ideal. */
export function tableAt({ analysis: { tables, statements, definitions } }: Model, offset: number): Table | undefined {
  const above = statements.findLast(({ start }) => start <= offset);
  return tables.find(({ statement }) => statement === above) ?? (definitions.length === 0 ? tables[0] : undefined);
}

/** A table for the panel, with the ideal of one of its rows if that is asked for. */
export async function focusOnTable(
  viewer: Viewer,
  model: Model,
  table: Table,
  row: number | undefined,
  { engine }: Context,
): Promise<Focus> {
  const place = placeOfTable(model, table);
  const { source, rowCount, pending } = table;
  if (!source || pending) return { place: { ...place, row }, trouble: troubleOf(model, table) };
  const open = engine.topics.showTable(viewer, source, place.uri);
  const found = {
    place,
    table: {
      id: open.id,
      title: titleOf(source),
      parameters: parametersOf(source),
      cutShort: rowCount > open.rows.length,
    },
  };
  const chosen = open.rows[row ?? -1];
  if (!chosen) {
    viewer.ideal = undefined;
    return found;
  }
  const { value, problem } = await engine.idealOfRow(viewer, open, row!);
  if (problem || viewer.table !== open) return { ...found, trouble: problem?.message };
  viewer.ideal = engine.topics.ofIdeal(value);
  const values = bindingsText(Object.entries(blankRow(chosen).parameters));
  return {
    ...found,
    place: { ...place, row },
    row: values,
    idealId: viewer.ideal.id,
    fingerprint: hashGenerators(value.generators),
  };
}

function rowsNow(table: OpenTable, answers: readonly Answer<Row>[]): Rows {
  const rows = answers.map((answer, place) => {
    if (answer instanceof Work) return { ...blankRow(table.rows[place]), pending: true as const };
    return answer.value ?? { ...blankRow(table.rows[place]), refused: answer.problem.message };
  });
  const outcomes = answers.filter((answer): answer is Outcome<Row> => !(answer instanceof Work));
  return { rows, done: outcomes.length, stopped: outcomes.some(({ problem }) => isStopped(problem?.reason)) };
}

/** The rows, once more are done than the `known` ones, or all are. */
export async function rowsBeyond(
  table: OpenTable,
  known: number,
  { engine, host, token }: Context,
): Promise<Outcome<Rows>> {
  token?.onCancellationRequested(() => engine.stopRows(table));
  for (let first = known < 0; ; first = false) {
    if (!first) await new Promise<void>((resolve) => host.after(PACE, resolve));
    if (token?.isCancellationRequested || !engine.topics.current.has(table)) return { problem: STALE };
    const value = rowsNow(table, engine.rowsOf(table));
    if (value.done > known || value.done === table.rows.length) return { value };
  }
}

/** The whole table as text, for a client without the panel. */
export async function tableText(
  source: TableSource,
  rowCount: number,
  uri: string,
  context: Context,
): Promise<Outcome<string>> {
  const { topics } = context.engine;
  const { value, problem } = await rowsBeyond(topics.showTable(topics.viewer(), source, uri), Infinity, context);
  if (problem) return { problem };
  const { head, lines } = TABLE_WRITERS.text({ parameters: parametersOf(source), nameWidth: titleOf(source).length });
  const foot = rowCount > value.rows.length ? [CUT_SHORT] : [];
  return { value: [...head, ...value.rows.flatMap(lines), ...foot, ''].join('\n') };
}
