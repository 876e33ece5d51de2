import { Damage, damageOf } from '../notation';
import { radical } from './builtins';
import { NEVER } from './dialect';
import type { MappedText } from './mapped-text';
import { called } from './operations';
import { Script, type Dialect } from './script';
import { integerOf, NOTHING, type Ideal, type Value } from './values';

/**
 * Mathematics as a paper sets it, once LaTeX's commands or a PDF's losses are undone. Each letter is a name, and a
 * longer name stands in backquotes, as does a command that is not read, after a question mark. These signs stand for
 * what has no plain spelling: √ for the radical, † for a symbolic power, ∨ for the dual, and ÷ for the ring modulo.
 */

export const NAME = /[a-z](?: *_ *(?:\(\w{1,20}\)|\w))?'*/iy;

const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'i');

/** The start of a formula about an ideal, which defines none. */
const INVARIANT =
  /`\?(reg|pd|pdim|projdim|proj|depth|dim|codim|ht|height|Ass|Min|Tor|ara|lcm|gcd)`|`(beta|mu)` ?[_(][^=;]*[A-Z]|`beta`_[^=;]*= ?\d+ ?(?=;|$)/y;

function idealName(written: string): string {
  return written.replace(/[ ()]/g, '');
}

/** Round brackets hold generators, unless they hold one ideal or are a factor of a monomial. */
function bracket(script: Script): Value | undefined {
  const { at, session } = script;
  const name = script.match(/`([^`]*)`/y)?.[1];
  if (name?.startsWith('?'))
    throw new Damage(`The command \\${name.slice(1)} is not read. Write out what it stands for.`, at);
  if (name) return session.valueOf(name) ?? { kind: 'name', word: name, indices: [], at };
  if (script.isA('word')) {
    const named = session.valueOf(idealName(script.peek(NAME)?.[0] ?? ''));
    return named && script.match(NAME) ? named : undefined;
  }
  if (script.eat('√')) return radical([script.operand()], session, at);
  if (!script.is('<') && !script.is('(')) return undefined;
  const isRound = script.is('(');
  if (isRound && /[\^†] ?$/.test(script.source.text.slice(Math.max(0, script.start - 2), script.start)))
    return undefined;
  const items = script.bracketed();
  const isAlone = script.isA('end') || [';', '&', ':', '†', '∨'].includes(script.value);
  return isRound && items.length === 1 && (items[0].kind === 'ideal' || !isAlone) ? items[0] : session.ideal(items, at);
}

function marked(script: Script, operand: Value): Value | undefined {
  const { at, value } = script;
  if (value !== '†' && value !== '∨') return undefined;
  if (operand.kind !== 'ideal') throw new Damage('This mark is read only on an ideal. Write out the monomial.', at);
  script.next();
  return value === '∨'
    ? called('dual', operand)
    : called('symbolicPower', operand, `${integerOf(script.operand(), 'exponent', at)}`);
}

/** One side of an equation. Generators need no brackets if there are several. */
function side({ session }: Script, source: MappedText): Value {
  const script = new Script(source, FORMULA, session);
  const isBracketed = script.is('(');
  const items = script.sequence();
  if (!script.isA('end')) throw script.unexpected('the end of the formula');
  if (items.length === 1 && (items[0].kind === 'ideal' || !isBracketed)) return items[0];
  const terms = items.map((item) => session.term(item, source.at));
  return session.ideal(terms, source.at);
}

function isListed(value: Value): value is Ideal {
  return value.kind === 'ideal' && typeof value.rope === 'object' && 'terms' in value.rope;
}

/** The value of a chain of equalities, which is that of any side. A side that lists the generators is preferred. */
function commonValue(script: Script, sides: readonly MappedText[], isNamed: boolean): Value {
  const values: Value[] = [];
  const damages = sides.map((one) => damageOf(() => values.push(side(script, one))));
  const value = values.find(isListed) ?? values[0];
  const isOfIdeals = value?.kind === 'ideal' && (isNamed || !damages[0] || /[IJ]/.test(sides[0].text));
  const isNumbers = /^[\d\s(),<>[\]]*,[\d\s(),<>[\]]*$/.test(sides.at(-1)!.text);
  if (!isNumbers && (isOfIdeals || (value && sides.length === 1))) return value;
  throw (
    damages.find(Boolean) ??
    new Damage('This equation defines no ideal, and it may change one. Leave it out.', sides[0].at)
  );
}

/** `I = (…)`, `I = I(G) = (…)`, a monomial's definition, or an ideal with no name. */
function statement(script: Script): Value {
  const { at, session, start } = script;
  const isInvariant = script.peek(INVARIANT);
  const whole = script.source.slice(start, start + script.skipTo().length);
  if (isInvariant) return NOTHING;
  const sides = whole
    .replace(/:=/g, ' =')
    .replace(/^÷/g, ' ')
    .pieces(/[^=]+/g)
    .map((one) => one.trim());
  const isName = ({ text }: MappedText, place: number): boolean =>
    place < sides.length - 1 && WHOLE_NAME.test(text) && (place === 0 || !session.bindings.has(idealName(text)));
  const names = sides.filter(isName).map(({ text }) => idealName(text));
  if (sides.length === 0) throw script.unexpected('an ideal');
  if (sides.length > 1 && /^`(Delta|Gamma|Sigma)`/.test(sides[0].text))
    throw new Damage('This is a complex, not an ideal. In an .ideal file, write stanleyReisner(…) of its facets.', at);
  const value = commonValue(
    script,
    sides.filter((one, place) => !isName(one, place)),
    names.length > 0,
  );
  if (value.kind !== 'ideal' && names.length === 0)
    throw new Damage('This belongs to no ideal. Put it in one, or leave it out.', at);
  if (names.some((name) => session.isVariable(name)))
    throw new Damage('This gives a value to a variable. Write the ideal that results.', at);
  const assigned = session.assign(names[0], value, at);
  for (const name of names.slice(1)) session.bindings.set(name, assigned);
  return assigned;
}

export const FORMULA: Dialect = {
  word: /[a-zΑ-Ωα-ω]|`[^`]{1,99}`/iy,
  linesEnd: false,
  operators: { '..': [0], '+': [1], '-': [1], ':': [2], '&': [3], '*': [5], '/': [5] },
  assignment: NEVER,
  assigns: /(?<=(?:^|;) ?[a-z]'{0,3} ?):?=/iy,
  isPure: true,
  isStrict: true,
  changesRing: /[\w)`[] ?\[/,
  indexes: '_',
  firstPlace: 1,
  adjacency: 'multiplies',
  functions: {},
  operand: bracket,
  suffix: marked,
  statement,
};
