/** The hovers on a degree and on an entry. */
import type { Degree } from '../../../src-core/ideal/degree';
import type { Ideal } from '../../../src-core/ideal/ideal';
import type { Faces } from '../../../src-core/render/pictures/diagram/diagram';
import { koszulFigure } from '../../../src-core/render/pictures/koszul-figure';
import type { MatrixView, Neighbourhood } from '../../../src-core/render/views/degree-view';
import { aligned } from '../../../src-core/render/words/betti-table';
import { Speller, spellerFor, subscript, UNICODE } from '../../../src-core/render/words/spelling';
import type { Context } from '../../context';
import { beside, GAP, Markup, TOO_LONG, WIDTH, widthOfLines } from './markup';

/** The lines of entries that fit without scrolling, under a small complex, under a large one, and in the hover on an entry. */
const LINES = { small: 6, large: 3, entry: 11 };

/** A complex in three variables in characters, placed as on the staircase. */
function sketch(facets: Faces, [x, y, z]: readonly string[]): string[] {
  const mark = (face: number[], text: string, absent: string = ' '): string =>
    facets.some((facet) => face.every((v) => facet.includes(v))) ? text : absent;
  const indent = ' '.repeat(y.length);
  return [
    `${y} ${mark([1], '●', '·')}${mark([0, 1], '─').repeat(3)}${mark([0], '●', '·')} ${x}`,
    `${indent}  ${mark([1, 2], '╲')}${mark([0, 1, 2], '▒')}${mark([0, 2], '╱')}`.trimEnd(),
    `${indent}   ${mark([2], '●', '·')} ${z}`,
  ];
}

function matrixLines(matrices: readonly MatrixView[], speller: Speller): string[] {
  const table = matrices.flatMap(({ to, from, rows, columns, entries }, place) => {
    const title = `${speller.degree(to)} ← ${speller.degree(from)}`;
    const head = columns.join() === matrices[place - 1]?.columns.join() ? [] : [['', '', ...columns]];
    return [...head, ...rows.map((face, row) => [row === 0 ? title : '', face, ...entries[row]])];
  });
  return aligned(table);
}

/** How many of the first matrices have room. */
function fitting(matrices: readonly MatrixView[], speller: Speller, height: number, width: number): number {
  const tooMany = matrices.findIndex(({ rows }, last) => {
    const lines = rows.length < height ? matrixLines(matrices.slice(0, last + 1), speller) : undefined;
    return !lines || lines.length > height || widthOfLines(lines) > width;
  });
  return tooMany < 0 ? matrices.length : tooMany;
}

/** The entries on one side of a degree, under a line that says what they are and what is left to the panel. */
function sideLines(title: string, { matrices, untried }: Neighbourhood, speller: Speller, width: number): string[] {
  if (matrices.length === 0) return [];
  const shown = matrices.slice(
    0,
    fitting(matrices, speller, speller.ring.variables.length > 3 ? LINES.large : LINES.small, width),
  );
  if (shown.length === 0) return [`${title}: see the panel`];
  const maps = [...new Set(shown.map(({ i }) => `F${subscript(i - 1)} ← F${subscript(i)}`))].join(' and ');
  const isWhole = shown.length === matrices.length && untried === 0;
  return [`${title}${isWhole ? ':' : ', first'} ${maps}`, ...matrixLines(shown, speller)];
}

export async function describeDegree(
  markup: Markup,
  { engine, settings, token }: Context,
  ideal: Ideal,
  degree: Degree,
): Promise<void> {
  const speller = spellerFor(ideal, UNICODE);
  const title = [...new Set([speller.degree(degree), speller.monomial(degree)])].join(' = ');
  const outcome = await engine.answerIfPrompt(ideal, 'degree', { degree }, token);
  if (!outcome?.value) return markup.line(title, `: ${outcome?.problem.message ?? TOO_LONG}`);
  const { facets, type, facetsInWords, homology, role, ranks } = outcome.value;
  markup.line(title, `: ${role} of ${ideal.name}; ${homology}`);
  const drawn = markup.picture(koszulFigure(ideal.ring, facets, 16), 'The Koszul complex');
  const names = degree.map((_, k) => speller.variable(k));
  if (!drawn && degree.length === 3) markup.table(sketch(facets, names));
  markup.line(type[0].toUpperCase() + type.slice(1), `: the Koszul complex has ${facetsInWords}.`, drawn);
  if (ranks.length === 0) return;
  const around = await engine.answerIfPrompt(ideal, 'neighbours', { degree, orientation: settings.orientation }, token);
  if (!around?.value) return markup.line('Sylvan entries', `: ${around?.problem.message ?? TOO_LONG}`);
  const { out, into } = around.value;
  const left = sideLines('Out of it', out, speller, into.matrices.length > 0 ? WIDTH - 25 : WIDTH);
  const lines = beside(left, sideLines('Into it', into, speller, WIDTH - GAP - widthOfLines(left)));
  if (lines.length > 0) markup.table(lines);
  for (const refusal of [...new Set([...out.refusals, ...into.refusals])].slice(0, 2)) markup.line('', refusal);
}

export async function describeEntry(
  markup: Markup,
  { engine, settings: { orientation }, token }: Context,
  ideal: Ideal,
  [to, from]: readonly Degree[],
): Promise<void> {
  const outcome = await engine.answerIfPrompt(ideal, 'matrices', { to, from, kind: 'canonical', orientation }, token);
  const title = 'Canonical sylvan matrix';
  if (!outcome?.value) return markup.line(title, `: ${outcome?.problem.message ?? TOO_LONG}`);
  const speller = spellerFor(ideal, UNICODE);
  const count = fitting(outcome.value, speller, LINES.entry, WIDTH);
  markup.line(title, ` of ${ideal.name}`);
  if (count > 0) markup.table(matrixLines(outcome.value.slice(0, count), speller));
  for (const { rows, columns } of outcome.value.slice(count))
    markup.line('', `A ${rows.length} × ${columns.length} matrix, which the lens above opens.`);
}
