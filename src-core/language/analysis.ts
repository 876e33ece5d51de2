import type { Degree } from '../ideal/degree';
import type { Generators, HedgeLine, Ideal, Ring } from '../ideal/ideal';
import type { Budget } from '../limits';
import type { Calculation, Calculator } from './calculation';
import type { ReadList } from './environment';
import { type Scope, scopeOf } from './scope';
import { excerpt } from './syntax/diagnostics';
import type { Tree } from './syntax/parser';
import {
  type ComparisonStatement,
  type DefinitionStatement,
  isHedgeWord,
  type Name,
  type QuestionStatement,
  type TableStatement,
} from './syntax/tree';
import type { TableSource } from './table';

export interface Definition {
  readonly statement: DefinitionStatement;
  readonly name: string;
  /** How many definitions of this name come before it. */
  readonly occurrence: number;
  /** Where its monomials are read. A reference can take the ideal itself from another ring. */
  readonly scope: Scope;
  readonly ring: Ring;
  readonly lists: readonly ReadList[];
  /** Absent after an error in it, or in an ideal that it needs. */
  readonly ideal: Ideal | undefined;
  /** Whether the ideal waits for a calculation. */
  readonly pending: boolean;
}

export interface Question {
  readonly statement: QuestionStatement;
  readonly definition: Definition | undefined;
  /** Absent after an error. */
  readonly degrees: readonly Degree[] | undefined;
  /** What a line about hedges states. Absent after an error. */
  readonly hedge: HedgeLine | undefined;
}

export interface Comparison {
  readonly statement: ComparisonStatement;
  readonly ring: Ring | undefined;
  /** For each side, a generator that is not in the other, or null. Absent after an error, and while it is pending. */
  readonly witnesses: readonly (Degree | null)[] | undefined;
  readonly pending: boolean;
}

export interface Table {
  readonly statement: TableStatement;
  /** Absent after an error in its text. An error that only some rows have belongs to those rows. */
  readonly source: TableSource | undefined;
  /** It is infinite if there are too many to count. */
  readonly rowCount: number;
  /** Whether an ideal that it refers to waits for a calculation. */
  readonly pending: boolean;
}

export interface Reference extends Name {
  readonly definition: Definition;
}

/** What a file means. */
export interface Analysis extends Tree {
  readonly scopes: readonly Scope[];
  readonly definitions: readonly Definition[];
  readonly questions: readonly Question[];
  readonly comparisons: readonly Comparison[];
  readonly tables: readonly Table[];
  readonly references: readonly Reference[];
  /** Every list that was read and every calculation that was asked for, in order. An edit that keeps these keeps the meaning. */
  readonly lists: readonly ReadList[];
  readonly calculations: readonly (readonly [Calculation, Generators | undefined])[];
}

export interface AnalysisOptions {
  /** Overrides the field of every ring. */
  readonly characteristic?: number;
  readonly budget?: Budget;
  /** By default each operation is done at once, on the budget. */
  readonly calculator?: Calculator;
  /** Works out only what the last ideal needs, or the last of this name. The rest is still checked for mistakes. */
  readonly only?: { readonly name?: string };
}

/** The lines about a definition's hedges. Those without an error are the `hedges` of its ideal, in order. */
export function hedgeLinesOf({ questions }: Pick<Analysis, 'questions'>, definition: Definition): Question[] {
  return questions.filter((one) => one.definition === definition && isHedgeWord(one.statement.kind));
}

/** The scope in force at an offset. */
export function scopeAt({ scopes }: Analysis, offset: number): Scope {
  return scopes.findLast(({ statement }) => !statement || statement.start <= offset)!;
}

/** The scope of a ring line or of the inferred ring, or else one for a ring that a function or an operation has made. */
export function scopeOfRing(scopes: readonly Scope[], ring: Ring): Scope {
  return scopes.findLast((scope) => scope.ring === ring) ?? scopeOf(ring);
}

/** The text of each side of a comparison, short enough for a sentence. */
export function sidesOf(text: string, { statement }: Comparison): string[] {
  return statement.sides.map(({ start, end }) => excerpt(text.slice(start, end)));
}
