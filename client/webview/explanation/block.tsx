import type { JSX } from 'preact';
import type { JobResult } from '../../../server/protocol';
import type { Explained } from '../state';
import { numberTex, Tex } from '../tex';

export type SylvanMatrix = JobResult<'matrices'>[number];
export type EntryFaces = NonNullable<Explained['faces']>;

/** A matrix that is higher, or wider in characters, has two lists in its place. */
const [MOST_ROWS, MOST_CHARACTERS] = [6, 44];

interface Props {
  readonly matrix: SylvanMatrix;
  readonly faces: EntryFaces;
  /** The entries to mark, by row and column. */
  readonly failures?: readonly (readonly number[])[];
  choose(faces: EntryFaces): void;
}

/** The row and the column of these faces, or else the first. */
export function placeOf({ rowFaces, columnFaces }: SylvanMatrix, { row, column }: EntryFaces): number[] {
  const find = (all: SylvanMatrix['rowFaces'], face: readonly number[]): number =>
    Math.max(0, all.map(String).indexOf(String(face)));
  return [find(rowFaces, row), find(columnFaces, column)];
}

export function isSmall({ rows, columns, entries }: SylvanMatrix): boolean {
  if (rows.length > MOST_ROWS) return false;
  const widthOf = (face: string, column: number): number =>
    2 + Math.max(2, face.length, ...entries.flatMap((row) => row[column].split('/').map(({ length }) => length)));
  return columns.reduce((sum, face, column) => sum + widthOf(face, column), rows[0].length) <= MOST_CHARACTERS;
}

export function Table({ matrix, faces, failures, choose }: Props): JSX.Element {
  const { rows, columns, entries, rowFaces, columnFaces } = matrix;
  return (
    <table class="block">
      <tbody>
        <tr>
          <td />
          {columns.map((face) => (
            <th key={face} scope="col">
              {face}
            </th>
          ))}
        </tr>
        {rows.map((face, row) => (
          <tr key={face}>
            <th scope="row">{face}</th>
            {entries[row].map((entry, column) => (
              <td key={column}>
                <button
                  aria-pressed={`${rowFaces[row]} ${columnFaces[column]}` === `${faces.row} ${faces.column}`}
                  class={failures?.some(([r, c]) => r === row && c === column) ? 'failure' : undefined}
                  onClick={() => choose({ row: rowFaces[row], column: columnFaces[column] })}
                >
                  <Tex spoken={`Row ${face}, column ${columns[column]}: ${entry}`}>{numberTex(entry)}</Tex>
                </button>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Lists({ matrix, faces, choose }: Props): JSX.Element {
  const { rows, columns, rowFaces, columnFaces } = matrix;
  const [row, column] = placeOf(matrix, faces);
  const list = (
    label: string,
    names: readonly string[],
    at: number,
    chosen: (at: number) => EntryFaces,
  ): JSX.Element => (
    <label>
      {label}{' '}
      <select value={at} onChange={({ currentTarget }) => choose(chosen(Number(currentTarget.value)))}>
        {names.map((name, place) => (
          <option key={place} value={place}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div class="options">
      The matrix is {rows.length} × {columns.length}.
      {list('Row', rows, row, (at) => ({ row: rowFaces[at], column: columnFaces[column] }))}
      {list('Column', columns, column, (at) => ({ row: rowFaces[row], column: columnFaces[at] }))}
    </div>
  );
}

/** A sylvan matrix, in which to choose the entry that is explained. */
export function Block(props: Props): JSX.Element {
  return isSmall(props.matrix) ? <Table {...props} /> : <Lists {...props} />;
}
