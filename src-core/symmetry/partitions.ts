/**
 * This file splits a character of the symmetric group S_n into irreducible ones, which the partitions of n name: (n) is
 * the trivial one, and (1, …, 1) the sign.
 */
import type { Budget } from '../limits';
import { memo } from '../memo';
import { factorial } from './group';
import { identity, ofCycles, type Permutation } from './permutation';

/** Its parts, the largest first. */
export type Partition = readonly number[];

export interface Summand {
  readonly partition: Partition;
  readonly multiplicity: number;
}

export function* partitionsOf(n: number, largest: number = n): Generator<Partition> {
  if (n === 0) yield [];
  for (let first = Math.min(n, largest); first > 0; first--)
    for (const rest of partitionsOf(n - first, first)) yield [first, ...rest];
}

/** A permutation of n variables whose first cycles have these lengths. */
export function ofCycleType(lengths: Partition, n: number): Permutation {
  const left = identity(n);
  return ofCycles(
    lengths.map((length) => left.splice(0, length)),
    n,
  );
}

/** The number of permutations that commute with one of these cycle lengths. */
function centralizerOrder(lengths: Partition): bigint {
  return lengths.reduce((order, length, at) => order * BigInt(length * (at + 1 - lengths.indexOf(length))), 1n);
}

export class CharacterTable {
  readonly partitions: Partition[] = [];
  /** One permutation of each conjugacy class, with a partition as its cycle lengths. */
  readonly classes: Permutation[];
  private readonly known = new Map<string, bigint>();

  constructor(
    private readonly n: number,
    private readonly budget: Budget,
  ) {
    for (const partition of partitionsOf(n)) budget.foresee(1000 * this.partitions.push(partition) ** 2);
    this.classes = this.partitions.map((lengths) => ofCycleType(lengths, n));
  }

  /** The summands of the character that has these values on the classes. */
  split(traces: readonly number[]): Summand[] {
    const order = factorial(this.n);
    const weights = this.partitions.map((lengths, at) => (BigInt(traces[at]) * order) / centralizerOrder(lengths));
    return this.partitions.flatMap((partition) => {
      const beads = partition.map((part, row) => part + partition.length - 1 - row);
      const sum = weights.reduce(
        (total, weight, at) => (weight === 0n ? total : total + weight * this.value(beads, this.partitions[at])),
        0n,
      );
      return sum === 0n ? [] : { partition, multiplicity: Number(sum / order) };
    });
  }

  /**
   * The rule of Murnaghan and Nakayama. A partition is given as beads, at the hook lengths of its first column. Removing
   * a border strip moves one bead down by the strip's length, with a sign for each bead that it passes.
   */
  private value(beads: readonly number[], lengths: Partition): bigint {
    if (lengths.length === 0) return 1n;
    this.budget.spend(100 + 10 * this.n);
    return memo(this.known, `${beads} ${lengths}`, () =>
      beads.reduce((sum, bead, at) => {
        const lower = bead - lengths[0];
        if (lower < 0 || beads.includes(lower)) return sum;
        const after = beads.with(at, lower).sort((s, t) => t - s);
        return sum + ((after.indexOf(lower) - at) % 2 === 0 ? 1n : -1n) * this.value(after, lengths.slice(1));
      }, 0n),
    );
  }
}
