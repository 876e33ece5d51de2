import { sameDegree, type Degree } from './degree';

export function hashDegree(b: Degree): number {
  let hash = 0;
  for (let k = 0; k < b.length; k++) {
    const exponent = b[k];
    hash = Math.imul(hash ^ (exponent > 0x7fffffff ? exponent ^ (exponent / 0x80000000) : exponent), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Numbers distinct degrees 0, 1, 2, … as they arrive: a hash table with open addressing. */
export class DegreeIndex {
  readonly degrees: Degree[] = [];
  /** One more than the number of the degree in each slot, or 0. */
  private slots: Int32Array;

  constructor(degrees: readonly Degree[] = []) {
    this.slots = new Int32Array(4 << (32 - Math.clz32(degrees.length + 8)));
    for (let at = 0; at < degrees.length; at++) this.add(degrees[at]);
  }

  /** The number of b, or −1. */
  find(b: Degree): number {
    return this.slots[this.slotOf(b)] - 1;
  }

  /** The number of b, which is new if b is. */
  add(b: Degree): number {
    const slot = this.slotOf(b);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const count = (this.slots[slot] = this.degrees.push(b));
    if (2 * count > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      for (let index = 0; index < count; index++) this.slots[this.slotOf(this.degrees[index])] = index + 1;
    }
    return count - 1;
  }

  private slotOf(b: Degree): number {
    const { slots, degrees } = this;
    const mask = slots.length - 1;
    let slot = hashDegree(b) & mask;
    while (slots[slot] > 0 && !sameDegree(degrees[slots[slot] - 1], b)) slot = (slot + 1) & mask;
    return slot;
  }
}
