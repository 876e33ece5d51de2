import type { Ring } from '../../ideal/ideal';
import { LIMITS } from '../../limits';
import { oncePer } from '../../memo';
import { analyse, type Analysis } from '../analysis';
import { isError, type Diagnostic } from '../diagnostics';
import { applyEdits } from './edits';
import { inferredNaming, isMisreading, type DigitReading, type Naming } from '../naming';
import { parse } from '../parser';
import { declareRing, ringLine } from './ring-line';
import { occurringVariables } from '../scope';
import type { Statement } from '../tree';

/** One way to read the names that are ambiguous without a ring line, and the ring that says so. */
export interface Reading {
  readonly digits: DigitReading;
  /** Whether a word such as `alpha` is one name, and not a product of letters. */
  readonly wholeWords: boolean;
  readonly ring: Ring;
}

export function isAmbiguity({ code }: Diagnostic): boolean {
  return code === 'ambiguous-name';
}

/** The statements before the first ring line. */
function ringlessStatements({ statements, scopes }: Analysis): readonly Statement[] {
  const first = scopes[1]?.statement;
  return first ? statements.slice(0, statements.indexOf(first)) : statements;
}

/** The ring of the statements before the first ring line, if there is no doubt of it. */
export function inferredRing({ scopes: [{ ring, broken }], diagnostics }: Analysis): Ring | undefined {
  return broken || ring.variables.length === 0 || diagnostics.some(isAmbiguity) ? undefined : ring;
}

/** Splits the words that `own` cannot. Only the names of the pieces are meant. */
function settling(own: Naming, digits: DigitReading, wholeWords: boolean): Naming {
  const byLetters = inferredNaming(digits);
  return (factor) => {
    const pieces = own(factor);
    if (!isMisreading(pieces)) return pieces;
    const { word, index } = factor;
    const whole = wholeWords && isMisreading(byLetters(factor));
    const parts = word.match(whole ? /\D+\d*/gu : /\D\d*/gu) ?? [];
    return parts.map((part, at) => {
      const name = (digits === 'names' ? part : part.replace(/\d/g, '')) + (at === parts.length - 1 ? index : '');
      return { name, from: 0, to: 0, digits: undefined };
    });
  };
}

/** The errors that a reading is judged by. One of a degree shows only once its ideal can be read, so it is left out. */
function otherErrors({ diagnostics }: Analysis): number {
  return diagnostics.filter((one) => isError(one) && !isAmbiguity(one) && one.code !== 'bad-degree').length;
}

/** The readings under which every ambiguous name can be read, each with a different ring. */
export const readingsOf = oncePer((analysis: Analysis): Reading[] => {
  const [{ naming, ring: inferred }] = analysis.scopes;
  const statements = ringlessStatements(analysis);
  const readings = new Map<string, Reading>();
  for (const wholeWords of [false, true]) {
    for (const digits of ['exponents', 'names'] as const) {
      const ring = { ...inferred, variables: occurringVariables(statements, settling(naming, digits, wholeWords)) };
      if (ring.variables.length <= LIMITS.variables && !readings.has(ringLine(ring)))
        readings.set(ringLine(ring), { digits, wholeWords, ring });
    }
  }
  return [...readings.values()]
    .filter(({ ring }) => {
      const after = analyse(parse(applyEdits(analysis.text, [declareRing(analysis, ring)])), { known: [] });
      return otherErrors(after) <= otherErrors(analysis);
    })
    .sort((a, b) => Number(b.wholeWords) - Number(a.wholeWords));
});
