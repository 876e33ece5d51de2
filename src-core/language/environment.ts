import type { Degree } from '../ideal/degree';
import type { Generators, Ring } from '../ideal/ideal';
import type { Budget } from '../limits';
import type { Calculator } from './calculation';
import type { Bindings } from './loops';
import type { Scope } from './scope';
import { diagnosticOf, type Diagnostic } from './syntax/diagnostics';
import type { List, Name, Span } from './syntax/tree';

/** A list as it was read: for each monomial its degree, unless it is zero or a family, and the monomial that makes it redundant, or −1. */
export interface ReadList {
  readonly node: List;
  readonly degrees: readonly (Degree | undefined)[];
  readonly divisors: Int32Array;
}

/** An ideal in a ring. After an error it has neither, and while it waits for a calculation it has no generators. */
export interface Value {
  readonly ring?: Ring;
  /** Whether no ring line declares its ring. An operation on two such rings works in their union. */
  readonly inferred?: boolean;
  readonly generators?: Generators;
  /** Whether it lacks its generators only because a calculation is not yet done. */
  readonly pending?: boolean;
}

/** All that the value of an expression depends on, and where its diagnostics go. */
export interface Environment {
  readonly text: string;
  readonly scope: Scope;
  readonly bindings: Bindings;
  readonly diagnostics: Diagnostic[];
  /** Pays for reading lists. */
  readonly budget: Budget;
  readonly calculator: Calculator;
  /** Whether the file has an ideal of this name, anywhere. */
  isIdeal(name: string): boolean;
  lookUp(name: Name): Value | undefined;
  noteList(list: ReadList): void;
}

/** The result of a step of evaluation, or nothing after its mistake or its refusal has been reported. */
export function reporting<T>(
  { diagnostics }: Pick<Environment, 'diagnostics'>,
  span: Span,
  step: () => T,
): T | undefined {
  try {
    return step();
  } catch (error) {
    return void diagnostics.push(diagnosticOf(error, span));
  }
}
