import type { CodeAction } from 'vscode-languageserver';
import type { Diagnostic } from '../../../src-core/language/diagnostics';
import type { Edit } from '../../../src-core/language/editing/edits';
import type { Span } from '../../../src-core/language/tree';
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
