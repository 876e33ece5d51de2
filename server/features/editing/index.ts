import { CompletionTriggerKind, type Connection, type ServerCapabilities } from 'vscode-languageserver';
import type { Context } from '../../context';
import type { Model } from '../../model';
import { completion } from './completion';
import { folding } from './folding';
import { formatting } from './formatting';
import { inlayHints } from './inlay-hints';
import { definition, highlights, references } from './navigation';
import { flatOutline, outline } from './outline';
import { prepareRename, rename } from './rename';
import { LEGEND, semanticTokens } from './semantic-tokens';

export const EDITING_CAPABILITIES: ServerCapabilities = {
  completionProvider: { triggerCharacters: [' '] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  inlayHintProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
};

/** Runs a feature on the model of a file, if it is open. */
type OnFile = <T>(file: { uri: string }, feature: (model: Model) => T) => T | null;

export function registerEditing(connection: Connection, onFile: OnFile, context: Context): void {
  connection.onCompletion(({ textDocument, position, context: cause }) => {
    const unasked = cause?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    return onFile(textDocument, (model) => completion(model, position, context, unasked));
  });
  connection.onDefinition(({ textDocument, position }) => onFile(textDocument, (model) => definition(model, position)));
  connection.onReferences(({ textDocument, position, context: { includeDeclaration } }) =>
    onFile(textDocument, (model) => references(model, position, includeDeclaration)),
  );
  connection.onDocumentHighlight(({ textDocument, position }) =>
    onFile(textDocument, (model) => highlights(model, position)),
  );
  connection.onPrepareRename(({ textDocument, position }) =>
    onFile(textDocument, (model) => prepareRename(model, position)),
  );
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    onFile(textDocument, (model) => rename(model, position, newName)),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    context.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? onFile(textDocument, outline)
      : onFile(textDocument, flatOutline),
  );
  connection.onFoldingRanges(({ textDocument }) => onFile(textDocument, folding));
  connection.languages.semanticTokens.on(({ textDocument }) => onFile(textDocument, semanticTokens) ?? { data: [] });
  connection.languages.inlayHint.on(({ textDocument, range }) =>
    onFile(textDocument, (model) => inlayHints(model, range)),
  );
  connection.onDocumentFormatting(({ textDocument, options }) =>
    onFile(textDocument, (model) => formatting(model, options)),
  );
  connection.onDocumentRangeFormatting(({ textDocument, options, range }) =>
    onFile(textDocument, (model) => formatting(model, options, range)),
  );
}
