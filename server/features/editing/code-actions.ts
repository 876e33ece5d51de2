import type { CodeAction, Range } from 'vscode-languageserver';
import { spanOf, type Model } from '../../model';
import { conversionActions } from './conversion-actions';
import { generatorActions } from './generator-actions';
import { ringActions } from './ring-actions';
import { redundancyActions } from './redundancy-actions';

/** The actions for a range, of the kinds in `only` if that is given. */
export function codeActions(model: Model, range: Range, only: readonly string[] | undefined): CodeAction[] {
  const span = spanOf(model, range);
  const actions = [conversionActions, redundancyActions, ringActions, generatorActions].flatMap((offer) =>
    offer(model, span),
  );
  return actions.filter(({ kind }) => !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)));
}
