import { type Degree, degreeLabel } from './ideal/degree';
import { type Divisors, divisorsAmong } from './ideal/divisor-sets';
import { DivisorTree } from './ideal/divisor-tree';
import type { Ideal } from './ideal/ideal';
import type { BettiNumbers } from './koszul/betti-degree';
import { type Complex, Complexes } from './koszul/complex';
import { Budget } from './limits';
import { type Field, fieldOf, watched } from './linear/field';
import { Keeper, memo } from './memo';

interface Shared {
  budget: Budget;
  readonly complexes: Complexes;
  label(b: Degree): string;
}

/**
 * An ideal under study: its field, the budget that pays for the work, and what all computations share.
 * Results are cached against a study with `oncePer`, and only when complete, so a refusal leaves it usable.
 */
export class Study extends Keeper {
  /** Gives F_1, F_2, … of the Betti numbers, where several studies of one ideal share them. */
  borrowSyzygies?: () => BettiNumbers;
  private finder?: Divisors;
  private tree?: DivisorTree;
  private readonly siblings = new Map<number, Study>();

  constructor(
    readonly ideal: Ideal,
    budget: Budget = new Budget(),
    /** What this study has in common with its siblings over other fields. */
    private readonly shared: Shared = { budget, complexes: new Complexes(), label: degreeLabel },
    readonly field: Field = fieldOf(ideal.ring.characteristic),
  ) {
    super();
  }

  get budget(): Budget {
    return this.shared.budget;
  }

  set budget(budget: Budget) {
    this.shared.budget = budget;
  }

  get complexes(): Complexes {
    return this.shared.complexes;
  }

  /** A degree as a message writes it. */
  label(b: Degree): string {
    return this.shared.label(b);
  }

  /** Has messages write degrees in another way than 321. */
  labelledBy(label: (b: Degree) => string): this {
    this.shared.label = label;
    return this;
  }

  get variables(): readonly string[] {
    return this.ideal.ring.variables;
  }

  /** The indices of the minimal generators that divide x^b. */
  divisors(b: Degree): number[] {
    return (this.finder ??= divisorsAmong(this.ideal.generators, this.budget)).divisors(b, this.budget);
  }

  /** Whether x^b is in I. A tree stops at the first divisor, however many there are. */
  hasDivisor(b: Degree): boolean {
    this.tree ??=
      this.finder instanceof DivisorTree ? this.finder : new DivisorTree(this.ideal.generators, this.budget);
    return this.tree.someDivisor(b, this.budget) >= 0;
  }

  /** K^b I, the squarefree τ with x^(b−τ) in I. */
  koszul(b: Degree, divisors: readonly number[] = this.divisors(b)): Complex {
    return this.complexes.below(b, this.ideal.generators, divisors, this.budget);
  }

  /** The same generators over another field, on the same budget. */
  over(characteristic: number): Study {
    if (characteristic === this.field.characteristic) return this;
    const ideal = { ...this.ideal, ring: { ...this.ideal.ring, characteristic } };
    return memo(this.siblings, characteristic, () => new Study(ideal, this.budget, this.shared));
  }

  /** The same ideal with no result kept, so that `seen` is told of the pivots of all that is computed. */
  watching(seen: (pivot: bigint) => void): Study {
    return new Study(this.ideal, this.budget, this.shared, watched(this.field, seen));
  }
}
