import { type InlayHint, InlayHintKind, type Range } from 'vscode-languageserver';
import { inferredRing, isAmbiguity } from '../../../src-core/editing/readings';
import { declareRing } from '../../../src-core/editing/ring-line';
import { degreeLabel } from '../../../src-core/ideal/degree';
import { sameRing } from '../../../src-core/ideal/ideal';
import type { Scope } from '../../../src-core/language/scope';
import { excerpt } from '../../../src-core/language/syntax/diagnostics';
import { contains, type Span } from '../../../src-core/language/syntax/tree';
import { ringLine } from '../../../src-core/names';
import { partitionPoint } from '../../../src-core/search';
import { type Model, spanOf, textEdits } from '../../model';
import type { Settings } from '../../protocol';

function ringHints(model: Model, scope: Scope, span: Span): InlayHint[] {
  const ring = inferredRing(model.analysis, scope);
  const edit = ring && declareRing(model.analysis, scope, ring);
  if (!edit || !contains(span, edit.start)) return [];
  const hint: InlayHint = {
    position: model.document.positionAt(edit.start),
    label: scope.statement ? excerpt(edit.text) : `${excerpt(ringLine(ring))};`,
    kind: InlayHintKind.Type,
    tooltip: 'The ring is inferred from the variables that occur.',
    textEdits: textEdits(model, [edit]),
    paddingRight: true,
  };
  return [hint];
}

function degreeHints({ analysis, document }: Model, span: Span, when: Settings['degreeHints']): InlayHint[] {
  const hints: InlayHint[] = [];
  if (when === 'never') return hints;
  const sure = !analysis.diagnostics.some(isAmbiguity);
  for (const { lists, scope, ring } of analysis.definitions) {
    const { length } = scope.ring.variables;
    if (length === 0 || (scope.inferred && !sure) || !sameRing(ring, scope.ring)) continue;
    for (const { node, degrees } of lists) {
      const { monomials } = node;
      let at = partitionPoint(monomials.length, (place) => monomials[place].end < span.start);
      for (; at < monomials.length && monomials[at].end <= span.end; at++) {
        const [degree, { start, end }] = [degrees[at], monomials[at]];
        const label = degree && degreeLabel(degree);
        if (label && (when === 'always' || label.length < end - start))
          hints.push({ position: document.positionAt(end), label, paddingLeft: true });
      }
    }
  }
  return hints;
}

/** The inferred ring before the first statement, and each generator's degree after it. */
export function inlayHints(model: Model, range: Range, { degreeHints: when }: Settings): InlayHint[] {
  const span = spanOf(model, range);
  return [
    ...model.analysis.scopes.flatMap((scope) => ringHints(model, scope, span)),
    ...degreeHints(model, span, when),
  ];
}
