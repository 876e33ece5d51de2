import { Damage } from './notation';
import * as common from './shared/builtins';
import type { MappedText } from './shared/mapped-text';
import type { Reader } from './shared/reader';
import { ARITHMETIC, Script, type Builtin, type Dialect } from './shared/script';
import type { Session } from './shared/session';
import { inputOf } from './shared/transcript';
import { INERT, type Value } from './shared/values';

/** Frobby writes every ring as x[1..n], and the true names in a list called Names. */
function rename(script: Script, at: number): Value {
  const { session } = script;
  const { characteristic, variables } = session.ring;
  const names = common.variableNames([script.expression()], session, at);
  if (names.length !== variables.length || !variables.every((name, place) => name === `x_${place + 1}`)) {
    throw new Damage('These names do not match the variables x[1..n] of the ring. Leave them out.', at);
  }
  const ring = session.declare(characteristic, names, at);
  session.bindings.set('x', { kind: 'list', form: 'list', items: session.variablesOf(ring, at) });
  return INERT;
}

/** `Use R ::= QQ[x,y], Lex`, or either half of it. A ring's variables are usable only after Use. */
function statement(script: Script): Value | undefined {
  const { at, session } = script;
  if (session.ring.declared && script.match(/Names *:=/y)) return rename(script, at);
  const uses = script.eat('Use') || script.eat('use');
  const name = script.match(/([a-z]\w*) *::=/iy)?.[1];
  if (!uses && !name) return undefined;
  const before = session.ring;
  const ring = common.onlyRing([script.expression()], at);
  script.match(/, *(Lex|Xel|DegLex|DegRevLex)\b/iy);
  session.use(uses ? ring : before);
  return session.assign(name, { kind: 'ring', ring }, at);
}

/** CoCoA 4 runs variables together, as in yz^3: its variables are single small letters, and other names are not. */
function letter(script: Script): Value | undefined {
  const { value, session } = script;
  if (!/^[a-z]{2,40}$/.test(value) || !session.ring.declared || session.isVariable(value)) return undefined;
  if (session.bindings.has(value) || Object.hasOwn(FUNCTIONS, value)) return undefined;
  const isStem = session.ring.variables.some((name) => name[0] === value[0] && (name[1] ?? '_') === '_');
  return isStem ? script.letter() : undefined;
}

const FUNCTIONS: Record<string, Builtin> = {
  ideal: common.ideal,
  Ideal: common.ideal,
  intersect: common.intersection,
  intersection: common.intersection,
  Intersection: common.intersection,
  IntersectionList: common.intersection,
  colon: common.quotient,
  Colon: common.quotient,
  radical: common.radical,
  Radical: common.radical,
  gens: common.generators,
  Gens: common.generators,
  indets: common.generators,
};

const COCOA: Dialect = {
  word: /[a-z]\w*/iy,
  comment: /(?:--|\/\/).*|\/\*[^]*?(?:\*\/|$)/y,
  linesEnd: false,
  operators: { ...ARITHMETIC, ':': [5] },
  assignment: /([a-z]\w*) *:=/iy,
  indexes: '[',
  firstPlace: 1,
  adjacency: 'multiplies',
  inert:
    /^(print|println|indent|res|Betti\w+|PrintBettiDiagram|PrintRes|Hilbert\w*|dim|depth|reg|multiplicity|Is[A-Z]\w*|len)$/i,
  statement,
  operand: letter,
  functions: FUNCTIONS,
  forms: {
    QQ: () => common.RATIONALS,
    Q: () => common.RATIONALS,
    ZZ: (script, at) => script.residues(at),
    Z: (script, at) => script.residues(at),
  },
  ring: (characteristic, args, session, at) => ({
    kind: 'ring',
    ring: session.declare(characteristic, common.variableNames(args, session, at), at, false),
  }),
};

/** With no ring and no “*”, as CoCoA 4 prints, every small letter is a variable. */
const PRINTED: Dialect = { ...COCOA, word: /ideal|[A-Z]\w*|[a-z](?!\d)|[a-z]\w*/y };

function read(source: MappedText, session: Session): void {
  const input = inputOf(source, /^ *(?:\/\*\*\/|# (?=.*;))/, true);
  const isPrinted = /^\s*(\w+ *:= *)?Ideal\([^*;]*(;\s*)?$/.test(input.text) && !/alpha|beta|gamma/.test(input.text);
  new Script(input, isPrinted ? PRINTED : COCOA, session).run();
}

export const cocoa: Reader = {
  system: 'CoCoA',
  recognises: (outline) => /\w ?::=|^(\/\*\*\/ ?)?[Uu]se (QQ?|ZZ?) ?[[/]|:= ?[iI]deal ?\(|^Ideal ?\(/m.test(outline),
  read,
};
