const CHUNK = 1 << 16;
const [COMMA, ZERO] = [44, 48];
const encoder = new TextEncoder();

/** Text that is written many times, encoded once. */
export function encoded(text: string): Uint8Array {
  return encoder.encode(text);
}

/**
 * Writes JSON as bytes, a chunk at a time. Results hold millions of small integers, and none becomes a string.
 * With strings, `resolve --json` takes up to two and a half times as long.
 */
export class JsonWriter {
  private readonly bytes = new Uint8Array(CHUNK);
  private length = 0;

  /** `sink` must be done with each chunk when it returns. */
  constructor(private readonly sink: (chunk: Uint8Array) => void) {}

  flush(): void {
    this.sink(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  raw(bytes: Uint8Array): void {
    if (this.length + bytes.length > CHUNK) this.flush();
    if (bytes.length > CHUNK) return this.sink(bytes);
    // A call of set costs as much as a dozen bytes.
    if (bytes.length > 24) this.bytes.set(bytes, this.length);
    else for (let at = 0; at < bytes.length; at++) this.bytes[this.length + at] = bytes[at];
    this.length += bytes.length;
  }

  text(text: string): void {
    this.raw(encoded(text));
  }

  /** One ASCII character. */
  mark(character: string): void {
    if (this.length === CHUNK) this.flush();
    this.bytes[this.length++] = character.charCodeAt(0);
  }

  integer(n: number): void {
    if (n > 0x7fffffff || n < -0x7fffffff) return this.text(String(n));
    if (this.length + 11 > CHUNK) this.flush();
    const { bytes } = this;
    if (n < 0) bytes[this.length++] = 45;
    let rest = Math.abs(n) | 0;
    let end = this.length + 1;
    for (let shorter = rest; shorter > 9; shorter = (shorter / 10) | 0) end++;
    for (let at = end; at > this.length; rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
    this.length = end;
  }

  integers(items: readonly number[]): void {
    this.mark('[');
    for (let place = 0; place < items.length; place++) {
      if (this.length + 2 > CHUNK) this.flush();
      if (place > 0) this.bytes[this.length++] = COMMA;
      if (items[place] >= 0 && items[place] < 10) this.bytes[this.length++] = ZERO + items[place];
      else this.integer(items[place]);
    }
    this.mark(']');
  }

  /** The places of the bits of a machine word, as an array. */
  bits(word: number): void {
    if (this.length + 100 > CHUNK) this.flush();
    const { bytes } = this;
    let end = this.length + 1;
    for (let rest = word; rest !== 0; rest &= rest - 1) {
      const place = 31 - Math.clz32(rest & -rest);
      if (rest !== word) bytes[end++] = COMMA;
      if (place > 9) bytes[end++] = ZERO + ((place / 10) | 0);
      bytes[end++] = ZERO + (place % 10);
    }
    this.mark('[');
    this.length = end;
    this.mark(']');
  }

  /** Items with commas between them, and no brackets. */
  each<T>(items: readonly T[], write: (item: T, place: number) => void): void {
    for (let place = 0; place < items.length; place++) {
      if (place > 0) this.mark(',');
      write(items[place], place);
    }
  }

  array<T>(items: readonly T[], write: (item: T, place: number) => void): void {
    this.mark('[');
    this.each(items, write);
    this.mark(']');
  }
}
