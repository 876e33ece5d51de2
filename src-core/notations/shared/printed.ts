import { ARITHMETIC, NEVER } from './dialect';
import type { MappedText } from './mapped-text';
import { Script, type Dialect } from './script';
import type { Session } from './session';
import type { Term } from './values';

const PRINTED: Dialect = {
  word: /[a-zΑ-Ωα-ω][a-zΑ-Ωα-ω\d]*/iy,
  linesEnd: false,
  operators: ARITHMETIC,
  functions: {},
  assignment: NEVER,
  assigns: NEVER,
  indexes: '_[(',
  firstPlace: 1,
};

/** Monomials that a program printed with “*” and “^”, parted by commas. */
export function readPrinted(session: Session, source: MappedText): Term[] {
  if (source.isBlank) return [];
  session.trustsNames = true;
  const script = new Script(source, PRINTED, session);
  const values = script.sequence();
  if (!script.isA('end')) throw script.unexpected('a comma');
  return values.map((value) => session.term(value, source.at));
}
