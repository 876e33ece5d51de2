import { support, totalDegree } from '../../ideal/degree';
import { bettiNumbers } from '../../koszul/betti';
import type { BettiDegree } from '../../koszul/betti-degree';
import { invariantsOf, invariantsWithoutBetti } from '../../koszul/facts';
import { gradedBetti } from '../../koszul/invariants';
import type { Study } from '../../study';
import { bettiTable, hilbertSeriesParts, type BettiTable, type TableOf } from '../words/betti-table';
import { factsInWords, factsWithoutBetti } from '../words/facts';
import { Speller, TEX, UNICODE } from '../words/spelling';
import { drawingOf, type Folding, type OrbitsView, orbitsView } from './orbits-view';

/** The Betti table, and what follows from it. */
export interface BettiView {
  readonly tables: Readonly<Record<TableOf, BettiTable>>;
  readonly facts: Readonly<Record<TableOf, readonly string[]>>;
  /** Its numerator and denominator in TeX, unless S/I is zero. */
  readonly hilbertSeries?: readonly [string, string];
  readonly linear?: boolean;
}

export function bettiView(study: Study): BettiView {
  const { name, ring } = study.ideal;
  const betti = bettiNumbers(study);
  study.budget.spend(100 * betti.reduce((sum, { length }) => sum + length, 0));
  const [graded, found] = [gradedBetti(betti), invariantsOf(study)];
  return {
    tables: { I: bettiTable(graded, 'I'), 'S/I': bettiTable(graded, 'S/I') },
    facts: { I: factsInWords(UNICODE.name(name), found, 'I'), 'S/I': factsInWords(UNICODE.name(name), found, 'S/I') },
    hilbertSeries: found && hilbertSeriesParts(found.hilbertSeries, new Speller(ring, TEX), '\\cdots'),
    linear: betti.length > 0 ? found?.linear : undefined,
  };
}

/** In place of a Betti table that was refused. */
export function withoutBettiView(
  study: Study,
): Pick<BettiView, 'hilbertSeries'> & { readonly words: readonly [string, string] } {
  const { name, ring } = study.ideal;
  const found = invariantsWithoutBetti(study);
  return {
    words: factsWithoutBetti(UNICODE.name(name), found),
    hilbertSeries: found.hilbertSeries && hilbertSeriesParts(found.hilbertSeries, new Speller(ring, TEX), '\\cdots'),
  };
}

/** A cell of the Betti table of I: F_i in a total degree, or without one all of F_i. */
export interface BettiCell {
  readonly i: number;
  readonly total?: string;
}

export interface CellView extends OrbitsView<BettiDegree> {
  readonly rank: number;
}

export function cellView(study: Study, { i, total, ...folding }: BettiCell & Folding): CellView {
  const module = bettiNumbers(study)[i] ?? [];
  study.budget.spend(50 * module.length);
  const all = module.filter(({ degree }) => total === undefined || String(totalDegree(degree)) === total);
  const listed = orbitsView(study, all, folding, {
    degreeOf: ({ degree }) => degree,
    drawingOf: ({ degree }) => drawingOf(study, support(degree)),
    viewOf: (one) => [one, 1],
  });
  return { ...listed, rank: all.reduce((sum, { rank }) => sum + rank, 0) };
}
