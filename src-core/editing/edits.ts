import { characterOf } from '../language/syntax/characters';
import type { Tree } from '../language/syntax/parser';
import { spanAt, type List, type Span } from '../language/syntax/tree';

/** The text that replaces a span. The edits of one change never overlap. */
export interface Edit extends Span {
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

function kindAt(text: string, offset: number): string {
  return offset < 0 || offset >= text.length ? 'break' : characterOf(text.charCodeAt(offset)).kind;
}

function skipSpaces(text: string, offset: number, step: 1 | -1): number {
  while (kindAt(text, step > 0 ? offset : offset - 1) === 'space') offset += step;
  return offset;
}

function onOneLine(text: string, start: number, end: number): boolean {
  return !/[\n\r]/.test(text.slice(start, end));
}

/** The monomials to remove, and one comma for each. */
function doomedSpans(text: string, { monomials }: List, doomed: (index: number) => boolean): Span[] {
  const spans: Span[] = [];
  const comma = (at: number): void => void (at >= 0 && spans.push({ start: at, end: at + 1 }));
  for (let first = 0; first < monomials.length; first++) {
    if (!doomed(first)) continue;
    let last = first;
    while (last + 1 < monomials.length && doomed(last + 1)) last++;
    const [before, after] = [monomials[first - 1]?.comma ?? -1, monomials[last].comma];
    // Commas that lead their lines belong to the generator after them.
    const leading = onOneLine(text, before, monomials[first].start) && !onOneLine(text, monomials[last].end, after);
    const takesBefore = before >= 0 && (after < 0 || leading);
    if (takesBefore) comma(before);
    for (; first <= last; first++) {
      spans.push(monomials[first]);
      if (first < last || !takesBefore) comma(monomials[first].comma);
    }
  }
  return spans;
}

/** A span grown over the spaces that would be left behind, or over its line if nothing else is on it. */
export function tidied({ text, comments }: Tree, { start, end }: Span): Span {
  const [left, right] = [skipSpaces(text, start, -1), skipSpaces(text, end, 1)];
  const [first, last] = [kindAt(text, left - 1) === 'break', kindAt(text, right) === 'break'];
  if (first && last)
    return { start: left, end: Math.min(text.length, right + (text.startsWith('\r\n', right) ? 2 : 1)) };
  if (last) return { start: left, end: right };
  const closes = spanAt(comments, right)?.start === right || '>)⟩'.includes(text[right]);
  return !first && closes ? { start: left, end } : { start, end: right };
}

/** Removes generators from a list. Its commas stay right, and every comment stays. */
export function removeGenerators(tree: Tree, list: List, doomed: (index: number) => boolean): Edit[] {
  const { text, comments } = tree;
  const merged: Span[] = [];
  for (const span of doomedSpans(text, list, doomed)) {
    const last = merged.at(-1);
    if (last && skipSpaces(text, last.end, 1) >= span.start)
      merged[merged.length - 1] = { start: last.start, end: span.end };
    else merged.push({ start: span.start, end: span.end });
  }
  return merged.map((span) => {
    const inner = onOneLine(text, span.start, span.end)
      ? []
      : comments.filter(({ start }) => start > span.start && start < span.end);
    const kept = inner.map(({ start, end }) => text.slice(start, end) + lineEndOf(text)).join('');
    return kept ? { ...span, text: kept } : { ...tidied(tree, span), text: '' };
  });
}

/** Adds a generator at the end of a list, on a line of its own if the last one has that. */
export function appendGenerator(text: string, { monomials, end, bare }: List, monomial: string): Edit[] {
  const at = (offset: number, added: string): Edit => ({ start: offset, end: offset, text: added });
  const last = monomials.at(-1);
  if (!last) return [at(end - 1, monomial)];
  const lineStart = skipSpaces(text, last.start, -1);
  const after = last.comma < 0 ? last.end : last.comma + 1;
  let lineEnd = after;
  while (kindAt(text, lineEnd) !== 'break') lineEnd++;
  const ownLine = kindAt(text, lineStart - 1) === 'break' && /^\s*($|#|--|\/\/)/.test(text.slice(after, lineEnd));
  const trailing = last.comma < 0 ? '' : ',';
  if (!ownLine) return [at(after, `${last.comma < 0 ? ',' : ''} ${monomial}${trailing}`)];
  const line = lineEndOf(text) + text.slice(lineStart, last.start) + monomial + trailing;
  const comma = last.comma < 0 && (!bare || monomials.some((one) => one.comma >= 0)) ? ',' : '';
  return lineEnd === after ? [at(after, comma + line)] : [at(after, comma), at(lineEnd, line)];
}
