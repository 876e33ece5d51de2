import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import { excerpt } from '../../src-core/language/diagnostics';
import { removeGenerators, type Edit } from '../../src-core/language/edits';
import { keepingMeaning } from '../../src-core/language/ring-line';
import { spanAt, type Span } from '../../src-core/language/tree';
import { textEdits, type Model } from '../model';
import { isRedundancy, toDiagnostic } from './diagnostics';

/** With a large selection, only the first generators get a fix of their own. */
const MOST_SINGLE_FIXES = 5;

/** Quick fixes that remove one redundant generator, or all of a file's. */
export function redundancyActions(model: Model, span: Span): CodeAction[] {
  const { analysis } = model;
  const all = analysis.diagnostics.filter(isRedundancy);
  const here = all.filter(({ start, end }) => start <= span.end && end >= span.start).slice(0, MOST_SINGLE_FIXES);
  if (here.length === 0) return [];
  const lists = analysis.definitions.flatMap((definition) => definition.lists);
  const action = (title: string, fixed: typeof here, edits: Edit[]): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: fixed.map((found) => toDiagnostic(model, found)),
    edit: { changes: { [model.document.uri]: textEdits(model, keepingMeaning(analysis, edits, false)) } },
  });
  const singles = here.map((found) => {
    const list = spanAt(
      lists.map(({ node }) => node),
      found.start,
    )!;
    const edits = removeGenerators(analysis, list, (index) => list.monomials[index].start === found.start);
    return {
      ...action(`Remove ${excerpt(analysis.text.slice(found.start, found.end))}`, [found], edits),
      isPreferred: true,
    };
  });
  const everything = lists.flatMap(({ node, divisors }) =>
    removeGenerators(analysis, node, (index) => divisors[index] >= 0),
  );
  return [...singles, action('Remove all redundant generators', here, everything)];
}
