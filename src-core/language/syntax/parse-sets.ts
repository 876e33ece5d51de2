import { LIMITS, tooManyGenerators } from '../../limits';
import type { Cursor } from './cursor';
import { parseFormula, parseLoops } from './parse-formula';
import { parseMonomial, parseRangeFrom } from './parse-monomial';
import type { Monomial, SetNode, Vertices } from './tree';

function member(cursor: Cursor, loopNames: ReadonlySet<string>): Vertices | Monomial | undefined {
  const { start } = cursor;
  if (cursor.at('word') && !loopNames.has(cursor.value)) {
    let monomial = parseMonomial(cursor);
    if (!monomial.broken && cursor.is('..')) monomial = parseRangeFrom(cursor, monomial);
    return monomial.broken ? undefined : monomial;
  }
  const first = parseFormula(cursor, 'bad-argument');
  if (!first || !cursor.eat('..')) return first && { first, ...cursor.from(start) };
  const last = parseFormula(cursor, 'bad-argument');
  return last && { first, last, ...cursor.from(start) };
}

/** Items with commas between them, up to a closing bracket, which is not passed. */
function itemsBefore<T>(cursor: Cursor, closing: string, item: () => T | undefined): T[] | undefined {
  const items: T[] = [];
  while (cursor.continues() && !cursor.is(closing)) {
    const next = item();
    if (!next) return undefined;
    if (items.push(next) > LIMITS.generators) return cursor.refuse(tooManyGenerators('This list'));
    if (cursor.continues() && !cursor.eat(',') && !cursor.is(closing))
      return cursor.expected(`a comma or “${closing}”`);
  }
  return items;
}

function inBraces<T>(cursor: Cursor, item: () => T | undefined): T[] | undefined {
  const opening = cursor.here();
  cursor.next();
  const items = itemsBefore(cursor, '}', item);
  return !items || cursor.eat('}')
    ? items
    : cursor.fail('unclosed-bracket', 'This bracket is not closed: “}” is missing.', opening);
}

function set(cursor: Cursor, loopNames: ReadonlySet<string>): SetNode | undefined {
  const { start } = cursor;
  const braced = cursor.is('{');
  if (!braced && !cursor.at('word')) return cursor.expected('a set, such as {1, 2}, {a, b} or a*b', 'bad-argument');
  const monomial = braced ? undefined : parseMonomial(cursor);
  const members = monomial
    ? monomial.broken
      ? undefined
      : [monomial]
    : inBraces(cursor, () => member(cursor, loopNames));
  const loops = members && parseLoops(cursor);
  return loops && { members, braced, loops, ...cursor.from(start) };
}

/** The sets of a call, up to its closing bracket. As in Macaulay2, all of them may stand in one more pair of braces. */
export function parseSets(cursor: Cursor, loopNames: ReadonlySet<string>): SetNode[] | undefined {
  const ahead = cursor.peek();
  ahead.skipBreaks();
  const one = (): SetNode | undefined => set(cursor, loopNames);
  return cursor.is('{') && ahead.is('{') ? inBraces(cursor, one) : itemsBefore(cursor, ')', one);
}
