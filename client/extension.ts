import { commands, Uri, window, type ExtensionContext } from 'vscode';
import type { Intent, Notifications, Target } from '../server/protocol';
import { openExample } from './examples';
import { IdealEditors, newFile } from './ideal-editors';
import { type ClientMaker, Link } from './link';
import { openManual } from './manual';
import { Panels, VIEW_TYPE } from './panels';
import { registerPaste } from './paste';
import { registerSelection } from './selection';
import { INTENTS, ORDERS } from './shared/intents';
import { editorOf } from './text-actions';

let link: Link | undefined;

/** Activates the extension, in Node and in a browser alike. */
export async function start(context: ExtensionContext, makeClient: ClientMaker): Promise<void> {
  const started = (link = new Link(context, makeClient));
  const panels = new Panels(context.extensionUri, started);
  const editors = new IdealEditors();
  // A menu passes the file's URI, where a lens passes its target.
  const show = (intent: (target?: Target) => Intent) => async (given?: Partial<Target> | Uri) => {
    const target = given && 'name' in given ? (given as Target) : undefined;
    const editor = target ? editorOf(target) : await editors.find(given instanceof Uri ? given : undefined);
    if (target || editor) await panels.show(target, editor, intent(target));
  };
  context.subscriptions.push(
    editors,
    panels,
    registerPaste(started),
    registerSelection(started, panels),
    window.registerWebviewPanelSerializer(VIEW_TYPE, panels),
    commands.registerCommand('sylvan.newFile', newFile),
    commands.registerCommand('sylvan.openManual', () => openManual(context.extensionUri)),
    commands.registerCommand('sylvan.openExample', () => openExample(context.extensionUri)),
    commands.registerCommand('sylvan.openWalkthrough', () =>
      commands.executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#start`),
    ),
    ...Object.entries(INTENTS).map(([command, intent]) => commands.registerCommand(command, show(intent))),
    ...Object.entries(ORDERS).map(([command, order]) =>
      commands.registerCommand(command, (meant?: Notifications['sylvan/cancel']) => started.notify(order, meant ?? {})),
    ),
    commands.registerCommand('sylvan.openBeside', async () => {
      const editor = await editors.find(undefined);
      if (editor) await panels.showBeside(editor);
    }),
  );
  await started.ready;
}

export function deactivate(): Promise<void> | undefined {
  return link?.stop();
}
