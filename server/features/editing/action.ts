import type { CodeAction } from 'vscode-languageserver';
import type { Edit } from '../../../src-core/editing/edits';
import type { Diagnostic } from '../../../src-core/language/syntax/diagnostics';
import type { Span } from '../../../src-core/language/syntax/tree';
import { textEdits, type Model } from '../../model';
import { toDiagnostic } from '../diagnostics';

export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** A quick fix if it mends a diagnostic, and otherwise a refactoring. */
export function action(model: Model, title: string, edits: readonly Edit[], mended?: Diagnostic): CodeAction {
  return {
    title,
    kind: mended ? 'quickfix' : 'refactor.rewrite',
    diagnostics: mended && [toDiagnostic(model, mended)],
    edit: { changes: { [model.document.uri]: textEdits(model, edits) } },
  };
}
