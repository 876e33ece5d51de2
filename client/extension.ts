import { commands, window, workspace, type ExtensionContext } from 'vscode';
import type { Intent, Target } from '../server/protocol';
import { LANGUAGE, Link } from './link';
import { Panels, VIEW_TYPE } from './panels';
import { registerPaste } from './paste';

const NEW_FILE = `# Hover a monomial or a degree, or click a lens above a line.
ring QQ[x, y, z]

I = <x^3*z, x*y*z, y^2*z, x^3*y^2, x^2*y^3>
degree 321
entry 111 <- 321
`;

let link: Link | undefined;

async function newFile(): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: LANGUAGE, content: NEW_FILE }), {
    viewColumn: 1,
  });
}

export async function activate(context: ExtensionContext): Promise<void> {
  const started = (link = new Link(context));
  const panels = new Panels(context.extensionUri, started);
  // A menu passes the file's URI, where a lens passes its target.
  const show = (intent: (target?: Target) => Intent) => (given?: Partial<Target>) => {
    const target = typeof given?.name === 'string' ? (given as Target) : undefined;
    return panels.show(target, intent(target));
  };
  context.subscriptions.push(
    panels,
    registerPaste(started),
    window.registerWebviewPanelSerializer(VIEW_TYPE, panels),
    commands.registerCommand('sylvan.newFile', newFile),
    commands.registerCommand(
      'sylvan.openResolution',
      show(() => ({ show: 'resolution' })),
    ),
    commands.registerCommand(
      'sylvan.showStaircase',
      show(() => ({ show: 'staircase' })),
    ),
    commands.registerCommand(
      'sylvan.explain',
      show((target) => ({ show: 'degrees', degrees: target?.degrees })),
    ),
    commands.registerCommand('sylvan.cancel', () => started.notify('sylvan/cancel', null)),
    commands.registerCommand('sylvan.retry', () => started.notify('sylvan/retry', null)),
  );
  await started.ready;
}

export function deactivate(): Promise<void> | undefined {
  return link?.stop();
}
