import { FUNCTIONS } from '../functions';
import { sameRing, type Ring } from '../ideal/ideal';
import { skim } from '../language/analyse';
import { scopeAt, type Analysis, type Reference } from '../language/analysis';
import { NO_BINDINGS } from '../language/loops';
import { variablesIn, type Scope } from '../language/scope';
import { isError } from '../language/syntax/diagnostics';
import { type Statement, callsOf, expressionsOf, listsOf } from '../language/syntax/tree';
import { Budget } from '../limits';
import { ringLine } from '../names';
import { applyEdits, lineEndOf, type Edit } from './edits';

/** The statements from the start of a scope up to the next ring line. */
export function statementsIn({ statements }: Analysis, { statement }: Scope): readonly Statement[] {
  const rest = statements.slice(statement ? statements.indexOf(statement) + 1 : 0);
  const end = rest.findIndex(({ kind }) => kind === 'ring');
  return end < 0 ? rest : rest.slice(0, end);
}

/**
 * Whether a ring line would leave an inferred scope's meaning as it is. It would not where a table or a function makes a
 * ring of its own, or where an ideal is used under another ring line than its own.
 */
export function canBeDeclared(analysis: Analysis, scope: Scope): boolean {
  const makesRing = (statement: Statement): boolean =>
    statement.kind === 'table' ||
    expressionsOf(statement).some(
      (expression) =>
        callsOf(expression).some(({ ideals, name }) => ideals.length === 0 || FUNCTIONS[name].variables) ||
        (statement.kind === 'comparison' &&
          variablesIn(
            listsOf(expression).map(({ monomials }) => monomials),
            scope.naming,
            NO_BINDINGS,
            new Budget(),
          ).some((name) => !scope.places.has(name))),
    );
  const crossesBorder = ({ start, definition }: Reference): boolean =>
    (scopeAt(analysis, start) === scope) !== (definition.scope === scope);
  return !statementsIn(analysis, scope).some(makesRing) && !analysis.references.some(crossesBorder);
}

/** Declares the variables of an inferred scope: after the field of its ring line, or in a new line above the first statement. */
export function declareRing({ text, statements }: Analysis, { statement }: Scope, ring: Ring): Edit {
  if (statement) return { start: statement.end, end: statement.end, text: `[${ring.variables.join(', ')}]` };
  const { start } = statements[0];
  return { start, end: start, text: ringLine(ring) + lineEndOf(text) };
}

/**
 * Without a ring line, the variables and the reading of digits come from the monomials, so an edit of one monomial can
 * change what the others mean. Where it would, the edits also declare the ring as it was, and where that cannot be
 * done there are no edits. A variable that simply stops occurring counts as a change only with `everyVariable`.
 */
export function keepingMeaning(before: Analysis, edits: readonly Edit[], everyVariable: boolean): readonly Edit[] {
  const touched = [...new Set(edits.map(({ start }) => scopeAt(before, start)))].filter(({ inferred }) => inferred);
  if (touched.length === 0) return edits;
  const after = skim(applyEdits(before.text, edits));
  const errors = ({ diagnostics }: Analysis): number => diagnostics.filter(isError).length;
  const changed = touched.filter((old) => {
    const now = after.scopes[before.scopes.indexOf(old)];
    const kept =
      everyVariable || before.questions.length + before.tables.length > 0
        ? sameRing(old.ring, now.ring)
        : now.ring.variables.every((name) => old.places.has(name));
    return !kept || (now.reading && now.reading !== old.reading) || errors(after) > errors(before);
  });
  if (!changed.every((scope) => canBeDeclared(before, scope))) return [];
  return [...changed.map((scope) => declareRing(before, scope, scope.ring)), ...edits];
}
