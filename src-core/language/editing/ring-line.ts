import { sameRing, type Ring } from '../../ideal/ideal';
import { fieldName } from '../../linear/field';
import { analyse, type Analysis } from '../analysis';
import { isError } from '../diagnostics';
import { applyEdits, lineEndOf, type Edit } from './edits';
import { parse } from '../parser';

export function ringLine({ characteristic, variables }: Ring): string {
  return `ring ${fieldName(characteristic)}[${variables.join(', ')}]`;
}

/** Declares a ring above the first statement. */
export function declareRing({ text, statements }: Analysis, ring: Ring): Edit {
  const { start } = statements[0];
  return { start, end: start, text: ringLine(ring) + lineEndOf(text) };
}

/**
 * Without a ring line, the variables and the reading of digits come from the monomials, so an edit of one monomial can
 * change what the others mean. Where it would, the edits also declare the ring as it was.
 * A variable that simply stops occurring counts as a change only with `everyVariable`.
 */
export function keepingMeaning(before: Analysis, edits: readonly Edit[], everyVariable: boolean): readonly Edit[] {
  if (before.statements[0]?.kind === 'ring') return edits;
  const after = analyse(parse(applyEdits(before.text, edits)), { known: [] });
  const [old, now] = [before, after].map(({ scopes }) => scopes[0].ring);
  const reread = after.scopes[0].reading && after.scopes[0].reading !== before.scopes[0].reading;
  const errors = ({ diagnostics }: Analysis): number => diagnostics.filter(isError).length;
  const kept =
    everyVariable || before.questions.length > 0
      ? sameRing(old, now)
      : now.variables.every((name) => old.variables.includes(name));
  return kept && !reread && errors(after) <= errors(before) ? edits : [declareRing(before, old), ...edits];
}
