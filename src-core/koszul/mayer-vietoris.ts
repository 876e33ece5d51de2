/**
 * This file finds degrees among which all the Betti degrees are, by Sáenz-de-Cabezón's Mayer–Vietoris tree. Adding a
 * generator m to an ideal J gives a mapping cone on a resolution of J ∩ ⟨m⟩. So these are the degrees of a free
 * resolution, which may not be minimal.
 */
import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { addLcm, DivisorTree } from '../ideal/divisor-tree';
import { inStandardOrder, standardOrder } from '../ideal/order';
import { Packing } from '../ideal/packing';
import { Budget, priceOfKeeping } from '../limits';
import { leastBettiDegrees } from './betti-bound';
import { WordIndex } from './word-index';

/** From this many generators on, a tree finds an intersection sooner than a scan does. */
const TREE_FROM = 64;
/** Words are only ever scanned, which beats a tree of degrees up to this many generators. */
const MOST_WORDS = 4096;

/** A new degree is kept, and its price bounds memory. */
function priceOfDegree(variableCount: number): number {
  return 500 + 10 * variableCount + priceOfKeeping(variableCount);
}

/** Degrees among which all the Betti degrees are, each with bounds on its ranks. They are numbered as they are found. */
export abstract class Candidates {
  /** For each degree, the first module that it was found in, and its rank there. */
  readonly modules: number[] = [];
  readonly ranks: number[] = [];
  /** For the degrees that are in more than one module, their ranks in all. */
  readonly mixed: (number[] | undefined)[] = [];
  /** The numbers of those degrees, as each is found in its second module. A report cites the first that has torsion. */
  readonly mixedIds: number[] = [];

  constructor(
    protected readonly budget: Budget,
    private readonly price: number,
  ) {}

  abstract degree(id: number): Degree;

  /** The number of an lcm of generators, or −1. */
  abstract find(degree: Degree): number;

  /** Their numbers, in the standard order of the degrees. */
  abstract inOrder(): Int32Array;

  protected count(id: number, i: number): void {
    const { modules, ranks, mixed } = this;
    if (id === modules.length) {
      this.budget.spend(this.price);
      modules.push(i);
      ranks.push(1);
      mixed.push(undefined);
    } else if (!mixed[id] && modules[id] === i) ranks[id]++;
    else {
      const all = (mixed[id] ??= []);
      const isNew = all.length === 0;
      while (all.length <= i || all.length <= modules[id]) all.push(0);
      if (isNew) {
        all[modules[id]] = ranks[id];
        this.mixedIds.push(id);
      }
      all[i]++;
    }
  }
}

export class TreeOfDegrees extends Candidates {
  private readonly index = new DegreeIndex();

  constructor(minimal: readonly Degree[], budget: Budget) {
    super(budget, priceOfDegree(minimal[0]?.length ?? 0));
    this.visit(inStandardOrder(minimal.slice()), 0);
  }

  degree(id: number): Degree {
    return this.index.degrees[id];
  }

  find(degree: Degree): number {
    return this.index.find(degree);
  }

  inOrder(): Int32Array {
    return standardOrder(this.index.degrees);
  }

  private visit(generators: readonly Degree[], i: number): void {
    const { budget } = this;
    const tree = generators.length >= TREE_FROM ? new DivisorTree(generators, budget) : undefined;
    for (let place = 0; place < generators.length; place++) {
      const m = generators[place];
      budget.spend(20 + m.length);
      this.count(this.index.add(m), i);
      if (place > 0)
        this.visit(
          inStandardOrder(tree ? tree.intersection(m, place, budget) : scan(generators, place, budget)),
          i + 1,
        );
    }
  }
}

function scan(generators: readonly Degree[], place: number, budget: Budget): Degree[] {
  const minimal: Degree[] = [];
  for (let earlier = place - 1; earlier >= 0; earlier--) addLcm(minimal, generators[earlier], generators[place]);
  budget.spend(place * (generators[place].length + minimal.length));
  return minimal;
}

/** The same tree where degrees are machine words. The generators of its nodes lie on one stack. */
export class TreeOfWords extends Candidates {
  private readonly index = new WordIndex();
  private readonly stack: number[];

  constructor(
    minimal: readonly Degree[],
    private readonly packing: Packing,
    budget: Budget,
  ) {
    super(budget, priceOfDegree(minimal[0]?.length ?? 0));
    this.stack = minimal.map((g) => packing.pack(g)).sort((s, t) => s - t);
    this.visit(0, minimal.length, 0);
  }

  degree(id: number): Degree {
    return this.packing.unpack(this.index.words[id]);
  }

  find(degree: Degree): number {
    return this.index.find(this.packing.pack(degree));
  }

  inOrder(): Int32Array {
    const { index } = this;
    const order = new Int32Array(index.words).sort();
    for (let place = 0; place < order.length; place++) order[place] = index.add(order[place]);
    return order;
  }

  private visit(start: number, end: number, i: number): void {
    const { stack } = this;
    for (let place = start; place < end; place++) {
      const m = stack[place];
      this.count(this.index.add(m), i);
      // The minimal lcms with earlier generators, kept in increasing order.
      let top = end;
      next: for (let earlier = place - 1; earlier >= start; earlier--) {
        const added = stack[earlier] | m;
        let at = end;
        for (; at < top && stack[at] <= added; at++) if ((stack[at] & ~added) === 0) continue next;
        let held = added;
        for (let later = at; later < top; later++) {
          const other = stack[later];
          if ((added & ~other) === 0) continue;
          stack[at++] = held;
          held = other;
        }
        stack[at] = held;
        top = at + 1;
      }
      this.budget.spend(10 + ((place - start) * (2 + top - end)) / 8);
      if (top > end) this.visit(end, top, i + 1);
    }
  }
}

export function mayerVietoris(minimal: readonly Degree[], budget: Budget): Candidates {
  const n = minimal[0]?.length ?? 0;
  if (2 ** n * priceOfDegree(n) > budget.left) budget.foresee(leastBettiDegrees(minimal, budget) * priceOfDegree(n));
  const packing = minimal.length <= MOST_WORDS ? Packing.of(minimal) : undefined;
  return packing ? new TreeOfWords(minimal, packing, budget) : new TreeOfDegrees(minimal, budget);
}
