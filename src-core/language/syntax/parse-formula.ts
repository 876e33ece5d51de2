/** Whole numbers with loop names in them, and the loops that give those names their values. */
import { LIMITS, Refusal } from '../../limits';
import { closingOf, Cursor } from './cursor';
import { excerpt, type Code } from './diagnostics';
import type { Lexer } from './lexer';
import type { Exponent, Formula, Loop } from './tree';

/** From the loosest to the tightest. */
const STRENGTHS = ['+-', '*%'];

export const LOOP_FORM = 'A loop is written as for i in 1..3, and a second one follows it with no comma.';

/** How many tokens after `in` the dots of a loop are sought. */
const LOOKAHEAD = 200;

function isAmong(lexer: Lexer, signs: string = STRENGTHS.join('')): boolean {
  return lexer.at('sign') && signs.includes(lexer.value);
}

/** Whether `for i in …` starts here. These words are variables too, so it takes a number or dots to make a loop. */
export function startsLoop(lexer: Lexer): boolean {
  if (!lexer.isWord('for')) return false;
  const ahead = lexer.peek();
  if (!ahead.at('word')) return false;
  ahead.next();
  if (!ahead.isWord('in')) return false;
  ahead.next();
  if (ahead.at('number')) return true;
  for (
    let left = LOOKAHEAD;
    left > 0 && !ahead.at('end') && !ahead.at('break') && !isAmong(ahead, ',;>');
    left--, ahead.next()
  ) {
    if (ahead.is('..')) return true;
  }
  return false;
}

/** The names of the loops in the rest of the statement. A loop comes after all that it repeats. */
export function loopNamesAhead(cursor: Cursor): Set<string> {
  const names = new Set<string>();
  const ahead = new Cursor(cursor.text, cursor.start);
  for (let open = cursor.depth, goesOn = false; !ahead.isSpent(); ahead.next()) {
    if (ahead.at('break')) continue;
    if (startsLoop(ahead)) names.add(ahead.peek().value);
    else if (ahead.startsLine && open <= 0 && !goesOn) break;
    if (ahead.at('sign')) open += '<([{'.includes(ahead.value) ? 1 : '>)]}'.includes(ahead.value) ? -1 : 0;
    goesOn = ahead.at('sign') && ',+:&*'.includes(ahead.value);
  }
  return names;
}

function atom(cursor: Cursor, code: Code): Formula | undefined {
  const { start } = cursor;
  if (cursor.at('word') && !startsLoop(cursor) && !cursor.isSpent())
    return { kind: 'name', name: cursor.take(), ...cursor.from(start) };
  if (cursor.is('(') || cursor.is('-')) {
    if (!cursor.enter()) return undefined;
    const negated = cursor.take() === '-';
    const inner = negated ? atom(cursor, code) : parseFormula(cursor, code);
    cursor.depth--;
    if (!inner || !negated) return inner && (cursor.eat(')') ? inner : cursor.expected('“)”', code));
    return {
      kind: 'chain',
      operands: [{ kind: 'number', value: 0, start, end: start }, inner],
      operators: ['-'],
      ...cursor.from(start),
    };
  }
  if (!cursor.at('number')) return cursor.expected('a whole number or the name of a loop', code);
  return plainNumber(cursor, 'number', code);
}

function plainNumber(cursor: Cursor, what: string, code: Code): Formula | undefined {
  const { start } = cursor;
  const value = cursor.wholeNumber(what, code);
  return value === undefined ? undefined : { kind: 'number', value, ...cursor.from(start) };
}

export function parseFormula(cursor: Cursor, code: Code, strength: number = 0): Formula | undefined {
  if (strength === STRENGTHS.length) return atom(cursor, code);
  const { start } = cursor;
  const [operands, operators]: [Formula[], string[]] = [[], []];
  for (;;) {
    const operand = parseFormula(cursor, code, strength + 1);
    if (!operand) return undefined;
    operands.push(operand);
    // A number straight before a name or a bracket multiplies it, as in 2k.
    const beside =
      strength === 1 && operand.kind === 'number' && !cursor.spaced && (cursor.at('word') || cursor.is('('));
    if (!beside && !isAmong(cursor, STRENGTHS[strength])) break;
    operators.push(beside ? '*' : cursor.take());
  }
  return operands.length === 1 ? operands[0] : { kind: 'chain', operands, operators, ...cursor.from(start) };
}

/** A formula, or null at a plain number, which the caller reads with its own messages. Without brackets it is one name. */
export function formulaUnlessPlain(cursor: Cursor, bracketed: boolean, code: Code): Formula | null | undefined {
  if (!bracketed) return cursor.at('word') ? atom(cursor, code) : null;
  const ahead = cursor.fork();
  ahead.eat('-');
  if (ahead.at('number')) ahead.next();
  else if (!ahead.at('word') && !ahead.is('(')) return null;
  return isAmong(ahead) || ahead.at('word') || ahead.is('(') ? parseFormula(cursor, code) : null;
}

/** An exponent, or one of those of a degree. */
export function parseAmount(cursor: Cursor, bracketed: boolean, code: Code): Formula | undefined {
  const formula = formulaUnlessPlain(cursor, bracketed, code);
  return formula === null ? plainNumber(cursor, 'exponent', code) : formula;
}

/** `^12`, `^{12}`, `^(12)`, `**12`, `¹²`, `^k` or `^(k+1)`; and `^[k]` if square brackets are allowed. */
export function parseExponent(cursor: Cursor, squareBrackets: boolean = false): Exponent | undefined {
  const { start } = cursor;
  if (cursor.eat('^') && !cursor.continues())
    return cursor.fail('bad-exponent', 'The exponent is missing.', cursor.from(cursor.previousEnd - 1));
  const bracket = squareBrackets && cursor.is('[');
  const closing = bracket || cursor.is('{') || cursor.is('(') ? closingOf(cursor) : undefined;
  if (closing) cursor.next();
  const formula = parseAmount(cursor, closing !== undefined, 'bad-exponent');
  if (formula && closing && !cursor.eat(closing))
    return cursor.expected(`“${closing}” after a whole number`, 'bad-exponent');
  return formula && { formula, bracket, ...cursor.from(start) };
}

/** Whether a loop comes next, perhaps on the next line. The cursor then stands at it. */
export function reachesLoop(cursor: Cursor): boolean {
  if (!cursor.at('break')) return startsLoop(cursor);
  const ahead = cursor.fork();
  ahead.skipBreaks();
  if (startsLoop(ahead)) cursor.skipBreaks();
  return startsLoop(cursor);
}

/** The loops at the cursor, the outermost first. */
export function parseLoops(cursor: Cursor): Loop[] | undefined {
  const loops: Loop[] = [];
  while (reachesLoop(cursor)) {
    const { start } = cursor;
    cursor.next();
    const name = { name: cursor.value, ...cursor.here() };
    if (loops.length === LIMITS.nesting)
      return cursor.refuse(
        new Refusal('nesting', `These loops are past the limit on nesting, ${LIMITS.nesting} deep.`),
      );
    if (loops.some((outer) => outer.name.name === name.name))
      return cursor.fail('bad-loop', `${excerpt(name.name)} names two of these loops.`);
    cursor.next();
    cursor.next();
    const first = parseFormula(cursor, 'bad-loop');
    if (first && !cursor.eat('..')) return cursor.expected('“..” and the last value, as in for i in 1..5', 'bad-loop');
    const last = first && parseFormula(cursor, 'bad-loop');
    if (!last) return undefined;
    loops.push({ name, first, last, ...cursor.from(start) });
  }
  return loops;
}
