import { degreeLabel, offset, type Degree } from '../ideal/degree';
import type { Ideal } from '../ideal/ideal';
import { absolute, denominator, isNegative, numerator, type Scalar } from '../linear/scalar';
import { memo } from '../memo';
import type { Block } from '../sylvan/blocks';
import type { Resolution } from '../sylvan/resolution';
import type { Kind } from '../sylvan/splitting';
import type { BettiTable, Subject } from './betti-table';
import type { Orienter } from './orientation';
import { TEX } from './spelling';

/** A matrix is cut into parts of about this many ems across and this many lines down, to fit a page. */
const PAGE_WIDTH = 27;
const PAGE_LINES = 30;

const PACKAGES = '\\usepackage{amsmath, amssymb, array}';

/** A document around a fragment. */
export function standalone(fragment: readonly string[]): string[] {
  const preamble = ['\\documentclass{article}', '\\usepackage[margin=2cm]{geometry}', PACKAGES, '\\usepackage{tikz}'];
  return [...preamble, '\\pagestyle{empty}', '\\begin{document}', ...fragment, '\\end{document}'];
}

function heading(what: string, { name, ring }: Ideal): string[] {
  const ascii = (text: string): string => text.replace(/[^ -~]/g, '?');
  return [`% ${what} of ${ascii(name)}, in the variables ${ascii(ring.variables.join(', '))}.`, `% Needs ${PACKAGES}`];
}

function parts<T>(items: readonly T[], size: (item: T) => number, most: number): T[][] {
  const result: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + size(item) > most) [used] = [0, result.push([])];
    result[result.length - 1].push(item);
    used += size(item);
  }
  return result;
}

function row(cells: readonly string[]): string {
  return `  ${cells.join(' & ')} \\\\`;
}

export function bettiLatex(ideal: Ideal, { totals, rows }: BettiTable, subject: Subject): string[] {
  const title = subject === 'I' ? TEX.name(ideal.name) : `S/${TEX.name(ideal.name)}`;
  const body = rows.map(({ label, ranks }) =>
    row(label ? [label, ...ranks.map((rank) => String(rank || '\\cdot'))] : ['\\vdots']),
  );
  const pages = body.length === 0 ? [[]] : parts(body, () => 1, PAGE_LINES + 10);
  return [
    ...heading(`The Betti table${subject === 'I' ? '' : ' of the quotient'}`, ideal),
    ...pages.flatMap((lines) => [
      `\\[ \\begin{array}{r|${'r'.repeat(totals.length)}}`,
      `${row([title, ...totals.map((_, i) => String(i))])} \\hline`,
      row(['\\text{total}', ...totals.map(String)]),
      ...lines,
      '\\end{array} \\]',
    ]),
  ];
}

/** About how many ems some TeX takes. */
function emsOf(tex: string): number {
  const scripts = tex.replace(/[\^_]\{([^}]*)\}/g, (_, script: string) => 'x'.repeat(Math.ceil(script.length * 0.7)));
  const fractions = scripts.replace(/\\tfrac\{\d+\}\{(\d+)\}/g, (_, digits: string) => 'x'.repeat(digits.length));
  return 0.55 * fractions.replace(/\\mathit|[{} ]/g, '').replace(/\\[a-z,]+/gi, 'x').length;
}

function emsOfNumber(x: Scalar): number {
  const digits = Math.max(String(absolute(numerator(x))).length, String(denominator(x)).length);
  return (isNegative(x) ? 0.8 : 0) + (denominator(x) === 1n ? 0.5 * digits : 0.4 * digits + 0.25);
}

/** The blocks of one degree, as a row or a column of the display. */
interface Band {
  readonly degree: Degree;
  readonly faces: readonly string[];
  readonly blocks: Map<Band, Block>;
  ems: number;
}

function inner(columns: number, ems: number, rows: readonly (readonly string[])[]): string {
  const body = rows.map((cells) => cells.join(' & ')).join(' \\\\ ');
  return `\\begin{array}{@{}*{${columns}}{w{c}{${ems.toFixed(1)}em}}@{}} ${body} \\end{array}`;
}

function blockDisplay(i: number, rows: readonly Band[], columns: readonly Band[], { speller }: Orienter): string[] {
  const summand = (size: number, { degree }: Band): string => `\\widetilde H_{${size - 1}} K^{${degreeLabel(degree)}}`;
  const cell = (target: Band, source: Band): string => {
    const entries = source.blocks.get(target)?.entries ?? target.faces.map(() => source.faces.map(() => 0));
    const spelled = entries.map((line) => line.map((x) => speller.number(x)));
    return `\n    \\left[${inner(source.faces.length, source.ems, spelled)}\\right]`;
  };
  const labels = (target: Band): string => `\\begin{array}{@{}r@{}} ${target.faces.join(' \\\\ ')} \\end{array}`;
  return [
    `\\[ \\setlength{\\arraycolsep}{2pt} \\renewcommand{\\arraystretch}{1.2} \\begin{array}{rr${'c'.repeat(columns.length)}}`,
    row([`F_{${i - 1}} \\leftarrow F_{${i}}`, '', ...columns.map((source) => summand(i, source))]),
    row(['', '', ...columns.map(({ faces, ems }) => `\n    ${inner(faces.length, ems, [faces])}`)]),
    ...rows.map((target) => {
      const generator = `\\otimes \\langle ${speller.monomial(target.degree)} \\rangle`;
      return `${row([`${summand(i - 1, target)} ${generator}`, labels(target), ...columns.map((source) => cell(target, source))])} \\noalign{\\smallskip}`;
    }),
    '\\end{array} \\]',
  ];
}

