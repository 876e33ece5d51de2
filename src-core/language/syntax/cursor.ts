import type { Signature } from '../../functions';
import { exponentTooLarge, LIMITS, Refusal } from '../../limits';
import { indexText } from '../../names';
import { diagnostic, excerpt, isError, pastLimit, type Code, type Diagnostic } from './diagnostics';
import { Lexer } from './lexer';
import type { Naming } from './naming';
import type { Name, Span } from './tree';

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']', '<': '>' };

/** What follows the word `table` where it starts a statement. */
const TABLE_LINE = /^ [^\n\r]* for \S+ in [^\n\r]*\.\./;

export function closingOf(lexer: Lexer): string | undefined {
  return lexer.kind === 'sign' ? CLOSING[lexer.value] : undefined;
}

const INDEX = /^\( *\d+( *, *\d+)* *\)/;

/** An ideal's name: a word with any subscripts and primes, as in J, I_2, I_(1,2) or m'. */
export function readIdealName(lexer: Lexer): Name {
  const { start } = lexer;
  let name = lexer.take();
  while (!lexer.spaced) {
    if (lexer.at('sub')) name += `_${lexer.take()}`;
    else if (lexer.is("'")) name += lexer.take();
    else if (lexer.eat('_')) {
      const closing = lexer.is('{') || lexer.is('(') ? closingOf(lexer) : undefined;
      if (closing === ')' && !INDEX.test(lexer.text.slice(lexer.start, lexer.start + 200)))
        return { name: `${name}_`, start, end: lexer.previousEnd };
      if (closing) lexer.next();
      const parts = [lexer.at('word') || lexer.at('number') ? lexer.take() : ''];
      while (closing && lexer.is(',') && lexer.peek().at('number') && lexer.eat(',')) parts.push(lexer.take());
      name += indexText(parts);
      if (closing) lexer.eat(closing);
    } else break;
  }
  return { name, start, end: lexer.previousEnd };
}

/** What decides whether a word is a call or a product of variables. */
export interface Vocabulary {
  functions: ReadonlyMap<string, Signature>;
  /** How the ring line in force splits words, if it declares its variables. */
  naming?: Naming;
}

/** The lexer with the parser's state, and the small pieces of grammar that several parts of it share. */
export class Cursor extends Lexer implements Vocabulary {
  readonly diagnostics: Diagnostic[] = [];
  /** How many brackets are open. */
  depth = 0;
  functions: Vocabulary['functions'] = new Map();
  naming?: Naming;

  /** Reports an error. It returns nothing, so that a rule can fail with `return cursor.fail(…)`. */
  fail(code: Code, message: string, span: Span = this.here()): undefined {
    this.diagnostics.push(diagnostic(code, span, message));
    return undefined;
  }

  refuse(refusal: Refusal, span: Span = this.here()): undefined {
    return void this.diagnostics.push(pastLimit(span, refusal));
  }

  /** Whether an error is among the diagnostics after the first so many. */
  hasErrorSince(count: number): boolean {
    return this.diagnostics.length > count && this.diagnostics.slice(count).some(isError);
  }

  expected(what: string, code: Code = 'syntax'): undefined {
    return this.fail(code, `Expected ${what}, but found ${this.describe()}.`);
  }

  /** The token, or at the end of a line the character before it, so that there is something to underline. */
  here(): Span {
    if (!this.atLineEnd()) return { start: this.start, end: this.end };
    const pair = /[\udc00-\udfff]/.test(this.text.charAt(this.previousEnd - 1));
    return { start: Math.max(0, this.previousEnd - (pair ? 2 : 1)), end: this.previousEnd };
  }

  private atLineEnd(): boolean {
    return this.at('break') || (this.isSpent() && !this.is(';'));
  }

  from(start: number): Span {
    return { start, end: Math.max(start, this.previousEnd) };
  }

