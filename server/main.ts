import {
  CodeActionKind,
  createConnection,
  ProposedFeatures,
  TextDocuments,
  TextDocumentSyncKind,
  type CancellationToken,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../package.json';
import { readNotation } from '../src-core/language/notations';
import { memo } from '../src-core/memo';
import { DEFAULT_SETTINGS, withSettings, type Context } from './context';
import { codeActions } from './features/editing/code-actions';
import { codeLenses } from './features/code-lens';
import { diagnostics } from './features/diagnostics';
import { EDITING_CAPABILITIES, registerEditing } from './features/editing';
import { hover } from './features/hover';
import { focus, reveal, toggleGenerator } from './features/panel';
import { PLAIN_COMMANDS, showAsFile } from './features/plain-commands';
import { definitionOf, type Model } from './model';
import { ProgressDisplay } from './progress';
import type { InitializationOptions, Notifications, Requests, Target } from './protocol';
import { Engine, STALE, type LaneName } from './work/engine';
import { Workspace } from './workspace';

const connection = createConnection(ProposedFeatures.all);
const documents = new TextDocuments(TextDocument);
const cancel = (): void => engine.cancel();
const displays = new Map<LaneName, ProgressDisplay>();

const engine: Engine = new Engine({
  budget: () => context.settings.budget,
  workerMegabytes: () => context.options.workerMegabytes ?? 2048,
  progress(lane, progress) {
    memo(displays, lane, () => new ProgressDisplay(connection, cancel)).show(progress);
    if (lane === 'panel') notify('sylvan/progress', { progress });
  },
});
const context: Context = { engine, settings: DEFAULT_SETTINGS, capabilities: {}, options: {} };
const workspace = new Workspace(documents, engine, (uri) => {
  publish(uri);
  refreshLenses();
  notify('sylvan/evaluated', { uri });
});

function notify<M extends keyof Notifications>(method: M, params: Notifications[M]): void {
  if (context.options.panel) void connection.sendNotification(method, params);
}

function onRequest<M extends keyof Requests>(
  method: M,
  handle: (params: Requests[M][0], token: CancellationToken) => Requests[M][1] | Promise<Requests[M][1]>,
): void {
  connection.onRequest<unknown, unknown>(method, handle);
}

/** Runs a feature on the model of an open file. */
function onFile<T>({ uri }: { uri: string }, feature: (model: Model) => T): T | null {
  const model = workspace.model(uri);
  return model ? feature(model) : null;
}

function canRefreshLenses(): boolean {
  return context.capabilities.workspace?.codeLens?.refreshSupport ?? false;
}

function refreshLenses(): void {
  if (canRefreshLenses()) connection.sendRequest('workspace/codeLens/refresh').catch(() => undefined);
}

const unpublished = new Set<string>();

/** Publishes once the messages that have already arrived are read, so that a burst of edits is analysed once. */
function publish(uri: string): void {
  if (unpublished.has(uri)) return;
  unpublished.add(uri);
  setTimeout(() => {
    unpublished.delete(uri);
    void connection.sendDiagnostics({
      uri,
      version: documents.get(uri)?.version,
      diagnostics: onFile({ uri }, diagnostics) ?? [],
    });
  });
}

function retry(restart: boolean = false): void {
  engine.retry(restart);
  workspace.retry(restart);
  documents.keys().forEach(publish);
  refreshLenses();
}

function capabilities(): ServerCapabilities {
  return {
    ...EDITING_CAPABILITIES,
    textDocumentSync: TextDocumentSyncKind.Incremental,
    hoverProvider: true,
    codeLensProvider: {},
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
    executeCommandProvider: context.options.panel ? undefined : { commands: PLAIN_COMMANDS },
  };
}

connection.onInitialize((params) => {
  context.capabilities = params.capabilities;
  context.options = (params.initializationOptions ?? {}) as InitializationOptions;
  context.settings = withSettings(context.settings, context.options);
  return { capabilities: capabilities(), serverInfo: { name: 'Sylvan', version } };
});
connection.onDidChangeConfiguration(({ settings }: { settings?: { sylvan?: unknown } }) => {
  const { budget, orientation } = context.settings;
  context.settings = withSettings(context.settings, settings?.sylvan);
  if (context.settings.budget !== budget) retry(true);
  else if (context.settings.orientation !== orientation) refreshLenses();
});
documents.onDidChangeContent(({ document }) => {
  workspace.invalidate(document.uri);
  publish(document.uri);
});
documents.onDidClose(({ document }) => {
  workspace.close(document.uri);
  publish(document.uri);
});

connection.onHover(({ textDocument, position }) => onFile(textDocument, (model) => hover(model, position, context)));
connection.onCodeLens(({ textDocument }) =>
  onFile(textDocument, (model) => codeLenses(model, context, canRefreshLenses() ? refreshLenses : undefined)),
);
connection.onCodeAction(({ textDocument, range, context: { only } }) =>
  onFile(textDocument, (model) => codeActions(model, range, only)),
);
registerEditing(connection, onFile, context);
connection.onExecuteCommand(async ({ command, arguments: given }) => {
  if (command === 'sylvan.cancel') return cancel();
  if (command === 'sylvan.retry') return retry();
  const target = given?.[0] as Target | undefined;
  const ideal = target && onFile(target, (model) => definitionOf(model, target)?.ideal);
  if (ideal) await showAsFile(connection, context, ideal, command === 'sylvan.showStaircase');
});

onRequest('sylvan/focus', (params) => onFile(params, (model) => focus(model, params.position, params.place, context)));
onRequest('sylvan/reveal', ({ place, degree }) => onFile(place, (model) => reveal(model, place, degree)));
onRequest(
  'sylvan/toggleGenerator',
  (params) => onFile(params.place, (model) => toggleGenerator(model, params, context)) ?? { problem: STALE },
);
onRequest('sylvan/ask', ({ subject, job, params }, token) => {
  const { shown } = engine.subjects;
  return shown?.id === subject ? engine.ask(shown, job, params, token) : { problem: STALE };
});
onRequest('sylvan/convert', ({ text }) => {
  const verdict = readNotation(text);
  if (!verdict) return null;
  return verdict.kind === 'converted'
    ? { system: verdict.system, text: verdict.text }
    : { system: verdict.system, damage: verdict.message };
});
connection.onNotification('sylvan/cancel' satisfies keyof Notifications, cancel);
connection.onNotification('sylvan/retry' satisfies keyof Notifications, () => retry());

documents.listen(connection);
connection.listen();
