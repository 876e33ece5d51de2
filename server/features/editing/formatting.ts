import type { FormattingOptions, Range, TextEdit } from 'vscode-languageserver';
import { formatEdits } from '../../../src-core/editing/format';
import { spanOf, textEdits, type Model } from '../../model';

function indentOf({ insertSpaces, tabSize }: FormattingOptions): string {
  return insertSpaces ? ' '.repeat(tabSize >= 1 && tabSize <= 16 ? tabSize : 2) : '\t';
}

/** Formats a range, or the whole file. */
export function formatting(model: Model, options: FormattingOptions, range?: Range): TextEdit[] {
  const { start, end } = range ? spanOf(model, range) : { start: 0, end: Infinity };
  const edits = formatEdits(model.analysis.text, indentOf(options));
  return textEdits(
    model,
    edits.filter((edit) => start <= edit.start && edit.end <= end),
  );
}