  describe(): string {
    if (this.atLineEnd()) return `the end of the ${this.at('end') ? 'file' : 'line'}`;
    const text = this.text.slice(this.start, this.end);
    const code = `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    if (text === '\ufffd') return 'a character that was lost when the file was decoded; reopen it with its encoding';
    return /\p{C}/u.test(text) ? `the character ${code}` : `“${excerpt(text)}”`;
  }

  /** Whether a statement starts here. An unclosed bracket ends at such a line, so that it spoils no other. */
  startsStatement(): boolean {
    if (!this.at('word')) return false;
    if (this.isWord('ring') || this.isWord('degree') || this.isWord('entry')) return true;
    if (this.isWord('table') && TABLE_LINE.test(this.text.slice(this.end, this.end + 400))) return true;
    // Most lines are generators, and one look at the next character rules them out.
    if ('*^,'.includes(this.text.charAt(this.end) || ',')) return false;
    const ahead = this.fork();
    readIdealName(ahead);
    return ahead.is('=') || ahead.is('==');
  }

  /** Passes line breaks, and says whether the statement goes on after them. */
  continues(): boolean {
    this.skipBreaks();
    return !this.isSpent();
  }

  /** Whether the statement has run out: nothing from here on may be consumed for it. */
  isSpent(): boolean {
    return this.at('end') || this.is(';') || (this.startsLine && this.startsStatement());
  }

  /** Enters a bracket, unless that is past the limit on nesting. */
  enter(): boolean {
    if (this.depth < LIMITS.nesting) return ++this.depth > 0;
    this.refuse(new Refusal('nesting', `These brackets are past the limit on nesting, ${LIMITS.nesting} deep.`));
    return false;
  }

  /** A whole number no greater than the limit on an exponent. */
  wholeNumber(what: string, code: Code): number | undefined {
    const { start } = this;
    if (this.is('-') || (this.at('super') && this.value.includes('-'))) {
      if (this.eat('-') ? this.at('number') : true) this.next();
      return this.fail(code, `This ${what} is negative. It must be 0 or more.`, this.from(start));
    }
    if (!this.at('number') && !this.at('super')) return this.expected(`a whole number as the ${what}`, code);
    const value = Number(this.take());
    if (value > LIMITS.exponent) return this.refuse(exponentTooLarge(), this.from(start));
    if (this.is('.') && !this.spaced && /\d/.test(this.text.charAt(this.end))) {
      return this.fail(code, `This ${what} is not a whole number.`, { start, end: this.end + 1 });
    }
    return value;
  }

  atExponent(): boolean {
    return this.kind === 'super' || this.is('^');
  }

  atIndex(): boolean {
    if (this.kind !== 'sign') return this.kind === 'sub';
    if (this.value === '_') return true;
    return !this.spaced && (this.value === '[' || (this.value === '(' && this.numberFollows()));
  }

  numberFollows(): boolean {
    return this.peek().at('number');
  }

  /**
   * The numbers of an index: `_12`, `_{1,2}`, `₁₂`, `(12)`, `[1,2]` or `(1)(2)`.
   * Where formulas may stand, `formula` reads one, or gives null at plain digits.
   */
  index<F = never>(formula?: (bracketed: boolean) => F | null | undefined): (string | F)[] | undefined {
    const numbers: (string | F)[] = [];
    const add = (bracketed: boolean): true | undefined => {
      const found = formula ? formula(bracketed) : null;
      if (found === undefined) return undefined;
      if (found === null && !this.at('number') && !this.at('sub'))
        return this.expected('a whole number as the index', 'bad-index');
      numbers.push(found ?? this.take().replace(/^0+(?=\d)/, ''));
      return true;
    };
    if (this.at('sub') || (this.eat('_') && (this.at('number') || this.at('word')))) return add(false) && numbers;
    do {
      const closing = this.is('<') ? undefined : closingOf(this);
      if (!closing) return this.expected('a whole number as the index', 'bad-index');
      do {
        this.next();
        if (!add(true)) return undefined;
      } while (this.is(','));
      if (!this.eat(closing)) return this.expected(`“${closing}” to end the index`, 'bad-index');
    } while (this.atIndex() && !this.is('_') && !this.at('sub'));
    return numbers;
  }
}
