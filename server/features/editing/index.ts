import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import type { Context } from '../../context';
import type { Model } from '../../model';

export const EDITING_CAPABILITIES: ServerCapabilities = {};

type OnFile = <T>(file: { uri: string }, feature: (model: Model) => T) => T | null;

export function registerEditing(_connection: Connection, _onFile: OnFile, _context: Context): void {}
