import type { CodeAction } from 'vscode-languageserver';
import { removeGenerators } from '../../../src-core/editing/edits';
import { keepingMeaning } from '../../../src-core/editing/ring-line';
import { excerpt } from '../../../src-core/language/syntax/diagnostics';
import { spanAt, type Span } from '../../../src-core/language/syntax/tree';
import { oncePer } from '../../../src-core/memo';
import type { Model } from '../../model';
import { isRedundancy } from '../diagnostics';
import { action, touches } from './action';

const removalOfAll = oncePer(({ analysis }: Model) => {
  const lists = analysis.lists;
  const edits = lists
    .filter(({ node }) => spanAt(analysis.statements, node.start)?.kind !== 'table')
    .flatMap(({ node, divisors }) => removeGenerators(analysis, node, (index) => divisors[index] >= 0));
  return keepingMeaning(analysis, edits, false);
});

/** Quick fixes that remove the first redundant generator of a span, or all of a file's. */
export function redundancyActions(model: Model, span: Span): CodeAction[] {
  const { analysis } = model;
  const found = analysis.diagnostics.find((one) => isRedundancy(one) && touches(one, span));
  if (!found) return [];
  const list = spanAt(
    analysis.lists.map(({ node }) => node),
    found.start,
  )!;
  const edits = removeGenerators(analysis, list, (index) => list.monomials[index].start === found.start);
  const title = `Remove ${excerpt(analysis.text.slice(found.start, found.end))}`;
  return [
    { ...action(model, title, keepingMeaning(analysis, edits, false), found), isPreferred: true },
    action(model, 'Remove all redundant generators', removalOfAll(model), found),
  ].filter(({ edit }) => edit!.changes![model.document.uri].length > 0);
}
