import type { Signature } from '../../functions';
import { readIdealName, type Cursor } from './cursor';
import { diagnostic, excerpt } from './diagnostics';
import { isGrouping, startsIdeal } from './grouping';
import { nearMiss } from './near-miss';
import { parseArguments } from './parse-arguments';
import { loopNamesAhead, parseExponent } from './parse-formula';
import { parseList } from './parse-list';
import { parseMonomial, startsCall } from './parse-monomial';
import { parseSets } from './parse-sets';
import { isKeyword, type Exponent, type Expression, type Operator } from './tree';

/** From the loosest to the tightest. */
const OPERATORS: readonly Operator[] = ['+', ':', '&', '*'];

export class ExpressionParser {
  private loopNames?: ReadonlySet<string>;

  /** `ideals` holds the names defined so far. */
  constructor(
    private readonly cursor: Cursor,
    private readonly ideals: ReadonlySet<string>,
  ) {}

  parse(level: number = 0): Expression {
    if (level === OPERATORS.length) return this.power();
    const { cursor } = this;
    const { start } = cursor;
    const operator = OPERATORS[level];
    const operands = [this.parse(level + 1)];
    while (operands[operands.length - 1].kind !== 'broken' && this.inBrackets().eat(operator)) {
      operands.push(this.parse(level + 1));
    }
    return operands.length === 1 ? operands[0] : { kind: 'operation', operator, operands, ...cursor.from(start) };
  }

  /** The cursor, past line breaks if a bracket is open. */
  private inBrackets(): Cursor {
    if (this.cursor.depth > 0) this.cursor.skipBreaks();
    return this.cursor;
  }

  private broken(start: number): Expression {
    return { kind: 'broken', ...this.cursor.from(start) };
  }

  private power(): Expression {
    const base = this.operand();
    const exponents: Exponent[] = [];
    while (base.kind !== 'broken' && this.inBrackets().atExponent()) {
      const exponent = parseExponent(this.cursor, true);
      if (!exponent) return this.broken(base.start);
      warnOfSymbolicPower(this.cursor, base.start, exponent);
      exponents.push(exponent);
    }
    return exponents.length === 0 ? base : { kind: 'power', base, exponents, ...this.cursor.from(base.start) };
  }

  private operand(): Expression {
    const { cursor } = this;
    if (!cursor.continues()) {
      cursor.fail('syntax', 'An ideal is missing after this.', cursor.from(cursor.previousEnd - 1));
      return this.broken(cursor.previousEnd);
    }
    const { start } = cursor;
    if (startsCall(cursor, cursor)) {
      const signature = cursor.functions.get(cursor.take());
      return signature ? this.call(signature, start) : parseList(cursor, start);
    }
    if (cursor.is('<')) return parseList(cursor, start);
    if (cursor.is('(')) return this.parenthesis();
    if (!cursor.at('word') || isKeyword(cursor.value)) {
      cursor.expected('an ideal, such as <x^2, y>');
      return this.broken(start);
    }
    const ahead = cursor.fork();
    const name = readIdealName(ahead);
    if (ahead.is('(') && !ahead.spaced && (name.name.length > 1 || !ahead.peek().at('number'))) {
      const message = `There is no function “${excerpt(name.name)}”. The functions are ${[...cursor.functions.keys()].join(', ')}.`;
      cursor.diagnostics.push(nearMiss(name, cursor) ?? diagnostic('unknown-function', name, message));
      return this.broken(start);
    }
    if (this.ideals.has(name.name) || name.name.includes("'")) return { kind: 'reference', ...readIdealName(cursor) };
    const signature = cursor.functions.get(name.name);
    if (signature && (ahead.at('word') || ahead.is('{'))) {
      cursor.fail('syntax', `A function takes its arguments in brackets, as in ${signature.text}.`);
      return this.broken(start);
    }
    const monomial = parseMonomial(cursor, () => this.endsMonomial());
    return monomial.broken ? this.broken(start) : { kind: 'monomial', monomial, ...cursor.from(start) };
  }

  /** A monomial operand goes on only with another variable. */
  private endsMonomial(): boolean {
    const next = this.cursor.is('*') ? this.cursor.peek() : this.cursor;
    return !next.at('word') || startsIdeal(next, this.cursor, this.ideals);
  }

  private call(signature: Signature, start: number): Expression {
    const { cursor } = this;
    const { name, parameters } = signature;
    const [{ kind }, second] = parameters;
    // The brackets of a function of one ideal can be those of its list, as in radical(x^2, y).
    if (kind === 'ideal' && second?.kind !== 'ideal' && second?.kind !== 'number' && !isGrouping(cursor, this.ideals))
      return { kind: 'call', name, ideals: [parseList(cursor, cursor.start)], numbers: [], ...cursor.from(start) };
    const takesSets = kind === 'sets' || (kind === 'edges' && !isGrouping(cursor, this.ideals));
    this.loopNames ??= loopNamesAhead(cursor);
    const given = this.bracketed(`“)”, as in ${signature.text}`, () => {
      if (!takesSets) return parseArguments(cursor, signature, () => this.parse(), this.loopNames!);
      const sets = cursor.continues() ? parseSets(cursor, this.loopNames!) : [];
      return sets && { ideals: [], numbers: [], sets };
    });
    return given ? { kind: 'call', name, ...given, ...cursor.from(start) } : this.broken(start);
  }

  /** What stands in the round brackets at the cursor. */
  private bracketed<T>(wanted: string | undefined, inner: () => T | undefined): T | undefined {
    const { cursor } = this;
    const opening = cursor.here();
    if (!cursor.enter()) return undefined;
    const errors = cursor.diagnostics.length;
    cursor.next();
    const found = inner();
    const closed = this.inBrackets().eat(')');
    cursor.depth--;
    if (closed || cursor.hasErrorSince(errors)) return closed ? found : undefined;
    if (cursor.isSpent())
      return cursor.fail('unclosed-bracket', 'This bracket is not closed: “)” is missing.', opening);
    return cursor.expected(wanted ?? (cursor.is(',') ? '“)”, or “+” to add ideals' : 'an operator or “)”'));
  }

  private parenthesis(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    if (!isGrouping(cursor, this.ideals)) return parseList(cursor, start);
    const inner = this.bracketed(undefined, () => this.parse());
    return inner ? { kind: 'group', inner, ...cursor.from(start) } : this.broken(start);
  }
}

/** Papers write the symbolic power as I^(2), where a program means the ordinary one. */
function warnOfSymbolicPower(cursor: Cursor, start: number, exponent: Exponent): void {
  const { text } = cursor;
  const { formula, end } = exponent;
  if (formula.kind === 'chain' || !text.slice(exponent.start, formula.start).includes('(')) return;
  const [base, k] = [text.slice(start, exponent.start).trimEnd(), text.slice(formula.start, formula.end)];
  const [ordinary, symbolic] = [`${base}^${k}`, `symbolicPower(${base}, ${k})`];
  cursor.diagnostics.push({
    ...diagnostic(
      'ambiguous-power',
      exponent,
      `This is read as the ordinary power, though papers write the symbolic power in this way. Write ^${k}, or symbolicPower(…, ${k}).`,
    ),
    fixes: [
      { title: `Write the ordinary power ${excerpt(ordinary)}`, start: exponent.start, end, text: `^${k}` },
      { title: `Write the symbolic power ${excerpt(symbolic)}`, start, end, text: symbolic },
    ],
  });
}
