import { offset, type Degree } from '../../ideal/degree';
import { splittingOf } from '../../kinds';
import type { Chain } from '../../koszul/chain';
import { Refusal } from '../../limits';
import { scalarText } from '../../linear/scalar';
import type { Kind } from '../../resolution';
import type { Study } from '../../study';
import { basisAt, columnsAt, inOwnField } from '../../sylvan/column';
import { Orienter, type Orientation } from '../words/orientation';
import { abbreviated, Speller, TEX } from '../words/spelling';

/** The `column`-th basis element of F_i in the degree `from`. */
export interface ColumnPlace {
  readonly kind: Kind;
  readonly orientation: Orientation;
  readonly i: number;
  readonly from: Degree;
  readonly column: number;
}

/** A nonzero entry of a column: its factor in TeX, without the sign, and the `row`-th of the `count` basis elements in degree `to`. */
export interface Term {
  readonly negative: boolean;
  readonly factor: string;
  readonly to: Degree;
  readonly row: number;
  readonly count: number;
}

export interface ColumnView {
  readonly cycle: string;
  readonly terms: readonly Term[];
}

const MOST_TERMS_OF_A_CYCLE = 12;

function cycleTex(orienter: Orienter, cycle: Chain): string {
  const shown = abbreviated(orienter.chain(new Map([...cycle].slice(0, MOST_TERMS_OF_A_CYCLE))), '\\ldots ');
  return cycle.size > MOST_TERMS_OF_A_CYCLE
    ? `${shown} + \\text{${cycle.size - MOST_TERMS_OF_A_CYCLE} more terms}`
    : shown;
}

export function columnView(study: Study, { kind, orientation, i, from, column }: ColumnPlace): ColumnView {
  const splitting = splittingOf(study, kind);
  const speller = new Speller(study.ideal.ring, TEX);
  const terms = columnsAt(splitting, i, from)[column].flatMap(({ to, coefficients }) =>
    coefficients.flatMap((x, row) => {
      if (x === 0) return [];
      const term = abbreviated(speller.term(x, speller.monomial(offset(to, from))), '\\ldots ');
      return { negative: term.startsWith('-'), factor: term.replace(/^-/, ''), to, row, count: coefficients.length };
    }),
  );
  return { cycle: cycleTex(new Orienter(speller, orientation), basisAt(splitting, i, from)[column]), terms };
}

/** How a coefficient over the ring comes from a sylvan matrix D: D(cycle) is the coefficient times `target`, and more. */
export interface Induced {
  readonly cycle: string;
  readonly image: string;
  readonly target: string;
  readonly coefficient: string;
  readonly entry: string;
  /** Whether the target's degree has other basis elements. */
  readonly others: boolean;
}

export function induced(study: Study, place: ColumnPlace & Pick<Term, 'to' | 'row'>): Induced {
  const { kind, orientation, i, from, column, to, row } = place;
  const splitting = splittingOf(study, kind);
  const speller = new Speller(study.ideal.ring, TEX);
  const orienter = new Orienter(speller, orientation);
  const { image, coefficients } = columnsAt(splitting, i, from, [to])[column]?.[0] ?? {};
  // The place may come from a link, or from before an edit.
  if (!image || coefficients?.[row] === undefined) throw new Refusal('unsupported', 'This map has no such entry.');
  return {
    cycle: cycleTex(orienter, basisAt(splitting, i, from)[column]),
    image: cycleTex(orienter, inOwnField(splitting.asked, image, to, from)),
    target: cycleTex(orienter, basisAt(splitting, i - 1, to)[row]),
    coefficient: scalarText(coefficients[row]),
    entry: abbreviated(speller.term(coefficients[row], speller.monomial(offset(to, from))), '\\ldots '),
    others: coefficients.length > 1,
  };
}
