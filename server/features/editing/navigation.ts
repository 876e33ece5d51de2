import { DocumentHighlightKind, type DocumentHighlight, type Location, type Position } from 'vscode-languageserver';
import { declarationOf, occurrenceAt, occurrencesOf, type Occurrence } from '../../../src-core/editing/symbols';
import type { Span } from '../../../src-core/language/syntax/tree';
import { rangeOf, type Model } from '../../model';

function locationOf(model: Model, span: Span): Location {
  return { uri: model.document.uri, range: rangeOf(model, span) };
}

function occurrencesAt({ analysis, document }: Model, position: Position): Occurrence[] {
  const found = occurrenceAt(analysis, document.offsetAt(position));
  return found ? occurrencesOf(analysis, found.entity) : [];
}

export function definition(model: Model, position: Position): Location | null {
  const found = occurrenceAt(model.analysis, model.document.offsetAt(position));
  return found ? locationOf(model, declarationOf(model.analysis, found.entity)) : null;
}

export function references(model: Model, position: Position, includeDeclaration: boolean): Location[] {
  return occurrencesAt(model, position)
    .filter(({ declares }) => includeDeclaration || !declares)
    .map((one) => locationOf(model, one));
}

export function highlights(model: Model, position: Position): DocumentHighlight[] {
  return occurrencesAt(model, position).map((one) => ({
    range: rangeOf(model, one),
    kind: one.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
