import * as common from './shared/builtins';
import type { Reader } from './shared/reader';
import { ARITHMETIC, Script, type Dialect } from './shared/script';
import { inputOf } from './shared/transcript';
import { isInteger, quotientRing, type Value } from './shared/values';

/** `P<x,y> := PolynomialRing(Rationals(), 2)`, perhaps with the name of an order. */
function statement(script: Script): Value | undefined {
  const { at, session } = script;
  const [, name, listed] = script.match(/(\w+) *<([\w, ]+)> *:=/y) ?? [];
  if (!name) return undefined;
  if (script.is('quo')) throw quotientRing(at);
  script.expect('PolynomialRing');
  const [field, count] = script.arguments();
  const names = listed.match(/\w+/g) ?? [];
  if (count && !(isInteger(count) && Number(count.numerator) === names.length)) throw common.badArguments(at);
  const ring = session.declare(common.characteristicOf(field, at), names, at);
  return session.assign(name, { kind: 'ring', ring }, at);
}

/** `ideal<P | x^2, y>`. */
function ideal(script: Script, at: number): Value {
  script.expect('<');
  const ring = script.expression();
  script.expect('|');
  const generators = script.is('>') ? [] : script.sequence();
  script.expect('>');
  return script.session.ideal(ring.kind === 'ring' && generators.length > 0 ? [ring, ...generators] : generators, at);
}

const MAGMA: Dialect = {
  word: /[a-z]\w*/iy,
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y,
  linesEnd: false,
  needsSemicolon: true,
  operators: { ...ARITHMETIC, meet: [2, '&'] },
  assignment: /([a-z]\w*) *:=/iy,
  indexes: '.[',
  firstPlace: 1,
  inert: /^(print|Dimension|Groebner(Basis)?|Hilbert\w+|Betti\w+|(Minimal)?FreeResolution|Is[A-Z]\w*)$/,
  statement,
  forms: { ideal },
  functions: {
    RationalField: common.rationals,
    Rationals: common.rationals,
    GF: common.finiteField,
    FiniteField: common.finiteField,
    Ideal: common.ideal,
    Radical: common.radical,
    IdealQuotient: common.quotient,
  },
};

export const magma: Reader = {
  system: 'Magma',
  recognises: (outline) => /\w ?<[\w, ]+> ?:=|ideal ?< ?\w+ ?\|/.test(outline),
  read: (source, session) => void new Script(inputOf(source, /^ *>(?!;)/, true), MAGMA, session).run(),
};
