import { degreeLabel, distance } from '../../ideal/degree';
import { chainOf } from '../../koszul/chain';
import { verticesOf } from '../../koszul/face';
import { scalarText } from '../../linear/scalar';
import type { Study } from '../../study';
import type { Block } from '../../sylvan/blocks';
import { reduced } from '../../sylvan/characteristic';
import { cornersOf, latticePaths, pathCount } from '../../sylvan/paths';
import { Splitting, type Kind } from '../../sylvan/splitting';
import { Explainer, firstOf, LONGEST_FENCE } from './explainer';
import {
  type EntryView,
  type FencesView,
  type FenceView,
  type HedgerowsView,
  type HedgeView,
  type PathView,
} from './views';
import { blockJson } from '../json';
import type { Orientation } from '../orientation';
import { PLAIN, plural } from '../spelling';

const MOST_PATHS = 1000;

export interface ReportOptions {
  readonly kind: Kind;
  readonly orientation: Orientation;
  /** How many fences to list for each path that is shown, with its hedges. */
  readonly fences: number;
}

/** One entry, with the first path of each group of its sum. */
interface EntryReport {
  readonly row: number[];
  readonly column: number[];
  readonly sum: EntryView;
  readonly examples: readonly (PathView & { delta: string; hedgerows?: HedgerowsView; fences?: FencesView })[];
}

function entryReports(
  study: Study,
  { to, from, rows, columns, entries }: Block,
  options: ReportOptions,
): EntryReport[] {
  return rows.flatMap((row, r) =>
    columns.flatMap((column, c) => {
      if (entries[r][c] === 0) return [];
      const explainer = new Explainer(study, options.kind, { to, from, row, column }, PLAIN, options.orientation);
      const sum = explainer.sum();
      const examples = sum.groups.map((_, group) => {
        const path = explainer.pathAt(group, 0n);
        const detail =
          options.fences > 0 && distance(to, from) <= LONGEST_FENCE
            ? { hedgerows: explainer.hedgerows(path), fences: explainer.fences(path, options.fences) }
            : {};
        return { ...explainer.path(path), delta: String(explainer.delta(path)), ...detail };
      });
      return [{ row: verticesOf(row), column: verticesOf(column), sum, examples }];
    }),
  );
}

/** A block with its paths' shares, and under `reasons` each nonzero entry as the panel explains it. */
export function explanationJson(study: Study, block: Block, options: ReportOptions): object {
  const { to, from, rows, columns } = block;
  const splitting = new Splitting(study, options.kind);
  study.budget.task = 'Listing the paths';
  const paths = firstOf(latticePaths(to, from, study.budget), MOST_PATHS)[0].map((degrees) => {
    const images = columns.map((column) => splitting.along(degrees, chainOf(column)));
    const share = (row: (typeof rows)[number]): string[] =>
      images.map((image) => scalarText(reduced(study, image.get(row) ?? 0, "A path's share", to, from)));
    return { degrees, entries: rows.map(share) };
  });
  const reasons = entryReports(study, block, { ...options, orientation: 'increasing' }).map(
    ({ row, column, sum, examples }) => ({
      row,
      column,
      value: sum.value,
      groups: sum.groups.map((group, place) => {
        const { corners, theorem, route, delta, fences } = examples[place];
        const links = ({ links }: FenceView): object[] =>
          links.map(({ from, to, weight, sign, hedge: { stakes, shrubbery } }) => ({
            from,
            to,
            weight,
            sign,
            stakes,
            shrubbery,
          }));
        const listed = fences?.fences.map((fence) => ({ weight: fence.weight, links: links(fence) }));
        return { ...group, example: { corners, theorem, route, delta, fences: listed } };
      }),
      rest: sum.rest,
      grid: sum.grid && { m: sum.grid.m, counted: sum.grid.counted, total: sum.grid.total },
    }),
  );
  return { ...blockJson(block), pathCount: String(pathCount(to, from, study.budget)), paths, reasons };
}

function hedgeText({ stakesText, shrubberyText }: HedgeView): string {
  return [
    stakesText === undefined ? [] : `S={${stakesText}}`,
    shrubberyText === undefined ? [] : `T={${shrubberyText}}`,
  ]
    .flat()
    .join(' ');
}

/** From a on the left to b on the right, as the paper writes it, with each link's weight in brackets. */
function fenceText({ links, weight }: FenceView): string {
  const parts = links.map(({ from, to, weight, sign }, place) => {
    const between = place === 0 || place === links.length - 1 ? `-[${weight}]-` : `\\[${weight}]`;
    return `${place < links.length - 1 ? `/[${sign}] ` : ''}${to} ${between} ${from}`;
  });
  return `${parts.reverse().join(' ')}    weight ${weight}`;
}

function* exampleText({
  corners,
  stations,
  skipped,
  theorem,
  delta,
  hedgerows,
  fences,
}: EntryReport['examples'][number]): Generator<string> {
  const points = stations.map(
    ({ degree, repeat, type }) =>
      `${degreeLabel(degree)}${type ? ` (${type}${repeat > 1 ? `, ${repeat} times` : ''})` : ''}`,
  );
  yield `path ${skipped > 0 ? `with corners ${cornersOf(corners).map(degreeLabel).join(', ')}` : points.join(', ')}`;
  if (theorem) yield `${theorem.name}: ${theorem.reason}`;
  if (theorem?.numbers.length)
    yield theorem.numbers.join(', ') + (theorem.formulas.length > 0 ? `; ${theorem.formulas.join(' gives ')}` : '');
  yield `hedgerows: Δ = ${delta}`;
  for (const [place, { hedges, more }] of hedgerows?.stations.entries() ?? []) {
    yield `  at ${degreeLabel(stations[place].degree)}: ${hedges.map(hedgeText).join(' | ')}${more ? ' | …' : ''}`;
  }
  if (!fences) return;
  yield `fences: their weights add up to ${fences.total}`;
  for (const fence of fences.fences) yield `  ${fenceText(fence)}`;
  if (fences.more) yield `  … and others, which add up to ${fences.rest}`;
}

/** Each nonzero entry of a block as a sum over groups of paths, with the first path of each group worked out. */
export function* explanationText(study: Study, block: Block, options: ReportOptions): Generator<string> {
  for (const { sum, examples } of entryReports(study, block, options)) {
    yield '';
    yield `Row ${sum.row}, column ${sum.column}: ${sum.value}, from ${plural(BigInt(sum.pathCount), 'lattice path')}`;
    if (sum.grid)
      yield `  In the ${sum.grid.m} × ${sum.grid.m} grid, ${sum.grid.counted} of ${sum.grid.total} paths count.`;
    for (const [place, { count, weight, sum: share }] of sum.groups.entries()) {
      yield `  ${plural(BigInt(count), 'path')} of weight ${weight}${count === '1' ? '' : `, together ${share}. The first`}:`;
      for (const line of exampleText(examples[place])) yield `    ${line}`;
    }
    if (sum.rest) yield `  ${plural(BigInt(sum.rest.count), 'other path')}, together ${sum.rest.sum}`;
  }
}
