/** What every LaTeX export needs to fit a page. Widths are estimates, in ems. */
import { type Degree } from '../../../ideal/degree';
import type { Ideal } from '../../../ideal/ideal';
import { absolute, denominator, isNegative, negate, numerator, type Scalar } from '../../../linear/scalar';
import { memo } from '../../../memo';
import type { Speller } from '../../words/spelling';

/** The text of a standalone document is 50 ems wide, and estimates may be off by a tenth. */
export const PAGE_WIDTH = 45;
export const PAGE_LINES = 30;

const PACKAGES = '\\usepackage{amsmath, amssymb, array}';

export const DOCUMENT_START = [
  '\\documentclass{article}',
  '\\usepackage[margin=2cm]{geometry}',
  PACKAGES,
  '\\usepackage{tikz}',
  '\\usepackage{longtable}',
  '\\pagestyle{empty}',
  '\\begin{document}',
];
export const DOCUMENT_END = '\\end{document}';

/** A document around a fragment. */
export function standalone(fragment: readonly string[]): string[] {
  return [...DOCUMENT_START, ...fragment, DOCUMENT_END];
}

export function heading(what: string, { name, ring }: Ideal): string[] {
  const ascii = (text: string): string => text.replace(/[^ -~]/g, '?');
  return [`% ${what} of ${ascii(name)}, in the variables ${ascii(ring.variables.join(', '))}.`, `% Needs ${PACKAGES}`];
}

/** Consecutive items, in parts whose sizes add up to no more than `most` where that is possible. */
export function parts<T>(items: readonly T[], size: (item: T) => number, most: number): T[][] {
  const result: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + size(item) > most) [used] = [0, result.push([])];
    result[result.length - 1].push(item);
    used += size(item);
  }
  return result;
}

export function arrayRow(cells: readonly string[]): string {
  return `  ${cells.join(' & ')} \\\\`;
}

/** About how many ems some TeX takes. */
export function emsOf(tex: string): number {
  const scripts = tex.replace(/[\^_]\{([^}]*)\}/g, (_, script: string) => 'x'.repeat(Math.ceil(script.length * 0.7)));
  const fractions = scripts.replace(/\\tfrac\{(\d+)\}\{(\d+)\}/g, (_, top: string, bottom: string) =>
    top.length > bottom.length ? top : bottom,
  );
  const letters = fractions
    .replace(/\\[{}]/g, '|')
    .replace(/\\math(it|sf)|[{} ]/g, '')
    .replace(/\\[a-z,]+/gi, 'x');
  return 0.55 * letters.length + 0.3 * (letters.match(/[A-Zmw]/g)?.length ?? 0);
}

export function widest(ems: Iterable<number>, least: number = 0): number {
  for (const width of ems) least = Math.max(least, width);
  return least;
}

/** A formula as a paragraph, which may break between any two symbols or groups of digits. */
export function paragraph(tex: string): string[] {
  const tokens = tex
    .replace(/\\tfrac\{(\d+)\}\{(\d+)\}/g, '$1/$2')
    .match(/(\d{1,10}|\\[a-z]+ ?|\\?.)([\^_]?\{([^{}]|\{[^{}]*\})*\}|')*/gi)!;
  const lines = parts(tokens, ({ length }) => length + 12, 110).map(
    (line) => `  ${line.join('\\allowbreak ')}\\allowbreak`,
  );
  return ['\\begin{flushleft} $', ...lines, '$ \\end{flushleft}'];
}

/** The letter that stands for each kind of thing that is too wide for a display, and the width that it may have. */
const NAMED = { number: ['c', 8], degree: ['b', 14], monomial: ['m', 12], face: ['f', 7], cycle: ['z', 16] } as const;

/** Names what is too wide for a display, and defines it in full below, so that nothing is lost. */
export class Abbreviations {
  private readonly names = new Map<string, Map<string, string>>();

  of(what: keyof typeof NAMED, tex: string, ems: number = emsOf(tex)): string {
    const [letter, most] = NAMED[what];
    if (ems <= most) return tex;
    const named = memo(this.names, letter, () => new Map<string, string>());
    return memo(named, tex, () => `\\mathsf{${letter}}_{${named.size + 1}}`);
  }

  degree(speller: Speller, degree: Degree): string {
    return this.of('degree', speller.degree(degree));
  }

  /** A number times something already spelled, which may be 1. */
  term(speller: Speller, x: Scalar, unit: string = '1'): string {
    const size = isNegative(x) ? negate(x) : x;
    if (emsOfDigits(size) <= NAMED.number[1]) return speller.term(x, unit);
    return speller.term(
      isNegative(x) ? -1 : 1,
      this.of('number', speller.number(size), Infinity) + (unit === '1' ? '' : unit),
    );
  }

  emsOfNumber(x: Scalar): number {
    const ems = emsOfDigits(x);
    return (isNegative(x) ? 0.8 : 0) + (ems <= NAMED.number[1] ? ems : 2);
  }

  definitions(): string[] {
    return [...this.names.values()].flatMap((named) =>
      [...named].flatMap(([tex, name]) => paragraph(`${name} = ${tex}`)),
    );
  }
}

function emsOfDigits(x: Scalar): number {
  const digits = Math.max(String(absolute(numerator(x))).length, String(denominator(x)).length);
  return denominator(x) === 1n ? 0.5 * digits : 0.4 * digits + 0.25;
}
