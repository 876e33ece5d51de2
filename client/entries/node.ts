import { homedir } from 'node:os';
import { type ExtensionContext, Uri } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { start } from '../extension';
import { setHome } from '../text-actions';

export { deactivate } from '../extension';

export function activate(context: ExtensionContext): Promise<void> {
  setHome(Uri.file(homedir()));
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  return start(context, (options) => new LanguageClient('sylvan', 'Sylvan', server, options));
}
