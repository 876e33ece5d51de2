import type { Degree } from '../ideal/degree';
import type { Generators } from '../ideal/ideal';
import type { Budget } from '../limits';

/** The values that a function or an operator is applied to. They are plain data, and hold no names. */
export interface Arguments {
  readonly variableCount: number;
  /** The ideals, in order. Sets stand here too, as one list of squarefree degrees that need not be minimal. */
  readonly ideals: readonly Generators[];
  readonly numbers: readonly number[];
  readonly degree?: Degree;
  readonly text?: string;
}

export interface Parameter {
  readonly name: string;
  /** `sets` takes all the arguments, and so does `edges`, which takes an edge ideal in their place too. */
  readonly kind: 'ideal' | 'number' | 'degree' | 'text' | 'sets' | 'edges';
  /** The least value of a number. */
  readonly least?: number;
  /** The last parameter may be left out, or be given many times. */
  readonly occurs?: 'optional' | 'repeated';
}

/** A function of the language. Its entry is all that evaluation, completion, hovers and the manual know of it. */
export interface LanguageFunction {
  readonly parameters: readonly Parameter[];
  /** In plain words, with its convention. */
  readonly definition: string;
  /** An expression, the list that it equals, and the ring line that it needs. A test holds them to that. */
  readonly example: readonly [expression: string, value: string, ring?: string];
  /** What other systems call it. These names get a message that points here. */
  readonly otherNames?: readonly string[];
  /** Why it cannot be applied to these arguments, if it cannot. It must be quick. */
  objection?(args: Arguments): string | undefined;
  /** For a function that makes a graph: the number of its vertices, which are the first variables. */
  vertexCount?(args: Arguments): number;
  /** For a function whose value is in a new ring: its variables. It must be quick. */
  variables?(args: Arguments, old: readonly string[]): string[];
  /** The minimal generators, in the standard order. */
  compute(args: Arguments, budget: Budget): Generators;
}

export const IDEAL: Parameter = { name: 'I', kind: 'ideal' };

export function numberFrom(name: string, least: number, occurs?: Parameter['occurs']): Parameter {
  return { name, kind: 'number', least, occurs };
}
