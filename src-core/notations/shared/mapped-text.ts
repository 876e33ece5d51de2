import { characterOf } from '../../language/syntax/characters';

/** Text derived from the user's, which knows where each of its characters came from. */
export class MappedText {
  constructor(
    readonly text: string,
    /** The offset in the user's text of an offset in this one. */
    readonly origin: (offset: number) => number,
  ) {}

  get at(): number {
    return this.origin(0);
  }

  get isBlank(): boolean {
    return !/\S/.test(this.text);
  }

  slice(start: number, end?: number): MappedText {
    return new MappedText(this.text.slice(start, end), (offset) => this.origin(start + offset));
  }

  trim(): MappedText {
    return this.slice(this.text.length - this.text.trimStart().length, this.text.trimEnd().length);
  }

  /** The matches of a global pattern. */
  pieces(pattern: RegExp): MappedText[] {
    return Array.from(this.text.matchAll(pattern), ({ 0: match, index }) => this.slice(index, index + match.length));
  }

  /** The lines that are not empty. */
  lines(): MappedText[] {
    return this.pieces(/.+/g).filter((line) => !line.isBlank);
  }

  /** Replaces every match of a global pattern. */
  replace(pattern: RegExp, by: string | ((match: RegExpExecArray) => string)): MappedText {
    const builder = new TextBuilder();
    let done = 0;
    for (const match of this.text.matchAll(pattern)) {
      builder.add(this.text.slice(done, match.index), done);
      builder.add(typeof by === 'string' ? by : by(match), match.index);
      done = match.index + match[0].length;
    }
    if (done === 0) return this;
    builder.add(this.text.slice(done), done);
    return builder.build(this);
  }
}

/** The place of the last start that is at most the offset. */
function pieceAt(starts: readonly number[], offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Builds a text from pieces, each of which stands for an offset in one parent text. */
export class TextBuilder {
  private text = '';
  private readonly starts: number[] = [];
  private readonly sources: number[] = [];

  add(piece: string, source: number): void {
    if (piece === '') return;
    this.starts.push(this.text.length);
    this.sources.push(source);
    this.text += piece;
  }

  build(parent: MappedText): MappedText {
    const { starts, sources } = this;
    return new MappedText(this.text, (offset) => {
      const piece = pieceAt(starts, offset);
      return parent.origin(starts.length === 0 ? 0 : sources[piece] + offset - starts[piece]);
    });
  }
}

export function joined(parts: readonly MappedText[], separator: string): MappedText {
  let length = 0;
  const starts = parts.map(({ text }) => (length += text.length + separator.length) - text.length - separator.length);
  return new MappedText(parts.map(({ text }) => text).join(separator), (offset) => {
    const piece = pieceAt(starts, offset);
    return parts[piece]?.origin(offset - starts[piece]) ?? 0;
  });
}

function plain(characters: string): string {
  if (characters === '\r\n') return '\n';
  if ('“”„'.includes(characters)) return '"';
  if (characters === '‘') return "'";
  const { kind, plain } = characterOf(characters.codePointAt(0)!);
  if (kind !== 'super' && kind !== 'sub') return plain;
  return (kind === 'super' ? '^' : '_') + `(${characters.normalize('NFKC').replaceAll('−', '-')})`;
}

/** The text with plain spaces, line ends, letters and signs, and with ² as ^(2) and ₁ as _(1). */
export function cleaned(text: string): MappedText {
  const given = new MappedText(text, (offset) => Math.min(offset, Math.max(0, text.length - 1)));
  return given.replace(/\r\n|[⁰¹²³⁴-⁹⁻]{1,99}|[₀-₉]{1,99}|[^\n -~]/gu, ([match]) => plain(match));
}
