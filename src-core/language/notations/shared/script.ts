import { LIMITS } from '../../../limits';
import { excerpt } from '../../diagnostics';
import { Damage } from '../notation';
import type { MappedText } from './mapped-text';
import { indexed, operate } from './operations';
import { Scanner, type Lexicon } from './scanner';
import { needsRing, type Session } from './session';
import { badField, constant, INERT, integerOf, isInteger, list, primeOf, type Value } from './values';

export type Builtin = (args: readonly Value[], session: Session, at: number) => Value;

/** What sets one system's scripts apart from the others'. */
export interface Dialect extends Lexicon {
  /** The binding of each infix operator, below 10, with its meaning in an .ideal file if that is spelled otherwise. */
  readonly operators: Readonly<Record<string, readonly [binding: number, meaning?: string]>>;
  readonly functions: Readonly<Record<string, Builtin>>;
  /** Words that parse what follows them in their own way, or that are constants. */
  readonly forms?: Readonly<Record<string, (script: Script, at: number) => Value>>;
  /** Functions that neither give an ideal nor change one. */
  readonly inert?: RegExp;
  /** The head of an assignment, with the name as its first group. Sticky. */
  readonly assignment: RegExp;
  /** The head of a named argument, likewise. */
  readonly option?: RegExp;
  /** The signs that open an index. */
  readonly indexes: string;
  /** The place of a list's first item. */
  readonly firstPlace: 0 | 1;
  /** Whether `f x` applies f, or `x y` is a product. */
  readonly adjacency?: 'applies' | 'multiplies';
  /** Whether every statement needs its semicolon, so that the lack of one shows a truncated text. */
  readonly needsSemicolon?: boolean;
  /** Reads a statement of a special form, if one starts here. */
  statement?(script: Script): Value | undefined;
  /** Reads an operand of a special form, likewise. */
  operand?(script: Script): Value | undefined;
  /** The ring that a field followed by `[…]` stands for. */
  ring?(characteristic: number, args: readonly Value[], session: Session, at: number): Value;
}

export const ARITHMETIC = { '..': [2], '+': [3], '-': [3], '*': [5], '/': [5] } as const;
const [PRODUCT, TIGHTEST] = [5, 10];
const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

function own<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

function unknownFunction(name: string, at: number): Damage {
  return new Damage(`“${excerpt(name)}” is not read, and it may change the ideal. Paste the ideal that results.`, at);
}

/** Runs the statements of a script in a session. Expressions are evaluated as they are parsed. */
export class Script extends Scanner {
  private expressions = 0;
  private operands = 0;

  constructor(
    source: MappedText,
    private readonly dialect: Dialect,
    readonly session: Session,
  ) {
    super(source, dialect);
  }

  /** Runs every statement, and gives the value of the last. */
  run(): Value {
    let last = INERT;
    for (;;) {
      while (this.isA('break') || this.is(';')) this.next();
      if (this.isA('end')) return last;
      last = this.dialect.statement?.(this) ?? this.statement();
      if (this.is(';') || (!this.dialect.needsSemicolon && (this.isA('break') || this.isA('end')))) continue;
      throw this.unexpected(this.dialect.needsSemicolon ? '“;”' : 'the end of the statement');
    }
  }

  private statement(): Value {
    const { at } = this;
    const name = this.match(this.dialect.assignment)?.[1];
    if (name) this.skipBreaks();
    if (this.isA('word') && this.isInert(this.value)) return this.session.assign(name, this.skipInert(!!name), at);
    const value = this.expression();
    if (!name && isInteger(value)) {
      throw new Damage('This number stands alone: it may be an exponent of the next line. Write powers with “^”.', at);
    }
    return this.session.assign(name, value, at);
  }

