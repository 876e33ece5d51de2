/** Sorting and filtering the rows of a table. */
import { ascending } from '../../koszul/invariants';
import { valueOf } from '../../language/loops';
import { Cursor } from '../../language/syntax/cursor';
import { diagnosticOf, Mistake } from '../../language/syntax/diagnostics';
import { parseFormula } from '../../language/syntax/parse-formula';
import { namesIn } from '../../language/syntax/tree';
import type { Row } from '../../tables/row';
import type { Cell, Column } from '../words/columns';

/** A cell as a number to compare: a list of Betti numbers by their sum. A row without numbers has none. */
function sizeOf(cell: Cell): bigint | undefined {
  if (cell === undefined) return undefined;
  return BigInt(typeof cell === 'object' ? cell.reduce((s, t) => s + t, 0) : cell);
}

/** Rows that lack the column come last in both directions, and equal rows keep their order. */
export function sortedBy<T>(items: readonly T[], cell: (item: T) => Cell, descending: boolean): T[] {
  return items.toSorted((s, t) => {
    const [a, b] = [sizeOf(cell(s)), sizeOf(cell(t))];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return descending ? ascending(b, a) : ascending(a, b);
  });
}

const RELATIONS: Readonly<Record<string, readonly number[]>> = {
  '<=': [-1, 0],
  '>=': [0, 1],
  '!=': [-1, 1],
  '==': [0],
  '=': [0],
  '<': [-1],
  '>': [1],
};

/** One side of a condition: a formula as in a loop, over the names of the columns. */
function side(text: string, columns: readonly Column[]): (row: Row) => number | undefined {
  const cursor = new Cursor(text);
  const formula = parseFormula(cursor, 'syntax');
  if (formula && !cursor.at('end')) cursor.expected('a comparison, or a comma');
  if (!formula || !cursor.at('end')) throw new Mistake('syntax', cursor, cursor.diagnostics[0].message);
  const named = namesIn(formula).map(({ name }): [string, Column] => {
    const column =
      columns.find(({ short }) => short === name) ??
      columns.find(({ short }) => short.toLowerCase() === name.toLowerCase());
    if (column) return [name, column];
    throw new Mistake(
      'syntax',
      formula,
      `There is no column ${name}. The columns are ${columns.map(({ short }) => short).join(', ')}.`,
    );
  });
  return (row) => {
    const values = named.map(([name, column]): [string, number] => [name, Number(sizeOf(column.of(row)) ?? NaN)]);
    return values.some(([, value]) => Number.isNaN(value)) ? undefined : valueOf(formula, new Map(values), 'syntax');
  };
}

/** It is undecided for a row that lacks one of its numbers. */
function condition(text: string, columns: readonly Column[]): (row: Row) => boolean | undefined {
  const negated = /^\s*(not\s|!(?!=))/.exec(text)?.[0] ?? '';
  const [left, relation = '!=', right = '0', more] = text.slice(negated.length).split(/(<=|>=|!=|==|=|<|>)/);
  if (more) throw new Mistake('syntax', { start: 0, end: 0 }, 'Put a comma between two comparisons.');
  const sides = [side(left, columns), side(right, columns)];
  return (row) => {
    const [a, b] = sides.map((of) => of(row));
    return a === undefined || b === undefined ? undefined : RELATIONS[relation].includes(Math.sign(a - b)) === !negated;
  };
}

/** The rows that meet conditions such as `reg > 2k, not CM` or are not known to fail them, or what is wrong with those. */
export function filtered<T>(
  items: readonly T[],
  row: (item: T) => Row,
  text: string,
  columns: readonly Column[],
): T[] | string {
  try {
    const conditions = text
      .split(/,|\band\b/)
      .filter((part) => part.trim())
      .map((part) => condition(part, columns));
    return items.filter((item) => conditions.every((holds) => holds(row(item)) !== false));
  } catch (error) {
    return diagnosticOf(error, { start: 0, end: 0 }).message;
  }
}
