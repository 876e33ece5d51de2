import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Outcome, Rows, TableFocus } from '../../server/protocol';
import { bindingsText } from '../../src-core/language/loops';
import { grouped } from '../../src-core/limits';
import { fieldName } from '../../src-core/names';
import { TABLE_WRITERS, type TableFormat } from '../../src-core/render/formats/table';
import { filtered, sortedBy } from '../../src-core/render/views/row-filter';
import { cellText, columnsOf, CUT_SHORT, subjectsOf, type Column } from '../../src-core/render/words/columns';
import { plural } from '../../src-core/render/words/spelling';
import type { Row } from '../../src-core/tables/row';
import { ExportLine, PageLine, PinButton } from './controls';
import { deliver } from './deliver';
import { ask, tell } from './host';
import { Menu } from './menu';
import type { SavedState } from './state';

interface Props {
  readonly table: TableFocus;
  /** The row whose ideal is on show. The table then shrinks to the way back, and keeps its order and its filter. */
  readonly row: string | undefined;
  readonly trouble: string | undefined;
  readonly state: SavedState;
  readonly attempt: number;
  update(change: Partial<SavedState>): void;
}

/** A row, and its place in the table's own order. */
type Placed = readonly [place: number, row: Rows['rows'][number]];

/** The rows so far. It asks again for as long as some are missing. */
function useRows(tableId: number, attempt: number): Outcome<Rows> | undefined {
  const [last, setLast] = useState<[number, Outcome<Rows>] | undefined>(undefined);
  useEffect(() => {
    let withdraw: () => void;
    const next = (known: number): void => {
      withdraw = ask({ tableId, known }, (outcome) => {
        if (outcome.problem?.reason !== 'stale') setLast([tableId, outcome]);
        const { rows = [], done = 0 } = outcome.value ?? {};
        if (done < rows.length) next(done);
      });
    };
    next(-1);
    return () => withdraw();
  }, [tableId, attempt]);
  return last?.[0] === tableId ? last[1] : undefined;
}

function RowLine({
  placed: [place, row],
  columns,
  loops,
}: {
  placed: Placed;
  columns: readonly Column[];
  loops: number;
}): JSX.Element {
  const open = (): void => tell({ type: 'openRow', row: place });
  const note = row.refused ?? (row.pending && 'Computing…');
  return (
    <tr tabIndex={0} title="Open this ideal" onClick={open} onKeyDown={({ key }) => key === 'Enter' && open()}>
      {(note ? columns.slice(0, loops) : columns).map((column, at) => {
        const cell = column.of(row);
        return (
          <td key={at} class={at < loops ? 'loop' : cell === false ? 'no' : column.align}>
            {cellText(cell)}
          </td>
        );
      })}
      {note && (
        <td class="note" colSpan={columns.length - loops}>
          {note}
        </td>
      )}
    </tr>
  );
}

function CopyMenu({ table, rows }: { table: TableFocus; rows: readonly Row[] }): JSX.Element {
  const textOf = (format: TableFormat): string => {
    const { head, lines, foot } = TABLE_WRITERS[format]({
      parameters: table.parameters,
      nameWidth: table.title.length,
    });
    return [...head, ...rows.flatMap(lines), ...foot, ''].join('\n');
  };
  const formats: readonly [TableFormat, string, string][] = [
    ['text', 'text', 'txt'],
    ['csv', 'CSV', 'csv'],
    ['latex', 'LaTeX', 'tex'],
  ];
  return (
    <Menu label="Export">
      {formats.map(([format, title, ending]) => (
        <ExportLine
          key={format}
          title={`These rows as ${title}`}
          run={(copy) =>
            deliver(
              { title: `These rows as ${title}`, fileName: `table.${ending}` },
              Promise.resolve(textOf(format)),
              copy,
            )
          }
        />
      ))}
      <PageLine />
    </Menu>
  );
}