/** The sylvan matrices as the paper displays them. `order[i]` lists the Betti degrees of F_i. */
export function blocksLatex(
  ideal: Ideal,
  kind: Kind,
  order: readonly (readonly Degree[])[],
  blocks: readonly Block[],
  orienter: Orienter,
): string[] {
  const displays = order.slice(1).flatMap((degrees, below) => {
    const [targets, sources] = [new Map<string, Band>(), new Map<string, Band>()];
    for (const block of blocks.filter(({ i }) => i === below + 1).map((stored) => orienter.block(stored))) {
      const band = (degree: Degree, faces: Block['rows']): Band => {
        const spelled = faces.map((face) => orienter.face(face));
        return {
          degree,
          faces: spelled,
          blocks: new Map(),
          ems: spelled.reduce((most, face) => Math.max(most, emsOf(face)), 0.7),
        };
      };
      const source = memo(sources, block.from.join(), () => band(block.from, block.columns));
      source.blocks.set(
        memo(targets, block.to.join(), () => band(block.to, block.rows)),
        block,
      );
      source.ems = block.entries.flat().reduce<number>((most, x) => Math.max(most, emsOfNumber(x)), source.ems);
    }
    const [rows, columns] = [
      order[below].flatMap((a) => targets.get(a.join()) ?? []),
      degrees.flatMap((b) => sources.get(b.join()) ?? []),
    ];
    const width = ({ faces, ems, degree }: Band): number =>
      Math.max(faces.length * (ems + 0.4) + 1, 2.5 + 0.4 * degreeLabel(degree).length);
    return parts(columns, width, PAGE_WIDTH).flatMap((part) => {
      const reached = rows.filter((target) => part.some(({ blocks }) => blocks.has(target)));
      return parts(reached, ({ faces }) => faces.length, PAGE_LINES).flatMap((page) =>
        blockDisplay(below + 1, page, part, orienter),
      );
    });
  });
  return [
    ...heading(`The ${kind} sylvan matrices`, ideal),
    '% A wide map is shown in parts, each without its zero rows.',
    ...displays,
  ];
}

function ringDisplays({ modules, differentials }: Resolution, i: number, orienter: Orienter): string[] {
  const { speller } = orienter;
  const label = (module: number, place: number): string => {
    const { degree, cycle } = modules[module][place];
    return module === 0
      ? speller.monomial(degree)
      : `${degreeLabel(degree)}${cycle.size > 4 ? `_{${place}}` : `\\colon ${orienter.chain(cycle)}`}`;
  };
  const columns = differentials[i - 1].map(({ indices, values }, c) => {
    const entry = (at: number): string =>
      speller.term(values[at], speller.monomial(offset(modules[i - 1][indices[at]].degree, modules[i][c].degree)));
    return { head: label(i, c), entries: new Map(indices.map((place, at) => [place, entry(at)])) };
  });
  const width = ({ head, entries }: (typeof columns)[number]): number =>
    1 + [...entries.values()].reduce((most, entry) => Math.max(most, emsOf(entry)), 0.75 * emsOf(head));
  return parts(columns, width, PAGE_WIDTH + 3).flatMap((part) => {
    const reached = [...new Set(part.flatMap(({ entries }) => [...entries.keys()]))].sort((s, t) => s - t);
    return parts(reached, () => 1, PAGE_LINES).flatMap((page) => [
      `\\[ F_{${i - 1}} \\xleftarrow{\\displaystyle \\bordermatrix{`,
      `  ${['', ...part.map(({ head }) => `\\scriptstyle ${head}`)].join(' & ')} \\cr`,
      ...page.map(
        (place) =>
          `  ${[`\\scriptstyle ${label(i - 1, place)}`, ...part.map(({ entries }) => entries.get(place) ?? '0')].join(' & ')} \\cr\\noalign{\\smallskip}`,
      ),
      `}} F_{${i}} \\]`,
    ]);
  });
}

/** The matrices over the ring. A row or column is labelled by its degree and its cycle, or its place if that is long. */
export function resolutionLatex(ideal: Ideal, resolution: Resolution, orienter: Orienter): string[] {
  const { kind, modules } = resolution;
  const ranks = [TEX.name(ideal.name), ...modules.map(({ length }) => `S^{${length}}`)];
  return [
    ...heading(`The ${kind} sylvan resolution`, ideal),
    '% A wide map is shown in parts, each without its zero rows.',
    `\\[ 0 \\leftarrow ${ranks.join(' \\leftarrow ')} \\leftarrow 0, \\qquad S = ${orienter.speller.ringName()} \\]`,
    ...modules.flatMap((_, i) => (i === 0 ? [] : ringDisplays(resolution, i, orienter))),
  ];
}
