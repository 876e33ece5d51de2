import type { CodeAction } from 'vscode-languageserver';
import { excerpt } from '../../../src-core/language/diagnostics';
import { declareRing, ringLine } from '../../../src-core/language/editing/ring-line';
import { inferredRing, isAmbiguity, readingsOf, type Reading } from '../../../src-core/language/editing/readings';
import type { Span } from '../../../src-core/language/tree';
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
    return readingsOf(analysis).map((reading) => {
      const title = `Read ${readingInWords(reading, word)}: ${excerpt(ringLine(reading.ring))}`;
      return action(model, title, [declareRing(analysis, reading.ring)], ambiguity);
    });
  }
  const ring = span.start < (analysis.scopes[1]?.statement?.start ?? Infinity) && inferredRing(analysis);
  return ring ? [action(model, `Declare the ${excerpt(ringLine(ring))}`, [declareRing(analysis, ring)])] : [];
}
