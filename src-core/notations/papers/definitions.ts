/** Where one definition ends and the next begins, in a display or a line that holds several. */
import type { Span } from '../../language/syntax/tree';

const NAME = String.raw`(?:\\mathfrak ?)?\{?[a-z]\}?(?:_\{?\\?\w+\}?|\(\w\))?'*`;
const IS = String.raw`\s*&?\s*(?::?=|\\coloneq)`;

/** The start of a definition, with the name that it defines. */
export const DEFINED = new RegExp(String.raw`^\s*(${NAME})${IS}`, 'i');

const PARTING = String.raw`[,;.]|\\q?quad|\\\\(?:\[\w+\])?|\\(?:text\w*|mbox|hspace\*?)\{[^{}]*\}|\band\b|&(?! *:?=)`;
const SPACE = String.raw`\\[,; ]|\\(?:label|tag)\{[^{}]*\}|\\no(?:number|tag)|[\s~]`;
/** The left side of an equation, which neither is empty nor goes on with the line before. */
const LEFT = String.raw`(?![\s=:&+]|\\(?:cap|cdot|colon|subset)|${PARTING})(?:[^=,;\\]|\\[a-z]|,(?=\d)){1,60}?(?:=|\\coloneq)`;
const GAP = new RegExp(`(?:${PARTING})(?:${PARTING}|${SPACE}){0,20}(?=${LEFT})`, 'gi');

/** The matches of a pattern that are in no round, square or angle bracket. */
export function* outsideBrackets(text: string, pattern: RegExp): Generator<RegExpExecArray> {
  let [depth, from] = [0, 0];
  for (const match of text.matchAll(pattern)) {
    for (const [bracket] of text.slice(from, match.index).matchAll(/[([⟨]|\\langle|[)\]⟩]|\\rangle/g))
      depth += /[([⟨]|langle/.test(bracket) ? 1 : -1;
    from = match.index;
    if (depth <= 0) yield match;
  }
}

/** The punctuation and space in front of each equation but the first. */
export function laterDefinitions(text: string): Span[] {
  return [...outsideBrackets(text, GAP)].map(({ index, 0: gap }) => ({ start: index, end: index + gap.length }));
}
