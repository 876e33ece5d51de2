import type { ComponentChildren, JSX } from 'preact';
import { divides, sameDegree } from '../../../src-core/ideal/degree';
import type { MapPlace, Place } from '../../../src-core/render/views/map-view';
import type { Cell, Line } from '../../../src-core/render/views/matrix-view';
import { classes } from '../classes';
import { useShown } from '../session';
import { Tex } from '../tex';

interface Props {
  readonly place: MapPlace;
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  readonly cells: readonly Cell[];
  /** The place of the first row and column that are shown, and the size of the whole matrix. */
  readonly start: Place;
  readonly size: Place;
  /** Here and in `open`, −1 stands for the headings. */
  readonly active: Place;
  readonly corner: ComponentChildren;
  open(place: Place): void;
}

/** How many lines from this one on share its degree, or 0 if the line before it does. */
function spanOf(lines: readonly Line[], at: number): number {
  const { place, count } = lines[at];
  return at > 0 && place > 0 ? 0 : Math.min(count - place, lines.length - at);
}

/** Sylvan matrices get brackets around each block, as in the paper; a matrix over the ring gets one pair. */
export function MatrixTable({
  place: { i, form },
  rows,
  columns,
  cells,
  start,
  size,
  active,
  corner,
  open,
}: Props): JSX.Element {
  const { selected, explained, tex, unicode } = useShown();
  const onChains = form === 'chains';
  const entries = new Map(cells.map((cell) => [`${cell.row} ${cell.column}`, cell]));
  const isSelected = ({ degree }: Line): boolean => selected !== undefined && sameDegree(degree, selected);
  const isActive = (row: number, column: number): boolean => row === active.row && column === active.column;
  const heading = ({ degree }: Line, module: number): string =>
    onChains ? `\\widetilde H_{${module - 1}} K^{${tex.degree(degree)}}` : tex.degree(degree);

  const entry = (target: Line, row: number, source: Line, column: number): JSX.Element => {
    const cell = entries.get(`${row} ${column}`);
    const related = divides(target.degree, source.degree);
    const { faces, overRing } = explained ?? {};
    const inMatrix = explained && sameDegree(explained.to, target.degree) && sameDegree(explained.from, source.degree);
    const isThis = onChains
      ? `${faces?.row} ${faces?.column}` === `${target.face} ${source.face}`
      : overRing?.row === target.place && overRing.column === source.place;
    const flags = {
      left: onChains ? source.place === 0 : column === 0,
      right: onChains ? source.place === source.count - 1 : column === size.column - 1,
      top: onChains ? target.place === 0 : row === 0,
      bottom: onChains ? target.place === target.count - 1 : row === size.row - 1,
      zero: !cell,
      unrelated: !related,
      lit: isSelected(target) || isSelected(source),
      explained: inMatrix && isThis,
      active: isActive(row, column),
    };
    return (
      <td
        key={column}
        class={classes(flags)}
        title={cell?.text}
        data-entry={`${unicode.degree(target.degree)} ${unicode.degree(source.degree)}`}
        onClick={() => open({ row, column })}
      >
        {cell ? <Tex>{cell.tex}</Tex> : related ? '0' : '·'}
      </td>
    );
  };

  return (
    <table class={form}>
      <thead>
        <tr>
          <td colSpan={2} rowSpan={2} class="corner">
            {corner}
          </td>
          {columns.map(
            (line, at) =>
              spanOf(columns, at) > 0 && (
                <th
                  key={at}
                  scope="colgroup"
                  colSpan={spanOf(columns, at)}
                  class={classes({ degree: true, selected: isSelected(line) })}
                  onClick={() => open({ row: -1, column: start.column + at })}
                >
                  <Tex>{heading(line, i)}</Tex>
                </th>
              ),
          )}
        </tr>
        <tr>
          {columns.map((line, at) => (
            <th
              key={at}
              scope="col"
              class={classes({ face: true, active: isActive(-1, start.column + at) })}
              onClick={() => open({ row: -1, column: start.column + at })}
            >
              <Tex>{line.tex}</Tex>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((line, at) => (
          <tr key={at}>
            {spanOf(rows, at) > 0 && (
              <th
                scope="rowgroup"
                rowSpan={spanOf(rows, at)}
                class={classes({ degree: true, selected: isSelected(line) })}
                onClick={() => open({ row: start.row + at, column: -1 })}
              >
                <Tex>
                  {heading(line, i - 1) +
                    (onChains && tex.notation === 'digits'
                      ? ` \\otimes \\langle ${tex.monomial(line.degree)} \\rangle`
                      : '')}
                </Tex>
              </th>
            )}
            <th
              scope="row"
              class={classes({ face: true, active: isActive(start.row + at, -1) })}
              onClick={() => open({ row: start.row + at, column: -1 })}
            >
              <Tex>{onChains || i > 1 || tex.notation === 'monomials' ? line.tex : tex.monomial(line.degree)}</Tex>
            </th>
            {columns.map((source, place) => entry(line, start.row + at, source, start.column + place))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
