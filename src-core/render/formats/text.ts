import { offset } from '../../ideal/degree';
import type { Ideal } from '../../ideal/ideal';
import { KINDS } from '../../kinds';
import type { BettiNumbers } from '../../koszul/betti-degree';
import { gradedBetti, type HilbertSeries, invariants, type Invariants } from '../../koszul/invariants';
import type { Resolution } from '../../resolution';
import type { SylvanMatrix } from '../../sylvan/matrices';
import { aligned, bettiTable, bettiTableText, hilbertSeriesParts, type TableOf } from '../words/betti-table';
import { cellText } from '../words/complexes';
import { factsInWords, factsWithoutBetti } from '../words/facts';
import type { Orienter } from '../words/orientation';
import { plural, type Speller } from '../words/spelling';

/** A matrix over the ring with more columns or rows than this is listed column by column. */
const MOST_COLUMNS = 12;
const MOST_ROWS = 40;
/** Longer lists of generators and degrees are for the JSON. */
const MOST_LISTED = 60;

function listed<T>(items: readonly T[], spell: (item: T) => string, most: number = MOST_LISTED): string {
  const more = items.length > most ? [`… ${items.length - most} more`] : [];
  return [...items.slice(0, most).map(spell), ...more].join(', ');
}

export function idealText({ name, generators }: Ideal, speller: Speller, most?: number): string {
  return `${name} = <${listed(generators, (g) => speller.monomial(g), most)}> in ${speller.ringName()}`;
}

function seriesText(series: HilbertSeries, speller: Speller): string {
  const [top, bottom] = hilbertSeriesParts(series, speller);
  return `Its Hilbert series is ${bottom === '1' ? top : `(${top}) / ${bottom}`}.`;
}

export function withoutBettiText(name: string, found: Partial<Invariants>, speller: Speller): string[] {
  const [known, missing] = factsWithoutBetti(name, found);
  return [known, found.hilbertSeries ? seriesText(found.hilbertSeries, speller) : '', missing].filter(Boolean);
}

/** The Hilbert series follows the first sentence, whose subject it shares. */
function invariantsText(name: string, found: Invariants | undefined, speller: Speller): string[] {
  const facts = factsInWords(name, found, 'S/I');
  if (!found) return facts;
  return [
    ...facts.toSpliced(1, 0, seriesText(found.hilbertSeries, speller)),
    // The zero ideal has no resolution to be linear.
    ...(found.projectiveDimension > 0 ? [`The resolution of ${name} is ${found.linear ? '' : 'not '}linear.`] : []),
  ];
}

export function bettiText(ideal: Ideal, betti: BettiNumbers, tableOf: TableOf, speller: Speller): string[] {
  const graded = gradedBetti(betti);
  const found = invariants(graded, ideal.ring.variables.length);
  const degrees = betti.map(
    (module, i) =>
      `F_${i}: ${listed(module, ({ degree, rank }) => speller.degree(degree) + (rank > 1 ? ` (rank ${rank})` : ''))}`,
  );
  return [
    `Betti table of ${tableOf.replace('I', ideal.name)}:`,
    ...bettiTableText(bettiTable(graded, tableOf)),
    '',
    ...degrees,
    '',
    ...(tableOf === 'I' && found?.projectiveDimension ? factsInWords(ideal.name, found, 'I').slice(0, 1) : []),
    ...invariantsText(ideal.name, found, speller),
  ];
}

export function matrixText(stored: SylvanMatrix, orienter: Orienter): string[] {
  const { i, to, from, rows, columns, entries } = orienter.matrix(stored);
  const table = [
    ['', ...columns.map((face) => orienter.face(face))],
    ...rows.map((face, row) => [orienter.face(face), ...entries[row].map((x) => orienter.speller.number(x))]),
  ];
  return [
    `${orienter.speller.degree(to)} <- ${orienter.speller.degree(from)}  (F_${i - 1} <- F_${i})`,
    ...aligned(table).map((line) => `  ${line}`),
  ];
}

function* differentialText({ modules, differentials }: Resolution, i: number, speller: Speller): Generator<string> {
  const [targets, sources] = [modules[i - 1], modules[i]];
  const columns = differentials[i - 1].map(({ indices, values }, c) => {
    const entry = (row: number, at: number): string =>
      speller.term(values[at], speller.monomial(offset(targets[row].degree, sources[c].degree)));
    return new Map(indices.map((row, at) => [row, entry(row, at)]));
  });
  yield `F_${i - 1} <- F_${i}:`;
  if (sources.length > MOST_COLUMNS || targets.length > MOST_ROWS) {
    for (const [c, column] of columns.entries()) {
      yield `  column ${c}: ${[...column].map(([row, entry]) => `${entry} in row ${row}`).join(', ') || 'zero'}`;
    }
    return;
  }
  const body = targets.map(({ degree }, row) => [
    speller.degree(degree),
    ...columns.map((column) => column.get(row) ?? '.'),
  ]);
  for (const line of aligned([['', ...sources.map(({ degree }) => speller.degree(degree))], ...body]))
    yield `  ${line}`;
}

export function* resolutionText({ generators }: Ideal, resolution: Resolution, orienter: Orienter): Generator<string> {
  const { kind, modules } = resolution;
  yield `The ${KINDS[kind].name}: ${modules.map(({ length }) => `S^${length}`).join(' <- ') || '0'}`;
  for (const [i, module] of modules.entries()) {
    yield '';
    yield `F_${i} has ${plural(module.length, 'basis element')}, each a degree and a ${module[0].cycle ? 'cycle' : 'cell'}:`;
    for (const [place, { degree, cycle, cell }] of module.entries())
      yield `  ${place}: ${orienter.speller.degree(degree)}  ${cycle ? orienter.chain(cycle) : cellText(cell!, generators, orienter.speller)}`;
    if (i === 0) continue;
    yield '';
    yield* differentialText(resolution, i, orienter.speller);
  }
}
