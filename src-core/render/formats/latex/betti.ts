import type { Ideal } from '../../../ideal/ideal';
import type { BettiTable, TableOf } from '../../words/betti-table';
import { TEX } from '../../words/spelling';
import { arrayRow, emsOf, heading, PAGE_LINES, PAGE_WIDTH, parts, widest } from './page';

export function bettiLatex(ideal: Ideal, table: BettiTable, tableOf: TableOf): string[] {
  return [
    ...heading(`The Betti table${tableOf === 'I' ? '' : ' of the quotient'}`, ideal),
    ...tableArrays(
      tableOf.replace('I', () => TEX.name(ideal.name)),
      table,
    ),
  ];
}

/** A table with this in its corner, in parts that fit a page. */
export function tableArrays(title: string, { totals, rows }: BettiTable): string[] {
  const labelWidth =
    1 +
    widest(
      rows.map(({ label = '' }) => emsOf(label)),
      emsOf(title) + 2,
    );
  const across = parts(
    [...totals.keys()],
    (i) => 1 + 0.5 * String(Math.max(i, totals[i])).length,
    PAGE_WIDTH - labelWidth,
  );
  const down = parts(rows, () => 1, PAGE_LINES + 10);
  const table = (columns: readonly number[], page: BettiTable['rows']): string[] => [
    `\\[ \\begin{array}{r|${'r'.repeat(columns.length)}}`,
    `${arrayRow([title, ...columns.map(String)])} \\hline`,
    arrayRow(['\\text{total}', ...columns.map((i) => String(totals[i]))]),
    ...page.map(({ label, ranks }) =>
      arrayRow(label ? [label, ...columns.map((i) => String(ranks[i] || '\\cdot'))] : ['\\vdots']),
    ),
    '\\end{array} \\]',
  ];
  return totals.length === 0
    ? table([], [])
    : across.flatMap((columns) => down.flatMap((page) => table(columns, page)));
}
