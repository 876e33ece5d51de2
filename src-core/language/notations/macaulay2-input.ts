import { Damage } from './notation';
import * as common from './shared/builtins';
import type { MappedText } from './shared/mapped-text';
import { called, operate } from './shared/operations';
import type { Reader } from './shared/reader';
import { BY_LETTERS, readRun } from './shared/runs';
import { ARITHMETIC, Script, type Builtin, type Dialect } from './shared/script';
import type { Session } from './shared/session';
import { constant, integerOf, list, type Name, type Value } from './shared/values';

/** Options that leave the ring a commutative polynomial ring in the listed variables. */
const HARMLESS = /^(Degrees|DegreeRank|Heft|MonomialOrder|MonomialSize|Weights|Join|Global)$/;

const INERT =
  /^(res|resolution|freeResolution|betti|minimalBetti|multigraded|dim|codim|degrees?|depth|pdim|regularity|hilbert\w+|poincare|reduceHilbert|is[A-Z]\w*|ass|associatedPrimes|minimalPrimes|decompose|primaryDecomposition|irreducibleDecomposition|standardPairs|coker|cokernel|comodule|image|module|syz|transpose|gb|print|netList|toString|toExternalString|tex|texMath|describe|peek|class|assert|needsPackage|loadPackage|restart|exit|quit|printWidth)$/;

function ring(characteristic: number, args: readonly Value[], session: Session, at: number): Value {
  const listed = args.flatMap((arg): Value[] => {
    if (arg.kind !== 'option') return [arg];
    if (HARMLESS.test(arg.name)) return [];
    if (arg.name === 'Variables' && /^\d{1,9}$/.test(arg.text)) {
      const p = (index: number): Name => ({ kind: 'name', word: 'p', indices: [BigInt(index)], at });
      return [operate(session, '..', p(0), p(Number(arg.text) - 1), at)];
    }
    throw new Damage(`The option ${arg.name} may change what kind of ring this is. Leave it out.`, at);
  });
  return { kind: 'ring', ring: session.declare(characteristic, common.variableNames(listed, session, at), at) };
}

/** The string of `ideal"x2y,yz3"`, in which each letter is a variable and digits are exponents. */
function classic(source: MappedText, session: Session): Value[] {
  const runs = source.replace(/\s+/g, '').pieces(/(?:\[[\d,]{1,99}\]|[^,]){1,5000}/g);
  if (runs.some(({ text }) => text.length >= 5000)) throw common.badArguments(source.at);
  return runs.map((run) => readRun(session, run, BY_LETTERS));
}

const ideal: Builtin = (args, session, at) =>
  common.ideal(args.length === 1 && args[0].kind === 'string' ? classic(args[0].source, session) : args, session, at);

const dual: Builtin = (args, _, at) => called('dual', common.onlyIdeal(args, at));

/** The variables of a ring, or the names a..z, A..Z, x0, x1, … by their numbers. */
const vars: Builtin = (args, session, at) => {
  if (args[0]?.kind === 'ring') return common.generators(args, session, at);
  const names = session.flatten(args, at).map((value): Name => {
    const n = Number(integerOf(value, 'number of a variable', at));
    return {
      kind: 'name',
      word: n < 52 ? String.fromCharCode(n < 26 ? 97 + n : 39 + n) : `x${n - 52}`,
      indices: [],
      at,
    };
  });
  return list(names);
};

/** A function that only changes how the same elements are held. */
const elements: Builtin = (args, _, at) => {
  if (args.length === 0 || args.some(({ kind }) => kind === 'ideal')) throw common.badArguments(at);
  return args.length === 1 && args[0].kind === 'list' ? args[0] : list(args);
};

/** `map(R^1, R^{…}, {{…}})`, as toExternalString writes a matrix. */
function map(script: Script): Value {
  if (!script.is('(')) throw script.unexpected('“(”');
  let place = 0;
  const item = (): Value => {
    if (place++ >= 2) return script.expression();
    script.skipTo(',');
    return list([]);
  };
  return list(script.bracketed(item), 'generators');
}

function statement(script: Script): Value | undefined {
  const { at, value } = script;
  if (script.peek(/[a-z][a-z\d']*_\d+ *=(?![=>])/iy)) {
    throw new Damage(`Indexed names of ideals are not read. Write ${value}1 in place of ${value}_1.`, at);
  }
  // Macaulay2 reads a file only as far as `end`.
  return script.match(/end *(?=\n|--|$)[^]*/y) ? { kind: 'inert' } : undefined;
}

export const MACAULAY2: Dialect = {
  word: /[a-zΑ-Ωα-ω][a-zΑ-Ωα-ω\d']*/iy,
  comment: /--.*|-\*[^]*?(?:\*-|$)/y,
  linesEnd: true,
  operators: { ...ARITHMETIC, ':': [1] },
  assignment: /([a-z][a-z\d']*) *:?=(?![=>])/iy,
  option: /([a-z]+) *=>/iy,
  indexes: '_',
  firstPlace: 0,
  adjacency: 'applies',
  inert: INERT,
  ring,
  forms: {
    QQ: () => common.RATIONALS,
    RR: common.notAField,
    CC: common.notAField,
    frac: common.notAField,
    symbol: (script, at) => ({ kind: 'name', word: script.take(), indices: [], at }),
    ZZ: (script, at) => script.residues(at),
    map,
  },
  functions: {
    ideal,
    monomialIdeal: ideal,
    intersect: common.intersection,
    quotient: common.quotient,
    radical: common.radical,
    dual,
    trim: common.same,
    gens: common.generators,
    generators: common.generators,
    mingens: common.generators,
    vars,
    matrix: (args, session, at) => list([elements(args, session, at)], 'generators'),
    entries: elements,
    flatten: (args, session, at) =>
      args[0]?.kind === 'list' && args[0].form === 'generators' ? args[0] : list(session.flatten(args, at)),
    toList: elements,
    toSequence: elements,
    GF: common.finiteField,
    numgens: (args, _, at) => constant(common.onlyRing(args, at).variables.length, at),
    ring: (args, _, at) => ({ kind: 'ring', ring: common.onlyIdeal(args, at).ring }),
    use: (args, session, at) => ({ kind: 'ring', ring: session.use(common.onlyRing(args, at)) }),
  },
  statement,
};

const RING = /(^|[=;] ?)(\(?(QQ|RR|CC|ZZ|ZZ ?\/ ?\w+|GF ?\(?\d+\)?|kk)\)? ?\[|ZZ ?\/ ?\d)/m;
const IDEAL = /\bmonomialIdeal ?[({"\w]|\bideal ?["{]|\bideal[ (](matrix|map|vars)\b/;

export const macaulay2Input: Reader = {
  system: 'Macaulay2',
  recognises: (outline) =>
    !/= ?<|^ring \w+ ?=/m.test(outline) && (RING.test(outline) || IDEAL.test(outline) || /^matrix ?\{/.test(outline)),
  read: (source, session) => void new Script(source, MACAULAY2, session).run(),
};
