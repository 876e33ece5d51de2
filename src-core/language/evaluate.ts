import { FUNCTIONS, signatureOf } from '../functions';
import type { Arguments } from '../functions/function';
import type { Generators, Ring } from '../ideal/ideal';
import { tooManyVariables } from '../limits';
import type { Calculation } from './calculation';
import { reporting, type Environment, type Value } from './environment';
import { atBindings, valueFrom } from './loops';
import { degreeOf } from './read-degree';
import { readFamily, readList } from './read-list';
import { readSets } from './read-sets';
import { inOneRing, vertexNames } from './rings';
import { scopeOf, variablesIn, withVariables } from './scope';
import { excerpt, Mistake } from './syntax/diagnostics';
import { listsOf, type Call, type Expression, type Monomial, type Span } from './syntax/tree';

/** Ideals in one ring, ready for an operation. They are absent after an error, or while one waits for a calculation. */
export interface Operands extends Omit<Value, 'generators'> {
  readonly ideals?: readonly Generators[];
}

function unknownIdeal(
  { text, scope }: Environment,
  span: Span,
  ring: Ring = scope.ring,
  isCombined: boolean = false,
): Mistake {
  const name = excerpt(text.slice(span.start, span.end));
  const advice = ring.variables.includes(name)
    ? `It is a variable: its ideal is <${name}>.`
    : 'Generators go in brackets, as in <x^2, y>.';
  return new Mistake(
    'unknown-ideal',
    span,
    `No ideal named ${name} is defined above. ${advice}${isCombined ? ' A sum of monomials is no monomial.' : ''}`,
  );
}

/** The principal ideal of a monomial operand, whose variables must be in the ring already. */
function principal(monomial: Monomial, ring: Ring, environment: Environment): Generators {
  try {
    return readFamily(monomial, scopeOf(ring), environment);
  } catch (error) {
    const [factor, second] = monomial.factors;
    // A lone word that spells no variable, or has a word for its index, was meant as the name of an ideal.
    const codes = factor.formulas?.index
      ? environment.bindings.size === 0
        ? ['bad-index']
        : []
      : ['unknown-variable', 'name-clash'];
    if (second || !(error instanceof Mistake) || !codes.includes(error.diagnostic.code)) throw error;
    const name = excerpt(environment.text.slice(factor.start, factor.nameEnd));
    throw new Mistake(
      'unknown-ideal',
      { start: factor.start, end: factor.nameEnd },
      `No ideal named ${name} is defined above, and the ring of the other operand has no such variable.`,
    );
  }
}

/** The operands of an operation, a call or a comparison. A monomial among them is read in the ring of the others. */
export function operandsOf(expressions: readonly Expression[], environment: Environment): Operands {
  const proper = expressions.filter(({ kind }) => kind !== 'monomial');
  if (proper.length === 0) throw unknownIdeal(environment, expressions[0], undefined, expressions.length > 1);
  const own = proper.map((expression) => evaluate(expression, environment));
  const pending = own.every((value) => value.generators ?? value.pending);
  if (!own.every(({ ring }) => ring)) return { pending };
  const { ring, inferred, values } = inOneRing(own, proper, environment.budget);
  let next = 0;
  const ideals = expressions.map((one) =>
    one.kind === 'monomial' ? principal(one.monomial, ring, environment) : values[next++].generators,
  );
  return ideals.every((ideal) => ideal !== undefined) ? { ring, inferred, ideals } : { ring, inferred, pending };
}

function calculated(
  name: Calculation['name'],
  { ring, inferred, ideals, pending }: Operands,
  rest: Pick<Arguments, 'numbers' | 'degree' | 'text'>,
  { calculator }: Environment,
): Value {
  if (!ideals) return { ring, inferred, pending };
  const generators = calculator({ name, variableCount: ring!.variables.length, ideals, ...rest });
  return { ring, inferred, generators, pending: !generators };
}

