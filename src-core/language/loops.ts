import { exponentTooLarge, grouped, LIMITS, Refusal, tooManyGenerators, type Budget } from '../limits';
import { excerpt, Mistake, type Code } from './syntax/diagnostics';
import type { Formula, Loop } from './syntax/tree';

/** The values of the loops' names. */
export type Bindings = ReadonlyMap<string, number>;

export const NO_BINDINGS: Bindings = new Map();

/** Such as "n = 5, k = 2". */
export function bindingsText(bindings: Iterable<readonly [string, number]>): string {
  return [...bindings].map(([name, value]) => `${name} = ${value}`).join(', ');
}

/** A message with the values that gave rise to it. */
export function atBindings(message: string, bindings: Bindings): string {
  return bindings.size === 0 ? message : `At ${bindingsText(bindings)}: ${message}`;
}

/** `%` gives the remainder that is not negative. `code` is that of an error here. */
export function valueOf(formula: Formula, bindings: Bindings, code: Code): number {
  if (formula.kind === 'number') return formula.value;
  if (formula.kind === 'name') {
    const value = bindings.get(formula.name);
    if (value !== undefined) return value;
    const name = excerpt(formula.name);
    const advice =
      bindings.size > 0
        ? `The loops here are over ${[...bindings.keys()].join(', ')}.`
        : `Write a whole number, or put a loop such as for ${name} in 1..3 after each generator that has it.`;
    throw new Mistake(code, formula, `${name} is not the name of a loop. ${advice}`);
  }
  let value = valueOf(formula.operands[0], bindings, code);
  formula.operators.forEach((operator, place) => {
    const other = valueOf(formula.operands[place + 1], bindings, code);
    if (operator === '%' && other === 0)
      throw new Mistake(code, formula, atBindings('This takes a remainder modulo 0.', bindings));
    if (operator === '%') value = (value % other) + (value % other < 0 ? Math.abs(other) : 0);
    else value = operator === '*' ? value * other + 0 : operator === '+' ? value + other : value - other;
    if (!Number.isSafeInteger(value)) throw exponentTooLarge();
  });
  return value;
}

/** A value that may not be below `least`. `what` says what it is, as in "This exponent". */
export function valueFrom(least: number, what: string, formula: Formula, bindings: Bindings, code: Code): number {
  const value = valueOf(formula, bindings, code);
  if (value >= least) return value;
  throw new Mistake(code, formula, atBindings(`${what} is ${value}. It must be ${least} or more.`, bindings));
}

function boundsOf({ first, last }: Loop, bindings: Bindings): [number, number] {
  return [valueOf(first, bindings, 'bad-loop'), valueOf(last, bindings, 'bad-loop')];
}

/** Loops may take this many steps in a row that give nothing, which happens where an inner one is empty. */
const MOST_IDLE_STEPS = 2 * LIMITS.generators;

/** Each combination of values, the last loop running fastest. */
export function* bindingsOf(
  loops: readonly Loop[],
  outer: Bindings,
  idle: { steps: number } = { steps: 0 },
): Generator<Bindings> {
  if (loops.length === 0) {
    idle.steps = 0;
    return yield outer;
  }
  const [loop, ...inner] = loops;
  if (outer.has(loop.name.name))
    throw new Mistake('bad-loop', loop.name, `${excerpt(loop.name.name)} names an outer loop already.`);
  const [first, last] = boundsOf(loop, outer);
  for (let value = first; value <= last; value++) {
    if (++idle.steps > MOST_IDLE_STEPS)
      throw new Refusal(
        'generators',
        `These loops are past the limit of ${grouped(MOST_IDLE_STEPS)} steps that give nothing.`,
      );
    yield* bindingsOf(inner, new Map(outer).set(loop.name.name, value), idle);
  }
}

/** The number of combinations, or infinity if it is above `most` or takes too long to count. The last loop is not run. */
export function countOf(loops: readonly Loop[], outer: Bindings, most: number): number {
  if (loops.length === 0) return 1;
  let [count, steps] = [0, 0];
  for (const bindings of bindingsOf(loops.slice(0, -1), outer)) {
    const [first, last] = boundsOf(loops[loops.length - 1], bindings);
    count += Math.max(0, last - first + 1);
    if (count > most || ++steps > 2 * most) return Infinity;
  }
  return count;
}

/** Like `bindingsOf`, for loops that make generators. Too many are refused before any is made. */
export function generatorBindings(loops: readonly Loop[], outer: Bindings, budget: Budget): Iterable<Bindings> {
  const count = countOf(loops, outer, LIMITS.generators);
  if (count > LIMITS.generators) throw tooManyGenerators('This loop');
  budget.spend(count * 1000);
  return bindingsOf(loops, outer);
}
