import { FUNCTIONS, isFunction, type FunctionName } from '../functions';
import type { Arguments, LanguageFunction } from '../functions/function';
import { sameGenerators, type Generators } from '../ideal/ideal';
import { bracketPower, intersection, outside, power, product, quotient, sum } from '../ideal/operations';
import type { Budget } from '../limits';
import type { Span } from './syntax/tree';

const OPERATORS = {
  '+': ({ ideals }, budget) => sum(ideals[0], ideals.slice(1).flat(), budget),
  '*': ({ ideals }, budget) => ideals.reduce((a, b) => product(a, b, budget)),
  '&': ({ ideals }, budget) => ideals.reduce((a, b) => intersection(a, b, budget)),
  ':': ({ ideals, variableCount }, budget) => ideals.reduce((a, b) => quotient(a, b, variableCount, budget)),
  '^': ({ ideals: [a], numbers: [k], variableCount }, budget) => power(a, k, variableCount, budget),
  '^[]': ({ ideals: [a], numbers: [k] }, budget) => bracketPower(a, k, budget),
  /** The first generator of one ideal that is not in another, if there is one. A comparison needs it. */
  witness: ({ ideals: [a, b] }, budget) => outside(a, b, budget).slice(0, 1),
} satisfies Record<string, LanguageFunction['compute']>;

/** One function or operator with its arguments. It is plain data, so an editor can keep its result or send it to a worker. */
export interface Calculation extends Arguments {
  readonly name: FunctionName | keyof typeof OPERATORS;
}

/** Gives the result of a calculation, or nothing if that is not to be had now. It may throw a `Refusal`. */
export type Calculator = (calculation: Calculation, statement?: Span) => Generators | undefined;

/** Leaves every operation undone, for a text whose ideals are not wanted. */
export const NO_CALCULATOR: Calculator = () => undefined;

export function calculate(calculation: Calculation, budget: Budget): Generators {
  const { name } = calculation;
  budget.task = 'This operation';
  return (isFunction(name) ? FUNCTIONS[name].compute : OPERATORS[name])(calculation, budget);
}

export function sameCalculation({ ideals: a, ...one }: Calculation, { ideals: b, ...other }: Calculation): boolean {
  return (
    JSON.stringify(one) === JSON.stringify(other) &&
    a.length === b.length &&
    a.every((list, at) => sameGenerators(list, b[at]))
  );
}
