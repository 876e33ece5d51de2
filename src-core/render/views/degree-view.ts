import type { Degree } from '../../ideal/degree';
import { splittingOf } from '../../kinds';
import { verticesOf } from '../../koszul/face';
import { homology } from '../../koszul/homology';
import { Refusal } from '../../limits';
import type { Study } from '../../study';
import { isNonzero, matricesFrom, type SylvanMatrix } from '../../sylvan/matrices';
import { bettiDegreesAbove, bettiDegreesBelow } from '../../sylvan/neighbours';
import type { Faces } from '../pictures/diagram/diagram';
import { Orienter, type Orientation } from '../words/orientation';
import { facetsInWords, homologyInWords, roleInWords, typeInWords } from '../words/phrases';
import { abbreviated, Speller, UNICODE } from '../words/spelling';

/** K^b I, and what it says of b. */
export interface DegreeView {
  readonly facets: Faces;
  readonly type: string;
  readonly facetsInWords: string;
  readonly homology: string;
  readonly role: string;
  /** β_(i,b) at each i. */
  readonly ranks: readonly number[];
}

export function degreeView(study: Study, b: Degree): DegreeView {
  study.budget.task = 'Taking the homology of this complex';
  const complex = study.koszul(b);
  const ranks = homology(complex, study.field, study.budget);
  return {
    facets: complex.facets.map(verticesOf),
    type: typeInWords(complex),
    facetsInWords: facetsInWords(complex, new Speller(study.ideal.ring, UNICODE)),
    homology: homologyInWords(ranks),
    role: roleInWords(ranks),
    ranks,
  };
}

/** A sylvan matrix, spelled for the editor. */
export interface MatrixView {
  readonly i: number;
  readonly to: Degree;
  readonly from: Degree;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly entries: readonly (readonly string[])[];
}

/** A sylvan matrix with the faces of its rows and columns, so that an entry can be picked. */
export interface BlockView extends MatrixView {
  readonly rowFaces: Faces;
  readonly columnFaces: Faces;
}

/** Of a matrix that is already in the orienter's orientation. */
export function blockView({ i, to, from, rows, columns, entries }: SylvanMatrix, orienter: Orienter): BlockView {
  return {
    i,
    to,
    from,
    rows: rows.map((face) => orienter.face(face)),
    columns: columns.map((face) => orienter.face(face)),
    entries: entries.map((row) => row.map((x) => abbreviated(orienter.speller.number(x)))),
    rowFaces: rows.map(verticesOf),
    columnFaces: columns.map(verticesOf),
  };
}

export function matrixView(study: Study, stored: SylvanMatrix, orientation: Orientation): BlockView {
  const orienter = new Orienter(new Speller(study.ideal.ring, UNICODE), orientation);
  return blockView(orienter.matrix(stored), orienter);
}

/** The nonzero canonical sylvan matrices on one side of a degree. `untried` more degrees are comparable to it. */
export interface Neighbourhood {
  readonly matrices: readonly MatrixView[];
  readonly untried: number;
  readonly refusals: readonly string[];
}

const MOST_NEIGHBOURS = 12;

function neighbourhood(
  study: Study,
  pairs: readonly (readonly [number, Degree, Degree])[],
  orientation: Orientation,
): Neighbourhood {
  const refusals = new Set<string>();
  const matrices = pairs.slice(0, MOST_NEIGHBOURS).flatMap(([i, a, b]) => {
    try {
      return matricesFrom(splittingOf(study, 'canonical'), i, b, [a]).filter(isNonzero);
    } catch (error) {
      if (!(error instanceof Refusal) || error.reason === 'work') throw error;
      refusals.add(error.message);
      return [];
    }
  });
  const untried = Math.max(0, pairs.length - MOST_NEIGHBOURS);
  return {
    matrices: matrices.map((matrix) => matrixView(study, matrix, orientation)),
    untried,
    refusals: [...refusals],
  };
}

export function neighbourhoods(
  study: Study,
  b: Degree,
  orientation: Orientation,
): { out: Neighbourhood; into: Neighbourhood } {
  const indices = homology(study.koszul(b), study.field, study.budget).flatMap((rank, i) => (rank > 0 ? [i] : []));
  const below = indices.flatMap((i) => bettiDegreesBelow(study, i - 1, b).map((a) => [i, a, b] as const));
  const above = indices.flatMap((i) => bettiDegreesAbove(study, i + 1, b).map((c) => [i + 1, b, c] as const));
  return { out: neighbourhood(study, below, orientation), into: neighbourhood(study, above, orientation) };
}
