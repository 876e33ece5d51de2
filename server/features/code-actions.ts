import type { CodeAction, Range } from 'vscode-languageserver';
import { spanOf, type Model } from '../model';
import { redundancyActions } from './redundancy-actions';

/** The actions for a range, of the kinds in `only` if that is given. */
export function codeActions(model: Model, range: Range, only: readonly string[] | undefined): CodeAction[] {
  const span = spanOf(model, range);
  const actions = redundancyActions(model, span);
  return actions.filter(({ kind }) => !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)));
}
