import type { Ring } from '../ideal/ideal';
import { Budget, LIMITS, tooManyVariables } from '../limits';
import { membersOf } from './family';
import { NO_BINDINGS, type Bindings } from './loops';
import { offsetInWord } from './syntax/characters';
import { diagnostic, diagnosticOf, pastLimit, type Diagnostic } from './syntax/diagnostics';
import {
  compareNames,
  declaredNaming,
  digitReading,
  hasDigits,
  inferredNaming,
  isMisreading,
  type DigitReading,
  type Naming,
  type Piece,
} from './syntax/naming';
import {
  isFamily,
  listsOf,
  monomialsOf,
  type Factor,
  type Monomial,
  type RingStatement,
  type Span,
  type Statement,
} from './syntax/tree';

/** The stretch of a file where one ring holds. */
export interface Scope {
  readonly ring: Ring;
  /** Absent before the first ring line. */
  readonly statement: RingStatement | undefined;
  /** Whether no ring line declares its variables, which are then those that occur. */
  readonly inferred: boolean;
  readonly naming: Naming;
  /** Where the ring is inferred, and some word has digits. */
  readonly reading?: DigitReading;
  readonly places: ReadonlyMap<string, number>;
  /** Whether the ring has an error, so that nothing can be read in it. */
  readonly broken: boolean;
}

function placesOf(variables: readonly string[]): Map<string, number> {
  return new Map(variables.map((name, place) => [name, place]));
}

/** The scope of a ring whose variables are known. */
export function scopeOf(ring: Ring, statement?: RingStatement): Scope {
  const { variables } = ring;
  return {
    ring,
    statement,
    inferred: false,
    naming: declaredNaming(variables),
    places: placesOf(variables),
    broken: statement?.broken ?? false,
  };
}

/** An inferred scope with other variables, which reads words as it does. */
export function withVariables(scope: Scope, variables: readonly string[]): Scope {
  return {
    ...scope,
    ring: { ...scope.ring, variables },
    places: placesOf(variables),
    broken: variables.length > LIMITS.variables,
  };
}

/** The variables that occur in these monomials, in natural order. What is wrong with one is reported when it is read. */
export function variablesIn(
  lists: readonly (readonly Monomial[])[],
  naming: Naming,
  bindings: Bindings,
  budget: Budget,
): string[] {
  const names = new Set<string>();
  const note = ({ factors }: Monomial): void => {
    for (const factor of factors) {
      const pieces = naming(factor);
      if (!isMisreading(pieces)) for (const { name } of pieces) names.add(name);
    }
  };
  for (const list of lists) {
    for (const monomial of list) {
      if (!isFamily(monomial)) note(monomial);
      else if (!monomial.broken) {
        try {
          for (const [member] of membersOf(monomial, bindings, budget)) {
            note(member);
            if (names.size > LIMITS.variables) break;
          }
        } catch (error) {
          diagnosticOf(error, monomial);
        }
      }
    }
  }
  return [...names].sort(compareNames);
}

/** The variables that occur in the lists of the ideals that these statements define. */
export function occurringVariables(
  statements: readonly Statement[],
  naming: Naming,
  budget: Budget = new Budget(),
): string[] {
  const definitions = statements.filter((statement) => statement.kind === 'definition');
  const lists = definitions.flatMap(({ expression }) => listsOf(expression)).map(({ monomials }) => monomials);
  const ideals = new Set(definitions.map(({ name }) => name?.name));
  return variablesIn(lists, naming, NO_BINDINGS, budget).filter((name) => !ideals.has(name));
}

function readingMessage(reading: DigitReading, word: string): string {
  const [example, letter, digits] = /(\D)(\d{1,20})/.exec(word)!;
  const meaning =
    reading === 'names'
      ? `part of its name: ${example} is one variable`
      : `its exponent: ${example} is ${letter}^${digits}`;
  return `With no ring line, digits after a letter are read as ${meaning}.`;
}

/** The scope of statements that come before the first ring line, or after one that gives only the field. */
export function inferredScope(
  statements: readonly Statement[],
  statement: RingStatement | undefined,
  characteristic: number,
  diagnostics: Diagnostic[],
  budget: Budget,
): Scope {
  const lists = statements.flatMap((one) => monomialsOf(one, false));
  let withDigits: Factor | undefined;
  lists.some((list) => list.some(({ factors }) => (withDigits = factors.find(hasDigits))));
  const reading = withDigits && digitReading(lists);
  if (withDigits && reading)
    diagnostics.push(diagnostic('digit-reading', withDigits, readingMessage(reading, withDigits.word)));
  const naming = inferredNaming(reading);
  const variables = occurringVariables(statements, naming, budget);
  const broken = variables.length > LIMITS.variables;
  if (broken) diagnostics.push(pastLimit(statements[0], tooManyVariables()));
  return {
    ring: { variables, characteristic },
    statement,
    inferred: true,
    naming,
    reading,
    places: placesOf(variables),
    broken,
  };
}

/** Where one variable of a factor is written, with its index. */
export function spanOfPiece(text: string, factor: Factor, { from, to }: Piece): Span {
  const end = to === factor.word.length ? factor.nameEnd : offsetInWord(text, factor.start, to);
  return { start: offsetInWord(text, factor.start, from), end };
}
