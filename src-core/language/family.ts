import { LIMITS, tooManyVariables, type Budget } from '../limits';
import { indexText } from '../names';
import { generatorBindings, valueFrom, type Bindings } from './loops';
import { Mistake } from './syntax/diagnostics';
import { BAD_RANGE, rangeOf } from './syntax/ranges';
import type { Factor, Formula, Monomial } from './syntax/tree';

function indexNumbers({ index, formulas }: Factor, bindings: Bindings): string[] {
  const numbers = formulas?.index ?? index.match(/\d+/g) ?? [];
  return numbers.map((number) =>
    typeof number === 'string' ? number : String(valueFrom(0, 'This index', number, bindings, 'bad-index')),
  );
}

function plainFactor(factor: Factor, bindings: Bindings): Factor {
  const { start, end, word, nameEnd, formulas } = factor;
  if (!formulas) return factor;
  const exponentOf = (formula: Formula): number => valueFrom(0, 'This exponent', formula, bindings, 'bad-exponent');
  return {
    start,
    end,
    word,
    index: formulas.index ? indexText(indexNumbers(factor, bindings)) : factor.index,
    nameEnd,
    exponent: formulas.exponent ? exponentOf(formulas.exponent) : factor.exponent,
    power: (formulas.powers ?? []).map(exponentOf).reduce((a, b) => (a === 0 || b === 0 ? 0 : a * b), factor.power),
  };
}

/** The variables of a range. One whose end is a formula may be empty, as a loop may. */
function rangeFactors(monomial: Monomial, last: Factor, bindings: Bindings): Factor[] {
  const [first] = monomial.factors;
  const [low, high] = [first, last].map((end) => ({ word: end.word, numbers: indexNumbers(end, bindings) }));
  const names = rangeOf(low, high);
  if (names.length > LIMITS.variables) throw tooManyVariables();
  const mayBeEmpty =
    (first.formulas ?? last.formulas) && low.word === high.word && low.numbers.length === high.numbers.length;
  if (names.length === 0 && !mayBeEmpty) throw new Mistake('bad-range', monomial, BAD_RANGE);
  const { start } = first;
  const { end } = last;
  return names.map(({ word, numbers }) => ({
    start,
    end,
    word,
    index: indexText(numbers),
    nameEnd: end,
    exponent: undefined,
    power: 1,
  }));
}

/** The plain monomials that one with loops, formulas or a range stands for, each with the values that give it. */
export function* membersOf(monomial: Monomial, outer: Bindings, budget: Budget): Generator<[Monomial, Bindings]> {
  const { factors, last, loops = [] } = monomial;
  for (const bindings of generatorBindings(loops, outer, budget)) {
    const each = last
      ? rangeFactors(monomial, last, bindings).map((one) => [one])
      : [factors.map((one) => plainFactor(one, bindings))];
    budget.spend(100 * each.length * factors.length);
    for (const own of each) yield [{ ...monomial, factors: own, last: undefined, loops: undefined }, bindings];
  }
}