export function TablePage({ table, row, trouble, state, attempt, update }: Props): JSX.Element {
  const { value, problem } = useRows(table.id, attempt) ?? {};
  const { pinned, filter = '', sorted: order } = state;
  const columns = useMemo(() => columnsOf(table.parameters), [table.id]);
  const all = [...(value?.rows ?? []).entries()];
  const kept = filtered<Placed>(all, ([, one]) => one, filter, columns);
  const by = columns.find(({ key }) => key === order?.key);
  const unsorted = typeof kept === 'string' ? all : kept;
  const shown = by ? sortedBy(unsorted, ([, one]) => by.of(one), order!.descending) : unsorted;
  const isFiltered = typeof kept !== 'string' && filter.trim() !== '';
  const undecided = shown.filter(([, one]) => one.pending || one.refused).length;
  const total = table.cutShort ? `the first ${grouped(all.length)} rows` : plural(all.length, 'row');
  const counts = [
    isFiltered ? `${shown.length - undecided} of ${total}` : total,
    isFiltered && undecided > 0 && `and ${undecided} not decided`,
    value && value.done < all.length && `${all.length - value.done} still to compute`,
  ];
  const fields = [...new Set(all.flatMap(([, { characteristic }]) => characteristic ?? []))].map(fieldName);
  const warned = all.find(([, { warning }]) => warning)?.[1];
  return (
    <>
      {row && (
        <nav class="way-back">
          <button onClick={() => tell({ type: 'openRow', row: undefined })}>← Table</button>
          <span>
            This ideal is <code>{table.title}</code> at {row}
          </span>
        </nav>
      )}
      <div class="table-page" hidden={row !== undefined}>
        <header>
          <h1>
            <code>{table.title}</code>
          </h1>
          <CopyMenu
            table={table}
            rows={[
              ...shown.map(([, one]) => (one.pending ? { ...one, refused: 'This row was not computed yet.' } : one)),
              ...(table.cutShort ? [{ name: table.title, parameters: {}, refused: CUT_SHORT }] : []),
            ]}
          />
          <PinButton pinned={pinned} />
        </header>
        {(trouble ?? problem) && (
          <div class="notice trouble" role="status">
            {trouble ?? problem!.message}
          </div>
        )}
        {warned && (
          <div class="notice trouble">
            At {bindingsText(Object.entries(warned.parameters))}: {warned.warning}
          </div>
        )}
        <div class="filter">
          <input
            aria-label="Filter the rows"
            placeholder={`Filter, as in reg > 2${table.parameters.at(-1)}, not CM`}
            value={filter}
            onInput={({ currentTarget }) => update({ filter: currentTarget.value })}
          />
          <span role="status">{value && counts.filter(Boolean).join(', ')}</span>
          <span class="field">{fields.length > 0 && `over ${fields.join(' and ')}`}</span>
          {value && value.done < all.length && <button onClick={() => tell({ type: 'cancel' })}>Cancel</button>}
          {value?.stopped && <button onClick={() => tell({ type: 'retry' })}>Try again</button>}
          {typeof kept === 'string' && <p role="alert">{kept}</p>}
        </div>
        <div class="rows">
          <table>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th
                    key={column.key}
                    scope="col"
                    class={column.align}
                    aria-sort={column === by ? (order!.descending ? 'descending' : 'ascending') : undefined}
                  >
                    <button
                      title={column.meaning}
                      onClick={() =>
                        update({ sorted: { key: column.key, descending: column === by && !order!.descending } })
                      }
                    >
                      {column.short}
                    </button>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((placed) => (
                <RowLine key={placed[0]} placed={placed} columns={columns} loops={table.parameters.length} />
              ))}
            </tbody>
          </table>
          <p>
            {subjectsOf(columns)} Click a heading to sort, and a row to open its ideal.
            {table.cutShort && ` ${CUT_SHORT}`}
          </p>
        </div>
      </div>
    </>
  );
}
