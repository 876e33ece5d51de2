import { characterOf, plainText, type CharacterKind } from './characters';
import type { Span } from './tree';

/** A sign's value is its plain spelling, with `^` for `**`. That of a text is what stands between its quotes. */
export type TokenKind = 'word' | 'number' | 'super' | 'sub' | 'sign' | 'text' | 'break' | 'end';

const QUOTES = '"“”';
const QUOTED = /([^"“”\n\r]*)["“”]/y;

/** A cursor on one token at a time. Tokens are not kept, since a file can hold ten million. */
export class Lexer implements Span {
  kind: TokenKind = 'end';
  value = '';
  start = 0;
  end = 0;
  /** Where the last token other than a line break ended. */
  previousEnd = 0;
  /** Whether a space or a line break comes before this token. */
  spaced = false;
  /** Whether this token is the first of a line after the first. */
  startsLine = false;
  readonly comments: Span[] = [];

  constructor(
    readonly text: string,
    from: number = 0,
  ) {
    this.start = this.end = this.previousEnd = from;
    this.next();
  }

  is(sign: string): boolean {
    return this.value === sign && this.kind === 'sign';
  }

  isWord(word: string): boolean {
    return this.value === word && this.kind === 'word';
  }

  /** Whether the token is of this kind. Unlike a comparison, a call does not narrow the type past `next`. */
  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Passes the sign if it is next. */
  eat(sign: string): boolean {
    if (!this.is(sign)) return false;
    this.next();
    return true;
  }

  /** The token's value, passing it. */
  take(): string {
    const { value } = this;
    this.next();
    return value;
  }

  skipBreaks(): void {
    while (this.kind === 'break') this.next();
  }

  /** Goes on from an offset, as if a token had ended there. */
  resume(offset: number): void {
    this.set('sign', '', offset, offset);
    this.next();
  }

  /** A second cursor at this token, for looking ahead. */
  fork(): Lexer {
    return new Lexer(this.text, this.start);
  }

  /** A second cursor at the token after this. */
  peek(): Lexer {
    const ahead = this.fork();
    ahead.next();
    return ahead;
  }

  next(): void {
    const { text } = this;
    this.spaced = this.startsLine = this.kind === 'break';
    if (!this.spaced) this.previousEnd = this.end;
    for (let at = this.end; at < text.length;) {
      const codePoint = text.codePointAt(at)!;
      const { kind, plain } = characterOf(codePoint);
      const after = at + (codePoint > 0xffff ? 2 : 1);
      if (kind === 'space' || kind === 'invisible') {
        if (kind === 'space') this.spaced = true;
        at = after;
      } else if (kind === 'break') return this.set('break', '\n', at, after);
      else if (kind !== 'sign') return this.run(kind, at);
      else if (plain === '#' || ((codePoint === 45 || codePoint === 47) && text.charCodeAt(after) === codePoint)) {
        at = this.comment(at);
      } else if (codePoint === 42 && text.charCodeAt(after) === 42) return this.set('sign', '^', at, after + 1);
      else if (codePoint === 61 && text.charCodeAt(after) === 61) return this.set('sign', '==', at, after + 1);
      else if (QUOTES.includes(plain)) return this.quoted(at);
      else if (codePoint === 46 && text.charCodeAt(after) === 46) {
        return this.set('sign', '..', at, after + (text.charCodeAt(after + 1) === 46 ? 2 : 1));
      } else return this.set('sign', plain, at, after);
    }
    this.set('end', '', text.length, text.length);
  }

  private set(kind: TokenKind, value: string, start: number, end: number): void {
    this.kind = kind;
    this.value = value;
    this.start = start;
    this.end = end;
  }

  /** A text that is not closed on its line is a lone sign. */
  private quoted(start: number): void {
    QUOTED.lastIndex = start + 1;
    const found = QUOTED.exec(this.text);
    if (found) this.set('text', found[1], start, QUOTED.lastIndex);
    else this.set('sign', '"', start, start + 1);
  }

  private comment(start: number): number {
    let end = start;
    while (end < this.text.length && characterOf(this.text.charCodeAt(end)).kind !== 'break') end++;
    this.comments.push({ start, end });
    return end;
  }

  /** A word, or a number at one height. */
  private run(first: CharacterKind, start: number): void {
    const { text } = this;
    let end = start;
    let ascii = true;
    for (let at = start; at < text.length;) {
      const codePoint = text.codePointAt(at)!;
      const { kind } = characterOf(codePoint);
      if (kind !== first && kind !== 'invisible' && !(first === 'letter' && kind === 'digit')) break;
      if (codePoint > 127 || kind === 'invisible') ascii = false;
      at += codePoint > 0xffff ? 2 : 1;
      if (kind !== 'invisible') end = at;
    }
    const value = ascii ? text.slice(start, end) : plainText(text.slice(start, end));
    this.set(first === 'letter' ? 'word' : first === 'digit' ? 'number' : (first as TokenKind), value, start, end);
  }
}
