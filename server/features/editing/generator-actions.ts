import type { CodeAction } from 'vscode-languageserver';
import { lineEndOf, type Edit } from '../../../src-core/editing/edits';
import { format } from '../../../src-core/editing/format';
import { keepingMeaning } from '../../../src-core/editing/ring-line';
import { sortGenerators } from '../../../src-core/editing/sort';
import { sameRing } from '../../../src-core/ideal/ideal';
import type { Analysis, Definition } from '../../../src-core/language/analysis';
import type { ReadList } from '../../../src-core/language/environment';
import { excerpt, isError } from '../../../src-core/language/syntax/diagnostics';
import { contains, isComputed, type Span } from '../../../src-core/language/syntax/tree';
import { memo } from '../../../src-core/memo';
import { PLAIN, Speller } from '../../../src-core/render/words/spelling';
import type { Model } from '../../model';
import { action, touches } from './action';

/** An action carries its whole edit at every move of the cursor, so none is offered that writes more generators. */
const MOST_GENERATORS = 20_000;

/** The edits for a list or a definition, which lasts for one version of the file. */
const known = new WeakMap<ReadList | Definition, readonly Edit[]>();

/** Replaces an expression by its minimal generators. Its comments go to the head of the list. */
function expansion(analysis: Analysis, { statement: { expression }, ideal, ring, scope }: Definition): readonly Edit[] {
  if (!ideal || ideal.generators.length > MOST_GENERATORS || !sameRing(ring, scope.ring)) return [];
  const { text, comments } = analysis;
  const speller = new Speller(ring, PLAIN);
  const inner = comments.filter(({ start }) => expression.start < start && start < expression.end);
  const head = inner.map(({ start, end }) => `\n${text.slice(start, end)}`).join('') + (inner.length > 0 ? '\n' : '');
  const list = format(`I = <${head}${ideal.generators.map((g) => speller.monomial(g)).join(', ')}>`);
  const written = list.slice(list.indexOf('<')).trimEnd().replaceAll('\n', lineEndOf(text));
  return keepingMeaning(analysis, [{ start: expression.start, end: expression.end, text: written }], true);
}

/** Sorts the list at the cursor, and expands a computed ideal into its minimal generators. */
export function generatorActions(model: Model, span: Span): CodeAction[] {
  const { analysis } = model;
  const definition = analysis.definitions.find(({ statement }) => touches(statement, span));
  if (!definition || definition.scope.broken) return [];
  const { statement, lists, name } = definition;
  if (statement.broken || analysis.diagnostics.some((one) => isError(one) && contains(statement, one.start))) return [];
  const computed = isComputed(statement.expression);
  const list = computed ? lists.find(({ node }) => touches(node, span)) : lists[0];
  const sortable = list && list.degrees.length <= MOST_GENERATORS;
  const offers: [string, readonly Edit[]][] = [
    ['Sort the generators by degree', sortable ? memo(known, list, () => sortGenerators(analysis, list)) : []],
    [
      `Expand ${excerpt(name)} into its minimal generators`,
      computed ? memo(known, definition, () => expansion(analysis, definition)) : [],
    ],
  ];
  return offers.filter(([, edits]) => edits.length > 0).map(([title, edits]) => action(model, title, edits));
}
