import { createReadStream } from 'node:fs';
import { utf16Of } from '../../src-core/language/syntax/decode';
import { isError, pastLimit, type Diagnostic } from '../../src-core/language/syntax/diagnostics';
import { locate, type Located } from '../../src-core/language/syntax/positions';
import { contains } from '../../src-core/language/syntax/tree';
import { NEEDS_REFUSED_IDEAL, parametersOf, titleOf } from '../../src-core/language/table';
import { widest } from '../../src-core/render/formats/latex/page';
import { rowsOf, type RowSource } from '../../src-core/tables/row';
import { readInput, showDiagnostics, unreadable, type InputOptions } from './input';

/** A row to compute, and the place in the file of an error that it may have. */
export interface Pending {
  readonly source: RowSource;
  locate(error: Diagnostic): Located;
}

/** The rows of a file, as they become known. */
export interface TableInput {
  /** In parts, each of which is there at once. */
  readonly rows: AsyncIterable<Iterable<Pending>> | Iterable<Iterable<Pending>>;
  readonly parameters: readonly string[];
  /** Infinite if it is not known. */
  readonly count: number;
  /** Zero if it is not known. */
  readonly nameWidth: number;
}

/** The rows of the file's `table` lines, or if there are none a row for each ideal. */
export function idealRows(file: string, options: InputOptions): TableInput {
  const { text, diagnostics: found, tables, definitions, failure } = readInput(file, options, true);
  // A row has its own warning of a gap.
  const diagnostics = found.filter(
    ({ code, start }) => code !== 'index-gap' || !tables.some(({ statement }) => contains(statement, start)),
  );
  // An ideal that is past a limit spoils only the rows that need it.
  const wrong =
    diagnostics.some((found) => isError(found) && found.code !== 'past-limit') || tables.some(({ source }) => !source);
  const lacking =
    definitions.length + tables.length === 0 ||
    (options.ideal !== undefined && !definitions.some(({ name }) => name === options.ideal));
  showDiagnostics(
    file,
    text,
    wrong || lacking ? diagnostics : diagnostics.filter((found) => !isError(found) || tables.length > 0),
  );
  if (wrong || lacking) throw failure!;
  const at =
    (start?: number) =>
    (error: Diagnostic): Located =>
      locate(text, [{ ...error, start: start ?? error.start }])[0];
  if (tables.length > 0 && options.ideal === undefined) {
    const sources = tables.map(({ source }) => source!);
    function* all(): Generator<Pending> {
      for (const table of sources) for (const source of rowsOf(table)) yield { source, locate: at() };
    }
    return {
      rows: [all()],
      parameters: [...new Set(sources.flatMap(parametersOf))],
      count: tables.reduce((sum, { rowCount }) => sum + rowCount, 0),
      nameWidth: widest(sources.map((source) => titleOf(source).length)),
    };
  }
  const chosen = definitions.filter(({ name }) => (options.ideal ?? name) === name);
  const rows = chosen.map(({ name, ideal, statement }): Pending => {
    const own = ideal ? undefined : diagnostics.find((found) => isError(found) && contains(statement, found.start));
    const source = { name, ideal: ideal ?? own ?? pastLimit(statement, NEEDS_REFUSED_IDEAL) };
    return { source, locate: at(own?.start ?? statement.start) };
  });
  return { rows: [rows], parameters: [], count: rows.length, nameWidth: widest(chosen.map(({ name }) => name.length)) };
}

/** A graph within the limit on variables has a far shorter line. The rest of a longer one is not kept. */
const LONGEST_LINE = 100_000;

/** The lines of a stream, in parts as they arrive. */
async function* linesOf(file: string): AsyncGenerator<string[]> {
  let [decoder, rest]: [TextDecoder | undefined, string] = [undefined, ''];
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(utf16Of(chunk) ?? 'utf-8');
      // A carriage return at the end may be half of a line end.
      const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n|\n|\r(?!$)/);
      rest = lines.pop()!.slice(0, LONGEST_LINE);
      yield lines;
    }
  } catch (error) {
    throw unreadable(file, error);
  }
  yield [rest];
}

/** A row for each line of graph6. Blank lines are passed over. */
export function graphRows(file: string, { char: characteristic = 0 }: InputOptions): TableInput {
  async function* rows(): AsyncGenerator<Pending[]> {
    let count = 0;
    for await (const lines of linesOf(file)) {
      yield lines.flatMap((written) => {
        const line = ++count;
        const graph6 = written.trim().replace(/^>>graph6<</, '');
        const located = ({ code, message, reason, start }: Diagnostic): Located => ({
          code,
          severity: 'error',
          message,
          reason,
          line,
          column: written.lastIndexOf(graph6) + start + 1,
        });
        return graph6 ? { source: { name: graph6, graph6, characteristic }, locate: located } : [];
      });
    }
  }
  return { rows: rows(), parameters: [], count: Infinity, nameWidth: 0 };
}
