import { Damage } from './notation';
import * as common from './shared/builtins';
import type { MappedText } from './shared/mapped-text';
import type { Reader } from './shared/reader';
import { ARITHMETIC, Script, type Builtin, type Dialect } from './shared/script';
import type { Session } from './shared/session';
import { inputOf } from './shared/transcript';
import { primeOf } from './shared/values';

const polynomialIdeal: Builtin = (args, session, at) =>
  common.ideal(
    args.filter(({ kind }) => kind !== 'option'),
    session,
    at,
  );

/** Maple states the ring inside each ideal, by options. All the ideals of a text must state the same one. */
function declareRing(input: MappedText, session: Session): void {
  const ideals = input.pieces(/<|PolynomialIdeal\(|POLYNOMIALIDEAL\(/g).length;
  const [characteristic, variables] = [/characteristic *= *\w*/g, /variables *= *(?:[{[][^;=<>(){}]*)?/g].map(
    (pattern) => {
      const stated = input.pieces(pattern);
      if (stated.length > 0 && (stated.length !== ideals || stated.some(({ text }) => text !== stated[0].text))) {
        throw new Damage('These ideals may belong to different rings. Paste one of them.', stated[0].at);
      }
      return stated[0]?.slice(stated[0].text.indexOf('=') + 1);
    },
  );
  const p =
    characteristic && characteristic.text.trim() !== '0' ? primeOf(Number(characteristic.text), characteristic.at) : 0;
  if (!variables) session.use({ ...session.ring, characteristic: p });
  else
    session.declare(p, (variables.text.match(/\w+(?:\[[\d, ]{1,99}\])?/g) ?? []).map(common.plainName), variables.at);
}

const MAPLE: Dialect = {
  word: /[a-z]\w*/iy,
  comment: /#.*/y,
  linesEnd: false,
  operators: ARITHMETIC,
  assignment: /([a-z]\w*) *:=/iy,
  option: /(characteristic|variables|known_groebner_bases) *=/y,
  indexes: '[',
  firstPlace: 1,
  inert: /^(with|restart|print|lprint|Hilbert\w+|Is[A-Z]\w*)$/,
  operand(script) {
    const { at, session } = script;
    return script.is('<') ? polynomialIdeal(script.bracketed(), session, at) : undefined;
  },
  functions: {
    PolynomialIdeal: polynomialIdeal,
    POLYNOMIALIDEAL: polynomialIdeal,
    Add: common.folding('+'),
    Multiply: common.folding('*'),
    Intersect: common.intersection,
    Quotient: common.quotient,
    Radical: common.radical,
  },
};

function read(source: MappedText, session: Session): void {
  // A colon ends a statement as a semicolon does, and only hides its result.
  const input = inputOf(source.replace(/:(?![-=])/g, ';'), /^ *> (?=\w)/, true);
  declareRing(input.replace(/#.*/g, ''), session);
  new Script(input, MAPLE, session).run();
}

export const maple: Reader = {
  system: 'Maple',
  recognises: (outline) =>
    /with\(PolynomialIdeals\)|(PolynomialIdeal|POLYNOMIALIDEAL)\(|^(> )?\w+ ?:= ?<[^>]*> ?[;:]/m.test(outline),
  read,
};
