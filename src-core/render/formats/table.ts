import { fieldName } from '../../names';
import type { Row } from '../../tables/row';
import { cellText, columnsOf, NAME_COLUMN, subjectsOf, type Cell } from '../words/columns';
import { TEX } from '../words/spelling';
import { JSON_FORMAT } from './json';
import { arrayRow } from './latex/page';

/** Writes a table row by row. Nothing here looks ahead, so a table of any length takes constant memory. */
export interface TableWriter {
  readonly head: readonly string[];
  lines(row: Row): string[];
  readonly foot: readonly string[];
}

/** What is known of a table before its rows are. */
export interface TableShape {
  readonly parameters: readonly string[];
  /** The length of a long name. */
  readonly nameWidth: number;
  /** Whether only the rows are wanted, with no comments between them. */
  readonly isBare?: boolean;
}

/** Gives the comment that names a row's field, where that is not the field of the row before. */
function fieldComments(mark: string, { isBare }: TableShape): (row: Row) => string[] {
  let last: number | undefined;
  return ({ characteristic = last }) =>
    isBare || characteristic === last ? [] : [`${mark} Over ${fieldName((last = characteristic!))}`];
}

function textWriter(shape: TableShape): TableWriter {
  const { parameters, nameWidth } = shape;
  const field = fieldComments('#', shape);
  const columns = [{ ...NAME_COLUMN, width: nameWidth }, ...columnsOf(parameters)];
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, at) => {
        const { short, width, align } = columns[at];
        return cell[align === 'left' ? 'padEnd' : 'padStart'](Math.max(short.length, width));
      })
      .join('  ');
  return {
    head: [`# ${subjectsOf(columns)}`, line(columns.map(({ short }) => short)).trimEnd()],
    lines(row) {
      const cells = columns.map((column) => cellText(column.of(row)));
      return [
        ...field(row),
        row.refused ? `${line(cells.slice(0, 1 + parameters.length))}  refused: ${row.refused}` : line(cells).trimEnd(),
      ];
    },
    foot: [],
  };
}

function jsonWriter(): TableWriter {
  return { head: [], lines: (row) => [JSON.stringify({ format: JSON_FORMAT, ...row })], foot: [] };
}

/** A spreadsheet takes text for a formula if it starts with one of these signs, unless an apostrophe comes first. */
function csvField(cell: Cell): string {
  if (typeof cell === 'boolean' || typeof cell === 'number') return String(cell);
  const text = cellText(cell).replace(/^(?=\s*[=+\-@'])/, "'");
  return /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvWriter({ parameters }: TableShape): TableWriter {
  const columns = [NAME_COLUMN, ...columnsOf(parameters)];
  return {
    head: [[...columns.map(({ key }) => key), 'refused', 'characteristic'].join()],
    lines: (row) => [
      [...columns.map((column) => column.of(row)), row.refused, row.characteristic].map(csvField).join(),
    ],
    foot: [],
  };
}

/** The code of ` gives a quotation mark. */
const SPECIAL: Readonly<Record<string, string>> = { ' ': '\\ ', '`': '\\`{}' };

/** Any text in typewriter type, which may break anywhere. Each sign is given by its code, so none is a command. */
function verbatim(text: string): string {
  const characters = [...text].map((one) =>
    /[a-z\d]/i.test(one) ? one : (SPECIAL[one] ?? `\\char${one <= '~' ? one.charCodeAt(0) : 63}{}`),
  );
  return `\\texttt{${characters.join('\\allowbreak{}')}}`;
}

function latexWriter(shape: TableShape): TableWriter {
  const { parameters, nameWidth } = shape;
  const field = fieldComments('%', shape);
  const columns = columnsOf(parameters);
  const ragged = (ems: number): string => `>{\\raggedright\\arraybackslash}p{${ems}em}`;
  const layout = columns.map(({ align, width }) => (align === 'left' ? ragged(Math.round(0.55 * width)) : 'r'));
  const titles = columns.map(({ short }, at) => (at < parameters.length ? `$${TEX.name(short)}$` : short));
  return {
    head: [
      `% ${subjectsOf(columns)}`,
      '% Needs \\usepackage{array, longtable}',
      '{\\small \\setlength{\\tabcolsep}{3pt}',
      `\\begin{longtable}{${ragged(Math.min(10, 1 + Math.ceil(0.55 * nameWidth)))}${layout.join('')}}`,
      `${arrayRow(['name', ...titles])} \\hline \\endhead`,
    ],
    lines(row) {
      const cells = columns.map((column) => cellText(column.of(row)).replace(/^-\d+$/, '$$$&$$'));
      const refused = `\\multicolumn{${columns.length - parameters.length}}{l}{refused}`;
      return [
        ...field(row),
        arrayRow([verbatim(row.name), ...(row.refused ? [...cells.slice(0, parameters.length), refused] : cells)]),
      ];
    },
    foot: ['\\end{longtable}}'],
  };
}

export const TABLE_WRITERS = { text: textWriter, json: jsonWriter, csv: csvWriter, latex: latexWriter };

export type TableFormat = keyof typeof TABLE_WRITERS;
