import type { CodeAction } from 'vscode-languageserver';
import { inferredRing, isAmbiguity, readingsOf, type Reading } from '../../../src-core/editing/readings';
import { declareRing } from '../../../src-core/editing/ring-line';
import { scopeAt } from '../../../src-core/language/analysis';
import { excerpt } from '../../../src-core/language/syntax/diagnostics';
import type { Span } from '../../../src-core/language/syntax/tree';
import { ringLine } from '../../../src-core/names';
import type { Model } from '../../model';
import { action, touches } from './action';

function readingInWords({ digits, wholeWords }: Reading, word: string): string {
  const ofDigits = `digits as ${digits === 'names' ? 'part of names' : 'exponents'}`;
  if (wholeWords) return /\d/.test(word) ? `words as names and ${ofDigits}` : `${excerpt(word)} as one name`;
  return /\d/.test(word) ? ofDigits : 'each letter as a variable';
}

/** Declares the inferred ring, or on an ambiguous name the ring of each reading. */
export function ringActions(model: Model, span: Span): CodeAction[] {
  const { analysis } = model;
  const ambiguity = analysis.diagnostics.find((one) => isAmbiguity(one) && touches(one, span));
  if (ambiguity) {
    const word = /^[\p{L}\p{M}\p{Nd}]*/u.exec(analysis.text.slice(ambiguity.start, ambiguity.end))![0];
    const scope = scopeAt(analysis, ambiguity.start);
    return readingsOf(analysis, scope).map((reading) => {
      const title = `Read ${readingInWords(reading, word)}: ${excerpt(ringLine(reading.ring))}`;
      return action(model, title, [declareRing(analysis, scope, reading.ring)], ambiguity);
    });
  }
  const scope = scopeAt(analysis, span.start);
  const ring = inferredRing(analysis, scope);
  return ring ? [action(model, `Declare the ${excerpt(ringLine(ring))}`, [declareRing(analysis, scope, ring)])] : [];
}
