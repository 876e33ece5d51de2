/** Fits answers to what the client has declared. The features give all that they have, and it is cut down here. */
import {
  CompletionItemKind,
  SymbolKind,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type CompletionList,
  type Diagnostic,
  type DocumentSymbol,
  type InitializeParams,
} from 'vscode-languageserver';

/** Applies its argument, a workspace edit, for a client that takes only commands as actions. */
export const APPLY_EDIT = 'sylvan.applyEdit';

/** Neovim 0.12 declares that it refreshes lenses, but does so only until the first edit. "Computing…" would then stay. */
export function capabilitiesOf({ capabilities, clientInfo }: InitializeParams): ClientCapabilities {
  return clientInfo?.name === 'Neovim'
    ? { ...capabilities, workspace: { ...capabilities.workspace, codeLens: {} } }
    : capabilities;
}

/** A client that lists no kinds knows those of the protocol's first version, which are numbered up to this. */
const LAST_FIRST_KIND = 18;

function knownKind<K extends number>(kind: K, declared: readonly K[] | undefined, otherwise: K): K {
  return (declared ? declared.includes(kind) : kind <= LAST_FIRST_KIND) ? kind : otherwise;
}

export function fitDiagnostic({ textDocument }: ClientCapabilities, diagnostic: Diagnostic): Diagnostic {
  const { tagSupport, relatedInformation } = textDocument?.publishDiagnostics ?? {};
  return {
    ...diagnostic,
    tags: tagSupport && diagnostic.tags?.filter((tag) => tagSupport.valueSet.includes(tag)),
    relatedInformation: relatedInformation ? diagnostic.relatedInformation : undefined,
  };
}

export function fitActions(client: ClientCapabilities, actions: readonly CodeAction[]): (CodeAction | Command)[] {
  const { codeActionLiteralSupport, isPreferredSupport } = client.textDocument?.codeAction ?? {};
  if (!codeActionLiteralSupport)
    return client.workspace?.applyEdit
      ? actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }))
      : [];
  return actions.map((action) => ({
    ...action,
    diagnostics: action.diagnostics?.map((one) => fitDiagnostic(client, one)),
    isPreferred: isPreferredSupport ? action.isPreferred : undefined,
  }));
}

export function fitSymbols(client: ClientCapabilities, symbols: readonly DocumentSymbol[]): DocumentSymbol[] {
  return symbols.map((symbol) => ({
    ...symbol,
    kind: knownKind(symbol.kind, client.textDocument?.documentSymbol?.symbolKind?.valueSet, SymbolKind.Property),
    children: symbol.children && fitSymbols(client, symbol.children),
  }));
}

export function fitCompletions({ textDocument }: ClientCapabilities, list: CompletionList): CompletionList {
  const { completionItemKind, completionItem } = textDocument?.completion ?? {};
  const items = list.items.map((item) => ({
    ...item,
    kind: item.kind && knownKind(item.kind, completionItemKind?.valueSet, CompletionItemKind.Text),
    labelDetails: completionItem?.labelDetailsSupport ? item.labelDetails : undefined,
  }));
  return { ...list, items };
}
