import type { RefusalReason } from '../../limits';
import { partitionPoint } from '../../search';
import { CODES, type Code, type Diagnostic, type Severity } from './diagnostics';

/** A diagnostic at a place counted from 1 as an editor counts: a line ends at LF, CR LF or CR, and columns are UTF-16. */
export interface Located {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly reason?: RefusalReason;
}

export function locate(text: string, diagnostics: readonly Diagnostic[]): Located[] {
  if (diagnostics.length === 0) return [];
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return diagnostics.map(({ code, message, start, reason }) => {
    const line = partitionPoint(starts.length, (place) => starts[place] <= start);
    return { code, severity: CODES[code], message, line, column: start - starts[line - 1] + 1, reason };
  });
}
