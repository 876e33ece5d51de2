/** Round brackets hold either a list of monomials or an expression. This tells which, by looking ahead. */
import { closingOf, readIdealName, type Cursor } from './cursor';
import type { Lexer } from './lexer';
import { inferredNaming, isMisreading } from './naming';
import { startsLoop } from './parse-formula';
import { startsCall, takesNumberFirst } from './parse-monomial';

/** How many tokens ahead a sign of an ideal is sought, to tell `((x, y)^2 + J)` from `((xy)^2*z)`. */
const LOOKAHEAD = 600;

const BY_LETTERS = inferredNaming('names');

/** `ideals` holds the names defined so far. */
export function startsIdeal(lexer: Lexer, cursor: Cursor, ideals: ReadonlySet<string>): boolean {
  return (
    lexer.is('<') || startsCall(lexer, cursor) || (lexer.at('word') && ideals.has(readIdealName(lexer.fork()).name))
  );
}

/** Whether a name reads as a product of several variables too, as do an ideal called `ab`, and `dual(1)` with its index. */
export function spellsProduct(lexer: Lexer, cursor: Cursor): boolean {
  if (!lexer.at('word')) return false;
  if (lexer.peek().is('(') && cursor.functions.has(lexer.value))
    return !takesNumberFirst(lexer.value, cursor) && lexer.peek().peek().at('number');
  const pieces = (cursor.naming ?? BY_LETTERS)({ word: lexer.value, index: '' });
  return !isMisreading(pieces) && pieces.length > 1;
}

/** Whether the bracket at the cursor holds an expression, and not monomials. */
export function isGrouping(cursor: Cursor, ideals: ReadonlySet<string>): boolean {
  const ahead = cursor.peek();
  ahead.skipBreaks();
  if (startsIdeal(ahead, cursor, ideals)) return true;
  if (!ahead.is('(') && !ahead.at('word')) return false;
  // After a second bracket, an operator is enough. After a variable it takes an ideal, as in (x*I), and if that ideal's
  // name could be a product it takes both.
  const nested = ahead.is('(');
  let [hasOperator, hasIdeal] = [false, nested];
  // For each open bracket, whether it belongs to an index or an exponent.
  const inScript: boolean[] = [];
  for (let [previous, left] = ['', LOOKAHEAD]; left > 0 && !ahead.at('end'); left--, previous = ahead.take()) {
    const lowered = previous === '_' || previous === '^' || inScript.includes(true);
    // A comma between digits belongs to an index.
    const parts = ahead.is(',') && !lowered && !/^\d,\d$/.test(ahead.text.slice(ahead.start - 1, ahead.end + 1));
    if (parts || startsLoop(ahead)) return inScript.length > 0;
    if (!lowered && ahead.at('sign') && '+&:'.includes(ahead.value)) hasOperator = true;
    if (!lowered && (nested || '*+&:('.includes(previous)) && startsIdeal(ahead, cursor, ideals)) {
      if (nested || !spellsProduct(ahead, cursor)) return true;
      hasIdeal = true;
    }
    if (hasOperator && hasIdeal) return true;
    if (closingOf(ahead)) inScript.push(lowered);
    else if (ahead.at('sign') && ')]}'.includes(ahead.value) && inScript.pop() === undefined) return false;
  }
  return false;
}
