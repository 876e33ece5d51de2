import type { JSX } from 'preact';
import { grouped } from '../../../src-core/limits';
import type { MovedView } from '../../../src-core/render/views/symmetry-view';
import { moved, type Permutation, stepBetween } from '../../../src-core/symmetry/permutation';
import { type EntryFaces, isSmall, Lists, placeOf, type SylvanMatrix, Table } from '../explanation/block';
import { useJob, useShown } from '../session';
import type { Explained } from '../state';
import { numberTex, Tex } from '../tex';
import { SymmetryChoice } from './choice';

/** Carries the entry that is explained, and the picture with it, to its image under a symmetry. */
export function Mover({ explained, faces }: { explained: Explained; faces?: EntryFaces }): JSX.Element | null {
  const { value: group, problem } = useJob('group', null);
  const { update } = useShown();
  if (problem) return <span class="hint">{problem.message}</span>;
  if (!group?.elements.length) return null;
  const choose = (symmetry: Permutation | undefined): void => {
    // The symmetry on show is undone first, so that each one acts on the block that was opened.
    const step = stepBetween(explained.symmetry, symmetry);
    const image = (face: readonly number[]): number[] => face.map((k) => step[k]).sort((s, t) => s - t);
    const [own, carried] = [explained.faces, faces].map(
      (one) => one && { row: image(one.row), column: image(one.column) },
    );
    const [to, from] = [moved(step, explained.to), moved(step, explained.from)];
    update({ selected: from, explained: { to, from, faces: carried ?? own, symmetry, opening: explained.opening } });
  };
  return <SymmetryChoice group={group} value={explained.symmetry} none="Symmetry…" choose={choose} />;
}

interface Props {
  readonly view: MovedView;
  readonly faces: EntryFaces;
  choose(faces: EntryFaces): void;
}

function Verdict({ view: { before, after, reversed, failures }, faces, choose }: Props): JSX.Element {
  const { kind } = useShown();
  const [r, c] = placeOf(after, faces);
  const isWrong = failures.some(([row, column]) => row === r && column === c);
  const [first] = failures;
  const count = grouped(after.rows.length * after.columns.length);
  return (
    <p>
      The entry <Tex>{numberTex(before.entries[r][c])}</Tex> goes to row <i>{after.rows[r]}</i> and column{' '}
      <i>{after.columns[c]}</i>, with {reversed[0][r] === reversed[1][c] ? 'its own' : 'the other'} sign.{' '}
      {isWrong ? 'But the entry there is ' : 'The entry there is '}
      <Tex>{`${numberTex(after.entries[r][c])}.`}</Tex>{' '}
      {first ? (
        <>
          <b>
            It fails in {grouped(failures.length)} of {count} entries,
          </b>{' '}
          since the symmetry does not keep the chosen hedges.{' '}
          {!isWrong && (
            <button onClick={() => choose({ row: after.rowFaces[first[0]], column: after.columnFaces[first[1]] })}>
              Show one
            </button>
          )}
        </>
      ) : (
        `The whole block matches${kind === 'canonical' ? ', as it must' : ', though another may not'}.`
      )}
    </p>
  );
}

/** Of a large block, only a part with this many rows and columns is shown. */
const PART = 3;

function partOf(matrix: SylvanMatrix, top: number, left: number): SylvanMatrix {
  const down = <T,>(items: readonly T[]): T[] => items.slice(top, top + PART);
  const across = <T,>(items: readonly T[]): T[] => items.slice(left, left + PART);
  const { rows, rowFaces, columns, columnFaces, entries } = matrix;
  return {
    ...matrix,
    rows: down(rows),
    rowFaces: down(rowFaces),
    columns: across(columns),
    columnFaces: across(columnFaces),
    entries: down(entries).map(across),
  };
}

/** The block that was opened, beside its image. */
export function MovedBlock(props: Props): JSX.Element {
  const { view, faces, choose } = props;
  const { before, after, reversed, failures } = view;
  const { tex } = useShown();
  const [r, c] = placeOf(after, faces);
  const [rows, columns] = [after.rows, after.columns].map((names, side) =>
    names.map((name, at) => (reversed[side][at] ? `${name}*` : name)),
  );
  const starred = { ...after, rows, columns };
  const isWhole = isSmall(before) && isSmall(starred);
  const [top, left] = isWhole ? [0, 0] : [r - (r % PART), c - (c % PART)];
  const [own, image] = [before, starred].map((matrix) => (isWhole ? matrix : partOf(matrix, top, left)));
  const marks = failures.map(([row, column]) => [row - top, column - left]);
  const caption = ({ to, from }: typeof before): JSX.Element => (
    <Tex>{`${tex.degree(to)} \\leftarrow ${tex.degree(from)}`}</Tex>
  );
  return (
    <div class="moved">
      <div class="pair">
        <figure>
          <figcaption>
            {!isWhole && 'Part of '}
            {caption(before)}
          </figcaption>
          <Table
            matrix={own}
            faces={{ row: before.rowFaces[r], column: before.columnFaces[c] }}
            choose={(chosen) => {
              const [row, column] = placeOf(before, chosen);
              choose({ row: after.rowFaces[row], column: after.columnFaces[column] });
            }}
          />
        </figure>
        <Tex spoken="goes to">{'\\mapsto'}</Tex>
        <figure>
          <figcaption>{caption(after)}</figcaption>
          <Table matrix={image} failures={marks} {...{ faces, choose }} />
        </figure>
      </div>
      {!isWhole && <Lists matrix={after} {...{ faces, choose }} />}
      <Verdict {...props} />
      {[...image.rows, ...image.columns].some((name) => name.endsWith('*')) && (
        <p class="hint">* This face has its orientation reversed, which changes the sign.</p>
      )}
    </div>
  );
}
