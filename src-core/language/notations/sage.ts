import { Damage } from './notation';
import * as common from './shared/builtins';
import type { MappedText } from './shared/mapped-text';
import { readPrinted } from './shared/printed';
import type { Reader } from './shared/reader';
import { ARITHMETIC, Script, type Builtin, type Dialect } from './shared/script';
import type { Session } from './shared/session';
import { inputOf } from './shared/transcript';
import { badField, INERT, isInteger, primeOf, quotientRing, type Value } from './shared/values';

/** `PolynomialRing(QQ, 3, "x")` or `PolynomialRing(QQ, "x, y")`, unless the names were given as in `R.<x,y>`. */
function ring(characteristic: number, args: readonly Value[], session: Session, at: number, given?: string[]): Value {
  const listed = args.flatMap((arg) => {
    if (arg.kind !== 'option') return isInteger(arg) ? [] : common.variableNames([arg], session, at);
    if (arg.name === 'names') return arg.text.match(/\w+/g) ?? [];
    if (/^(order|sparse|implementation)$/.test(arg.name)) return [];
    throw common.badArguments(at);
  });
  const count = Number(args.find(isInteger)?.numerator ?? NaN);
  const isStem = !given && listed.length === 1 && count > 1;
  const names = given ?? (isStem ? numbered(listed[0], count) : listed);
  if (names.length === 0 || (!Number.isNaN(count) && names.length !== count && count < 1000))
    throw common.badArguments(at);
  return { kind: 'ring', ring: session.declare(characteristic, names, at, given !== undefined) };
}

/** x0, x1, …; or the letters, if there is one for each variable. The count is cut short, past the limit on it. */
function numbered(stem: string, count: number): string[] {
  if (stem.length === count) return [...stem];
  return Array.from({ length: Math.min(count, 1000) }, (_, place) => stem + place);
}

const polynomialRing: Builtin = (args, session, at) =>
  ring(common.characteristicOf(args[0], at), args.slice(1), session, at);

function statement(script: Script): Value | undefined {
  const { at, session } = script;
  if (script.match(/(?:from|import) .*/y)) return INERT;
  const [, name, names] = script.match(/(\w+)\.<([\w, ]+)> *=/y) ?? [];
  if (name) {
    const isCall = script.eat('PolynomialRing');
    const args = isCall ? script.arguments() : [script.operand()];
    if (!isCall && !script.match(/\[ *\]/y)) throw script.unexpected('“[]”');
    const value = ring(common.characteristicOf(args[0], at), args.slice(1), session, at, names.match(/\w+/g) ?? []);
    if (script.is('.') || script.is('/')) throw quotientRing(at);
    return session.assign(name, value, at);
  }
  const targets = script.match(/\(?(\w+ *,[\w, ]*)(?:\) *)?=(?!=)/y)?.[1].match(/\w+/g);
  if (!targets) return undefined;
  common.unpack(targets, script.expression(), session, at);
  return INERT;
}

/** `R.ideal(…)` and `ideal(…)` are one function here, which tells them apart by the ring in front. */
const SAGE: Dialect = {
  word: /[a-z]\w*/iy,
  comment: /#.*|\\\n/y,
  linesEnd: true,
  operators: ARITHMETIC,
  assignment: /([a-z]\w*) *=(?!=)/iy,
  option: /(\w+) *=(?!=)/y,
  indexes: '.[',
  firstPlace: 0,
  inert:
    /^(print|show|latex|groebner_basis|dimension|hilbert_\w+|(graded_)?free_resolution|syzygy_module|primary_decomposition|(minimal_)?associated_primes|is_\w+|ngens)$/,
  ring,
  statement,
  forms: { QQ: () => common.RATIONALS, ZZ: common.notAField, RR: common.notAField, CC: common.notAField },
  functions: {
    PolynomialRing: polynomialRing,
    RationalField: common.rationals,
    GF: common.finiteField,
    FiniteField: common.finiteField,
    ideal: common.ideal,
    Ideal: common.ideal,
    intersection: common.intersection,
    quotient: (args, session, at) => {
      if (args[0]?.kind === 'ring') throw quotientRing(at);
      return common.quotient(args, session, at);
    },
    radical: common.radical,
    gens: common.generators,
    inject_variables: (args, session, at) => ({ kind: 'ring', ring: session.use(common.onlyRing(args, at)) }),
  },
};

/** `Ideal (x^2, y) of Multivariate Polynomial Ring in x, y over Rational Field`, wrapped or not. */
function readOutput(source: MappedText, session: Session): void {
  const output = source
    .replace(/^ *sage:.*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  const match =
    /^(?:Principal i|I)deal \(([^()]*)\) of (?:Multi|Uni)variate Polynomial Ring in ([\w, ]+?) over (.*)/d.exec(
      output.text,
    );
  if (output.text.includes(' of Quotient')) throw quotientRing(output.at);
  if (!match) throw new Damage('This is not one whole ideal of a polynomial ring. Paste it with its ring.', output.at);
  const field = /^(?:Rational Field|(?:Finite Field of size|Ring of integers modulo) (\d+))(?: \(using \w+\))?$/.exec(
    match[3],
  );
  const fieldAt = output.origin(match.indices![3]![0]);
  if (!field) throw badField(fieldAt);
  session.declare(field[1] ? primeOf(Number(field[1]), fieldAt) : 0, match[2].match(/\w+/g) ?? [], output.at);
  const terms = readPrinted(session, output.slice(...match.indices![1]!));
  session.define(undefined, session.ideal(terms, output.at), output.at);
}

const DECLARES = /\.<|PolynomialRing\(|\[ ?['"]/;

export const sage: Reader = {
  system: 'Sage',
  recognises: (outline) =>
    /^sage:|^\w+\.<[\w, ]+> ?=|[^:]= ?PolynomialRing ?\(|(QQ|GF\(\d+\))\[['"]|\w\.ideal\(|^(Principal i|I)deal \([^]*\)\sof\b/m.test(
      outline,
    ),
  read(source, session) {
    if (/^ *(Principal i|I)deal \(/m.test(source.text) && !DECLARES.test(source.text)) readOutput(source, session);
    else new Script(inputOf(source, /^ *(?:sage:|\.\.\.\.:|>>>)/), SAGE, session).run();
  },
};
