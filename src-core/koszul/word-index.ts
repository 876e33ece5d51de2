/**
 * This file gives each distinct machine word a number, so that data about faces or packed degrees can be kept in
 * arrays.
 */

/** Numbers distinct machine words 0, 1, 2, … as they arrive: a hash table with open addressing. */
export class WordIndex {
  readonly words: number[] = [];
  count = 0;
  /** The number of a word, plus `base`. Smaller entries are left from before it was cleared, so clearing costs nothing. */
  private slots = new Int32Array(256);
  private base = 1;

  /** The number of a word, which is new if the word is. */
  add(word: number): number {
    const slot = this.slotOf(word);
    const known = this.slots[slot] - this.base;
    if (known >= 0) return known;
    this.slots[slot] = this.base + this.count;
    this.words[this.count++] = word;
    if (2 * this.count > this.slots.length) this.rebuild(4 * this.slots.length);
    return this.count - 1;
  }

  /** The number of a word, or −1. */
  find(word: number): number {
    return Math.max(-1, this.slots[this.slotOf(word)] - this.base);
  }

  clear(): void {
    this.base += this.count;
    this.count = 0;
    if (this.base > 2 ** 29) this.rebuild(256);
  }

  private slotOf(word: number): number {
    const { slots, base, words } = this;
    const mask = slots.length - 1;
    let slot = Math.imul(word, 0x9e3779b1) >>> Math.clz32(mask);
    while (slots[slot] >= base && words[slots[slot] - base] !== word) slot = (slot + 1) & mask;
    return slot;
  }

  private rebuild(length: number): void {
    [this.slots, this.base] = [new Int32Array(length), 1];
    for (let id = 0; id < this.count; id++) this.slots[this.slotOf(this.words[id])] = id + 1;
  }
}
