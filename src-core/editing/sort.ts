import { totalDegree, type Degree } from '../ideal/degree';
import type { ReadList } from '../language/environment';
import type { Tree } from '../language/syntax/parser';
import type { List, Span } from '../language/syntax/tree';
import { lineEndOf, type Edit } from './edits';
import { staysReadable } from './format';

/** A generator's comments: those on lines of their own above it, and those after it on its line. */
interface Remarks {
  readonly above: Span[];
  readonly beside: Span[];
}

/** The spaces before an offset, if nothing else is before it on its line. */
function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || '\n\r'.includes(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** By total degree, then lexicographically: x^2, x*y, y^2. A zero generator comes last. */
function sortedOrder(degrees: readonly (Degree | undefined)[]): number[] {
  const totals = degrees.map((degree) => (degree ? totalDegree(degree) : Infinity));
  return [...degrees.keys()].sort((s, t) => {
    if (totals[s] !== totals[t]) return totals[s] < totals[t] ? -1 : 1;
    const [a, b] = [degrees[s] ?? [], degrees[t] ?? []];
    const k = a.findIndex((exponent, at) => exponent !== b[at]);
    return k < 0 ? 0 : b[k] - a[k];
  });
}

/** A comment beside the opening bracket, or below the last generator, belongs to the list. */
function remarksOf({ text, comments }: Tree, { monomials, start, end, bare }: List): Remarks[] {
  const remarks = monomials.map((): Remarks => ({ above: [], beside: [] }));
  const limit = bare ? end + /^[ \t]*/.exec(text.slice(end))![0].length : end - 1;
  let next = 0;
  for (const comment of comments) {
    if (comment.start < start || comment.start > limit) continue;
    while (next < monomials.length && monomials[next].end <= comment.start) next++;
    const following = monomials[next];
    if (following && following.start < comment.start) continue;
    if (indentAt(text, comment.start) === undefined) remarks[next - 1]?.beside.push(comment);
    else if (following || comment.start < monomials[next - 1].comma)
      remarks[following ? next : next - 1].above.push(comment);
  }
  return remarks;
}

/** The generators in a new order, one to a line, each with its comments. */
function relisted(text: string, list: List, remarks: readonly Remarks[], order: readonly number[]): Edit {
  const { monomials, bare } = list;
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  const last = monomials.at(-1)!;
  const { start } = remarks[0].above[0] ?? monomials[0];
  const end = Math.max(last.end, last.comma + 1, remarks.at(-1)!.beside.at(-1)?.end ?? 0);
  const indents = monomials.map((monomial) => indentAt(text, monomial.start));
  const lineEnd = lineEndOf(text);
  const newLine = lineEnd + (indents.find((indent) => indent !== undefined) ?? (bare ? '' : '  '));
  const commas = monomials.some(({ comma }) => comma >= 0);
  const lines = order.flatMap((from, to) => {
    const comma = (to < order.length - 1 ? commas : last.comma >= 0) ? ',' : '';
    const { above, beside } = remarks[from];
    return [...above.map(textOf), [textOf(monomials[from]) + comma, ...beside.map(textOf)].join(' ')];
  });
  const opens = indentAt(text, start) === undefined && remarks[order[0]].above.length > 0;
  const closes = remarks[order.at(-1)!].beside.length > 0 && !/^[ \t]*([\n\r]|$)/.test(text.slice(end));
  return { start, end, text: (opens ? newLine : '') + lines.join(newLine) + (closes ? lineEnd : '') };
}

/** Sorts a list that has no error. There are no edits if it is sorted already. */
export function sortGenerators(tree: Tree, { node, degrees }: ReadList): Edit[] {
  const { text } = tree;
  const { monomials } = node;
  const order = sortedOrder(degrees);
  if (order.every((from, to) => from === to)) return [];
  const remarks = remarksOf(tree, node);
  const inPlace = (): Edit => {
    const slots = order.map((from, to) => {
      const gap = to === 0 ? '' : text.slice(monomials[to - 1].end, monomials[to].start);
      return gap + text.slice(monomials[from].start, monomials[from].end);
    });
    return { start: monomials[0].start, end: monomials.at(-1)!.end, text: slots.join('') };
  };
  const remarked = remarks.some(({ above, beside }) => above.length + beside.length > 0);
  const edits = [remarked ? relisted(text, node, remarks, order) : inPlace()];
  return staysReadable(tree, edits) ? edits : [];
}
