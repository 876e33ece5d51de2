import type { Degree } from '../../ideal/degree';
import { splittingOf } from '../../kinds';
import type { Face } from '../../koszul/face';
import { groupOf } from '../../koszul/group';
import { imageOf } from '../../koszul/relabelling';
import { typedPermutation } from '../../language/typed-permutation';
import { Refusal } from '../../limits';
import { scalarText } from '../../linear/scalar';
import type { Kind } from '../../resolution';
import type { Study } from '../../study';
import { representationsOf, tracesOf } from '../../sylvan/characters';
import { matricesBetween } from '../../sylvan/matrices';
import { isSymmetric } from '../../symmetry/group';
import { ofCycleType, partitionsOf } from '../../symmetry/partitions';
import { cyclesOf, identity, inverseOf, moved, orbitOf, type Permutation } from '../../symmetry/permutation';
import type { BettiTable } from '../words/betti-table';
import { type Orientation, Orienter } from '../words/orientation';
import { Speller, TEX, UNICODE } from '../words/spelling';
import { groupInWords, permutationText, requireSymmetry, summandsText, traceTable } from '../words/symmetry';
import { type BlockView, blockView } from './degree-view';

/** A group of up to this order is listed whole. */
const MOST_ELEMENTS = 120;
/** A larger symmetric group is listed by its cycle types, of up to so many variables. */
const MOST_MOVED = 13;
const MOST_GENERATORS = 4;

export interface GroupView {
  readonly words: string;
  /** Symmetries other than the identity, those that move few variables first. */
  readonly elements: readonly Permutation[];
  /** Whether those are all. */
  readonly isWhole: boolean;
  /** Whether it is the whole symmetric group, on two or more variables. */
  readonly isSymmetric: boolean;
}

export function groupView(study: Study): GroupView {
  const [group, speller] = [groupOf(study), new Speller(study.ideal.ring, UNICODE)];
  const { length } = study.variables;
  const some =
    isSymmetric(group) && group.order > MOST_ELEMENTS
      ? [...partitionsOf(Math.min(length, MOST_MOVED))].map((lengths) => ofCycleType(lengths, length))
      : orbitOf(identity(length), group.permutations, study.budget, MOST_ELEMENTS);
  const elements = some
    .map((g) => ({ g, count: cyclesOf(g).flat().length, text: permutationText(g, speller) }))
    .filter(({ count }) => count > 0)
    .sort((s, t) => s.count - t.count || Number(s.text > t.text) - 0.5);
  return {
    words: groupInWords(UNICODE.name(study.ideal.name), group, speller, MOST_GENERATORS),
    elements: elements.map(({ g }) => g),
    isWhole: group.order <= MOST_ELEMENTS,
    isSymmetric: isSymmetric(group),
  };
}

/** The symmetry that the user has typed. Anything else is refused with its cause. */
export function typedSymmetry(study: Study, { text }: { text: string }): Permutation {
  const g = typedPermutation(study.ideal.ring, text);
  if (typeof g === 'string') throw new Refusal('unsupported', g);
  requireSymmetry(study, g, new Speller(study.ideal.ring, UNICODE));
  return g;
}

export function tracesView(study: Study, { permutation }: { permutation: Permutation }): BettiTable {
  requireSymmetry(study, permutation, new Speller(study.ideal.ring, UNICODE));
  return traceTable(tracesOf(study, permutation));
}

/** Each F_i in each total degree, with its partitions in TeX. */
export function representationsView(study: Study): { i: number; degree: string; summands: string }[] {
  const speller = new Speller(study.ideal.ring, TEX);
  return representationsOf(study).map(({ i, degree, summands }) => ({
    i,
    degree: String(degree),
    summands: summandsText(summands, speller),
  }));
}

/** A block a ← b, and the symmetry g that has carried another block there. */
export interface Move {
  readonly to: Degree;
  readonly from: Degree;
  readonly symmetry: Permutation;
  readonly kind: Kind;
  readonly orientation: Orientation;
}

/** Two blocks, each computed by itself. The rows and columns of the second are the images of those of the first, in their order. */
export interface MovedView {
  readonly before: BlockView;
  readonly after: BlockView;
  /** For each row, and for each column: whether g reverses the orientation of its face. */
  readonly reversed: readonly [readonly boolean[], readonly boolean[]];
  /** The entries that are not those of g D g⁻¹, by row and column. A canonical block has none. */
  readonly failures: readonly (readonly [number, number])[];
}

export function movedView(study: Study, { to, from, symmetry: g, kind, orientation }: Move): MovedView[] {
  const orienter = new Orienter(new Speller(study.ideal.ring, UNICODE), orientation);
  requireSymmetry(study, g, orienter.speller);
  const [sources, images] = [inverseOf(g), identity(g.length)].map((h) =>
    matricesBetween(splittingOf(study, kind), moved(h, to), moved(h, from)).map((matrix) => orienter.matrix(matrix)),
  );
  return sources.map((source, at) => {
    const image = images[at];
    study.budget.spend(100 * source.rows.length * source.columns.length);
    const carried = (faces: readonly Face[], among: readonly Face[]): { place: number; isReversed: boolean }[] =>
      faces.map((own) => {
        const { face, odd } = imageOf(own, g);
        return { place: among.indexOf(face), isReversed: odd === (orienter.sign(own) === orienter.sign(face)) };
      });
    const [rows, columns] = [carried(source.rows, image.rows), carried(source.columns, image.columns)];
    const entries = rows.map((row) => columns.map((column) => image.entries[row.place][column.place]));
    const failures = rows.flatMap((row, r) =>
      columns.flatMap((column, c) => {
        const expected = study.field.multiply(row.isReversed === column.isReversed ? 1 : -1, source.entries[r][c]);
        return scalarText(expected) === scalarText(entries[r][c]) ? [] : [[r, c] as const];
      }),
    );
    const after = {
      ...image,
      rows: rows.map(({ place }) => image.rows[place]),
      columns: columns.map(({ place }) => image.columns[place]),
      entries,
    };
    const [rowSigns, columnSigns] = [rows, columns].map((lines) => lines.map(({ isReversed }) => isReversed));
    return {
      before: blockView(source, orienter),
      after: blockView(after, orienter),
      reversed: [rowSigns, columnSigns],
      failures,
    };
  });
}
