import { Damage } from './notation';
import * as common from './shared/builtins';
import type { MappedText } from './shared/mapped-text';
import { operate } from './shared/operations';
import type { Reader } from './shared/reader';
import { BY_LETTERS, readRun, splitFor } from './shared/runs';
import { ARITHMETIC, Script, type Builtin, type Dialect } from './shared/script';
import { needsRing, type Session } from './shared/session';
import { inputOf } from './shared/transcript';
import { badField, constant, INERT, primeOf, quotientRing, type Value } from './shared/values';
import { readEntries } from './singular-output';

const DEFAULT_CHARACTERISTIC = 32003;

function ring(characteristic: number, args: readonly Value[], session: Session, at: number): Value {
  return { kind: 'ring', ring: session.declare(characteristic, common.variableNames(args, session, at), at) };
}

/** What follows `ring r`. The ordering is passed over, since a monomial ideal does not depend on it. */
function declaredRing(script: Script, at: number): Value {
  const { session } = script;
  if (!script.eat('=')) return { kind: 'ring', ring: session.declare(DEFAULT_CHARACTERISTIC, ['x', 'y', 'z'], at) };
  if (script.peek(/\(?(QQ|ZZ *\/ *\d+)\)? *\[/y)) return script.expression();
  const field = script.match(/\(? *(?:QQ|(?:ZZ *\/ *)?(\d+))(?: *\))? *,(?=\s*[(a-z])/iy);
  if (!field || field[0].includes('(') !== field[0].includes(')')) throw badField(script.at);
  const characteristic = Number(field[1] ?? 0) === 0 ? 0 : primeOf(Number(field[1]), at);
  const variables = new Script(
    script.source.slice(script.start, script.start + script.skipTo(',').length),
    NAMES,
    session,
  );
  const names = variables.sequence();
  if (!variables.isA('end')) throw variables.unexpected('a comma');
  script.expect(',');
  script.skipTo();
  return ring(characteristic, names, session, at);
}

/** Each ring has its own names in Singular, but here only the last ideal of a name is kept. */
function define(name: string, values: readonly Value[], session: Session, at: number): Value {
  const ideal = session.ideal(values, at);
  if (ideal.ring !== session.ring)
    throw new Damage('This uses a name from another ring. Paste one ring with its ideals.', at);
  return session.define(name, ideal, at);
}

function statement(script: Script): Value | undefined {
  const { at, session } = script;
  if (script.is('qring')) throw quotientRing(at);
  if (script.eat('setring')) return { kind: 'ring', ring: session.use(common.onlyRing([script.expression()], at)) };
  const [, type, name] =
    script.match(/(ring|ideal|poly|int|def|resolution|list|intmat|intvec|string|matrix|module)\s+([a-z]\w*)/iy) ?? [];
  if (!type) {
    const assigned = script.peek(/([a-z]\w*) *=(?!=)/iy)?.[1];
    if (!assigned || session.bindings.get(assigned)?.kind !== 'ideal') return undefined;
    script.next();
    script.next();
    return define(assigned, script.sequence(), session, at);
  }
  if (type === 'ring') return session.assign(name, declaredRing(script, at), at);
  if (type === 'ideal') return define(name, script.eat('=') ? script.sequence() : [], session, at);
  if (type === 'poly' || type === 'def' || (type === 'int' && script.peek(/= *\d/y))) {
    script.expect('=');
    return session.assign(name, script.expression(), at);
  }
  script.skipTo();
  return session.assign(name, INERT, at);
}

const SHORT = /(?:\d+(?:\/\d+)?)?[a-z][a-z\d]*(?![\w(])/iy;

/** A short monomial such as 3x2y is one token, so that a caret raises all of it: xy^2 is x^2*y^2. */
function shortMonomial(script: Script, isDeclared: boolean): Value | undefined {
  const { session, at } = script;
  const text = script.peek(SHORT)?.[0];
  if (!text || session.bindings.has(text) || session.isVariable(text)) return undefined;
  if (isDeclared && ![...text.replace(/[\d/]/g, '')].every((letter) => session.isVariable(letter))) return undefined;
  if (session.ring.variables.some((name) => name.length > 1 && text.includes(name))) return undefined;
  script.match(SHORT);
  return readRun(session, { text, at }, BY_LETTERS);
}

const maxideal: Builtin = (args, session, at) => {
  if (!session.ring.declared) throw needsRing('maxideal depends on the ring.', at);
  if (args.length !== 1) throw common.badArguments(at);
  const variables = session.ideal(session.variablesOf(session.ring, at), at);
  return args[0].kind === 'term' && args[0].numerator === 1n
    ? variables
    : operate(session, '^', variables, args[0], at);
};

const NAMES: Dialect = {
  word: /[a-z]\w*/iy,
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y,
  linesEnd: false,
  operators: ARITHMETIC,
  functions: {},
  assignment: /([a-z]\w*) *=(?!=)/iy,
  indexes: '(',
  firstPlace: 1,
};

const SINGULAR: Dialect = {
  ...NAMES,
  indexes: '([',
  needsSemicolon: true,
  inert:
    /^(LIB|option|print|betti|[lmns]?res|minres|fres|dim|vdim|mult|degree|hilb|size|ncols|regularity|syz|kbase|typeof|string|primdec\w+|minAss\w+|basering|listvar|exit|quit)$/,
  ring,
  statement,
  operand: (script) => (script.session.ring.declared ? shortMonomial(script, true) : undefined),
  forms: { QQ: () => common.RATIONALS, ZZ: (script, at) => script.residues(at) },
  functions: {
    ideal: common.ideal,
    intersect: common.intersection,
    quotient: common.quotient,
    radical: common.radical,
    std: common.same,
    groebner: common.same,
    minbase: common.same,
    interred: common.same,
    maxideal,
    var: (args, session, at) => {
      const name =
        args[0]?.kind === 'term' && session.ring.declared && session.ring.variables[Number(args[0].numerator) - 1];
      if (!name) throw common.badArguments(at);
      return session.variable(name, at);
    },
    nvars: (args, _, at) => constant(common.onlyRing(args, at).variables.length, at),
  },
};

/** With no ring, a lone `ideal I = x2y, yz3;` is read as Singular's short output is. */
function dialectFor(input: MappedText, session: Session): Dialect {
  const head = /^\s*ideal +\w+ *=(?=[\w\s,/-]*;\s*$)/.exec(input.text);
  if (!head) return SINGULAR;
  const isShort = splitFor(session, input.slice(head[0].length).pieces(/[a-z]\w*/gi)) === BY_LETTERS;
  return isShort ? { ...SINGULAR, operand: (script) => shortMonomial(script, false) } : SINGULAR;
}

/** A line of output, which unlike an assignment has no semicolon. */
const OUTPUT = /^(?: *==>.*| *\w+\[[\d,]+\]=[^;\n]*| *\[\d+\]:)$/gm;

function read(source: MappedText, session: Session): void {
  const input = inputOf(source, /^ *[>.](?: |$)/, true).replace(OUTPUT, '');
  new Script(input, dialectFor(input, session), session).run();
  if (session.definitions.length === 0) readEntries(source.pieces(OUTPUT), session);
}

export const singularInput: Reader = {
  system: 'Singular',
  recognises: (outline) => /(^|; ?)(> )?(ring \w+ ?=|ideal \w+ ?=)[^;<]*;/m.test(outline) && !/= ?</.test(outline),
  read,
};