/** The ideals or the sets of a call. One that has neither works in the ring of the ring line, or else makes its own. */
function operandsOfCall({ ideals, sets }: Call, environment: Environment): Operands {
  const { ring, inferred, broken } = environment.scope;
  if (ideals.length > 0) return operandsOf(ideals, environment);
  if (broken) return {};
  if (!sets) return { ring: inferred ? { ...ring, variables: [] } : ring, inferred, ideals: [] };
  const { generators, ...rest } = readSets(sets, environment);
  return { ...rest, ideals: [generators!] };
}

function evaluateCall(call: Call, environment: Environment): Value {
  const { bindings } = environment;
  const { parameters, objection, vertexCount, variables } = FUNCTIONS[call.name];
  const wrong = (message: string): Mistake =>
    new Mistake('bad-argument', call.text ?? call, atBindings(message, bindings));
  const operands = operandsOfCall(call, environment);
  const numbers = call.numbers.map((formula, place) => {
    const own = parameters.filter(({ kind }) => kind === 'number');
    const { name, least = 0 } = own[Math.min(place, own.length - 1)];
    return valueFrom(least, `The ${name} of ${signatureOf(call.name)}`, formula, bindings, 'bad-argument');
  });
  let { ring } = operands;
  if (!ring) return { pending: operands.pending };
  const rest = {
    numbers,
    degree: call.degree && degreeOf(call.degree, scopeOf(ring), environment),
    text: call.text?.value,
  };
  if (!operands.ideals) return variables ? { pending: operands.pending } : operands;
  const args = { variableCount: ring.variables.length, ideals: operands.ideals, ...rest };
  const cause = objection?.(args);
  if (cause) throw wrong(cause);
  const count = vertexCount?.(args) ?? 0;
  if (vertexCount && operands.inferred) ring = { ...ring, variables: vertexNames(1, count) };
  if (count > ring.variables.length)
    throw wrong(`This graph has ${count} vertices, but the ring has only ${ring.variables.length} variables.`);
  const changed = variables && { ring: { ...ring, variables: variables(args, ring.variables) }, inferred: true };
  return { ...calculated(call.name, { ...operands, ring }, rest, environment), ...changed };
}

function valueOfExpression(expression: Expression, environment: Environment): Value {
  const { scope, bindings } = environment;
  switch (expression.kind) {
    case 'broken':
      return {};
    case 'list':
      return { ring: scope.ring, inferred: scope.inferred, generators: readList(expression, environment) };
    case 'monomial':
      throw unknownIdeal(environment, expression);
    case 'reference': {
      const value = environment.lookUp(expression);
      if (!value) throw unknownIdeal(environment, expression);
      return value;
    }
    case 'group':
      return evaluate(expression.inner, environment);
    case 'operation':
      return calculated(
        expression.operator,
        operandsOf(expression.operands, environment),
        { numbers: [] },
        environment,
      );
    case 'power':
      return expression.exponents.reduce(
        ({ generators, ...base }, { formula, bracket }) => {
          const numbers = [valueFrom(0, 'This exponent', formula, bindings, 'bad-exponent')];
          return calculated(
            bracket ? '^[]' : '^',
            { ...base, ideals: generators && [generators] },
            { numbers },
            environment,
          );
        },
        evaluate(expression.base, environment),
      );
    case 'call':
      return evaluateCall(expression, environment);
  }
}

/** The value of an expression. Its lists are read and its rings are checked, whatever the calculator does. */
export function evaluate(expression: Expression, environment: Environment): Value {
  return reporting(environment, expression, () => valueOfExpression(expression, environment)) ?? {};
}

/** The environment of expressions that ask and define nothing. Without a ring line, their lists have a ring of their own. */
export function apart(expressions: readonly Expression[], environment: Environment): Environment {
  const { scope, bindings, budget, isIdeal } = environment;
  if (!scope.inferred) return environment;
  const lists = expressions.flatMap(listsOf).map(({ monomials }) => monomials);
  const own = withVariables(
    scope,
    variablesIn(lists, scope.naming, bindings, budget).filter((name) => !isIdeal(name)),
  );
  if (own.broken) throw tooManyVariables();
  return { ...environment, scope: own };
}