  /** Passes the rest of a statement that gives no ideal, unless it assigns, or keeps a part that may be an ideal. */
  private skipInert(isKept: boolean): Value {
    const { at } = this;
    const skipped = this.skipTo();
    const assigns = this.dialect.adjacency === 'applies' && /[^=<>!]=(?![=>])|<-/.test(skipped);
    const picks = isKept && /(\]|[_#] ?-?\w+)$/.test(skipped.slice(-40)) && !skipped.includes('.dd');
    if (assigns || picks)
      throw new Damage('This statement may give or change an ideal. Paste the ideal that results.', at);
    return INERT;
  }

  private isInert(word: string): boolean {
    const bound = this.session.bindings.get(word);
    return bound ? bound.kind === 'inert' : !this.session.isVariable(word) && !!this.dialect.inert?.test(word);
  }

  private skipBreaks(): void {
    while (this.isA('break')) this.next();
  }

  /** An expression whose operators bind at least this tightly. */
  expression(least: number = 0): Value {
    this.requireShallow(++this.expressions);
    let left = this.power();
    for (;;) {
      const adjacent = this.dialect.adjacency === 'multiplies' && this.startsFactor();
      const [binding, meaning = this.value] = adjacent
        ? [PRODUCT, '*']
        : (own(this.dialect.operators, this.value) ?? []);
      if (binding === undefined || binding < least) break;
      const { at } = this;
      if (!adjacent) this.next();
      this.skipBreaks();
      // Macaulay2's colon groups to the right.
      const toRight = meaning === ':' && this.dialect.adjacency === 'applies';
      left = operate(this.session, meaning, left, this.expression(toRight ? binding : binding + 1), at);
    }
    this.expressions--;
    return left;
  }

  private requireShallow(depth: number): void {
    if (depth > LIMITS.nesting) throw new Damage(`This is past the limit on nesting, ${LIMITS.nesting} deep.`, this.at);
  }

  private startsFactor(): boolean {
    return this.isA('word') ? !own(this.dialect.operators, this.value) : this.is('(') || this.is('<');
  }

  private power(): Value {
    const { at, session } = this;
    if (this.eat('-')) return operate(session, '*', constant(-1, at), this.expression(PRODUCT + 1), at);
    const base = this.suffixed(this.operand());
    if (!this.eat('^') && !this.eat('**')) return base;
    this.skipBreaks();
    if (this.is('-')) integerOf(constant(-1, at), 'exponent', this.at);
    return operate(session, '^', base, this.operand(), at);
  }

  private suffixed(operand: Value): Value {
    const { session, dialect } = this;
    let value = operand;
    while (this.isA('sign')) {
      const at = 'at' in value ? value.at : this.at;
      if (value.kind === 'name' && this.startsCall()) throw unknownFunction(value.word, at);
      if (dialect.ring && this.is('[') && value.kind === 'field') {
        value = dialect.ring(value.characteristic, this.bracketed(), session, at);
      } else if (dialect.ring && this.is('[') && value.kind === 'ring') throw badField(at);
      else if (!dialect.indexes.includes(this.value)) break;
      else if (this.eat('.')) value = this.member(value, at);
      else if (this.eat('_')) value = this.subscripted(value, at);
      else value = indexed(session, value, this.bracketed(), dialect.firstPlace, at);
    }
    return value;
  }

  /** Whether the bracket after a name holds arguments, and is neither an index nor a factor. */
  private startsCall(): boolean {
    if (!this.is('(') || this.dialect.adjacency === 'multiplies') return false;
    return !this.dialect.indexes.includes('(') || !this.peek(/\( *(\d|[a-z] *[-+.)])/y);
  }

  private subscripted(base: Value, at: number): Value {
    if (base.kind === 'ideal' && this.eat('*')) return list([base], 'generators');
    const indices = this.is('(') ? this.bracketed() : [this.operand()];
    return indexed(this.session, base, indices, this.dialect.firstPlace, at);
  }

  /** R.1, or a method, which takes the value before the dot as its first argument. */
  private member(receiver: Value, at: number): Value {
    if (this.isA('number') && receiver.kind === 'ring') {
      return indexed(this.session, receiver, [this.operand()], this.dialect.firstPlace, at);
    }
    if (!this.isA('word')) throw this.unexpected('a whole number or a method');
    const name = this.take();
    const builtin = own(this.dialect.functions, name);
    if (receiver.kind === 'name') {
      if (name !== 'ideal' || this.session.ring.declared)
        throw needsRing(`${excerpt(receiver.word)} is not defined in this text.`, at);
      return this.session.ideal(this.arguments(), at);
    }
    if (builtin) return builtin([receiver, ...this.arguments()], this.session, at);
    if (receiver.kind !== 'inert' && !this.dialect.inert?.test(name)) throw unknownFunction(name, at);
    return this.skipInert(true);
  }

  operand(): Value {
    this.requireShallow(++this.operands);
    const value = this.dialect.operand?.(this) ?? this.commonOperand();
    this.operands--;
    return value;
  }

  private commonOperand(): Value {
    const { at } = this;
    if (this.isA('word')) return this.word(at);
    if (this.isA('number')) return constant(this.take(), at);
    if (this.isA('string')) {
      const source = this.source.slice(this.start + 1, this.end - 1);
      this.next();
      return { kind: 'string', source };
    }
    if (this.is('[') || this.is('{')) return list(this.bracketed());
    if (!this.is('(')) throw this.unexpected('a monomial or an ideal');
    const items = this.bracketed();
    return items.length === 1 ? items[0] : list(items, 'tuple');
  }

  private word(at: number): Value {
    const { session, dialect } = this;
    const word = this.take();
    const bound = session.bindings.get(word);
    if (bound) return bound;
    if (!session.isVariable(word)) {
      const form = own(dialect.forms, word);
      if (form) return form(this, at);
      const builtin = own(dialect.functions, word);
      if (builtin) return builtin(this.arguments(), session, at);
    }
    const applies = dialect.adjacency === 'applies' && (this.isA('word') || this.isA('string') || this.is('{'));
    if (applies && !session.isVariable(word)) throw unknownFunction(word, at);
    return { kind: 'name', word, indices: [], at };
  }

  /** Macaulay2 applies a function to all that binds tighter than a product, so `radical(I)^2` is `radical(I^2)`. */
  arguments(): readonly Value[] {
    if (this.dialect.adjacency === 'applies') {
      const argument = this.expression(TIGHTEST);
      return argument.kind === 'list' && argument.form === 'tuple' ? argument.items : [argument];
    }
    if (!this.is('(')) throw this.unexpected('“(”');
    return this.bracketed();
  }

  /** The items in the bracket that opens here. */
  bracketed(item: () => Value = () => this.item()): Value[] {
    const closing = CLOSING[this.value];
    const items: Value[] = [];
    this.depth++;
    this.next();
    while (!this.is(closing)) {
      items.push(item());
      if (!this.eat(',') && !this.is(closing)) throw this.unexpected(`a comma or “${closing}”`);
    }
    this.depth--;
    this.next();
    return items;
  }

  private item(): Value {
    const name = this.dialect.option && this.match(this.dialect.option)?.[1];
    return name ? { kind: 'option', name, text: this.skipTo(',>') } : this.expression();
  }

  /** Expressions parted by commas, with no bracket around them. */
  sequence(): Value[] {
    const items = [this.expression()];
    while (this.eat(',')) items.push(this.expression());
    return items;
  }

  /** The first character of the word, as a name of its own. */
  letter(): Value {
    const { at, value } = this;
    this.pass(1);
    return { kind: 'name', word: value[0], indices: [], at };
  }

  /** The field ZZ/p, from the slash on. */
  residues(at: number): Value {
    if (!this.eat('/')) throw badField(at);
    return { kind: 'field', characteristic: primeOf(Number(integerOf(this.operand(), 'characteristic', at)), at) };
  }
}
