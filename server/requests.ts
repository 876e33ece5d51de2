import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Context } from './context';
import type { Model } from './model';
import type { Workspace } from './workspace';

/** A handler's result, or the protocol's error as soon as the client withdraws its request. */
export function unlessCancelled<T>(token: CancellationToken, handle: () => T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancelled = (): void =>
      reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
    if (token.isCancellationRequested) return cancelled();
    token.onCancellationRequested(cancelled);
    Promise.resolve(handle()).then(resolve, reject);
  });
}

/** The protocol tells the client only the message of a fault, so its stack goes to the log. */
export async function logged<T>({ console }: Connection, handle: () => T | Promise<T>): Promise<T> {
  try {
    return await handle();
  } catch (error) {
    if (!(error instanceof ResponseError)) console.error((error as Error).stack ?? String(error));
    throw error;
  }
}

/** Makes a handler of a feature, which is run on the model of the request's file if that is open. */
export type OnFile = <P extends { textDocument: TextDocumentIdentifier }, T>(
  feature: (model: Model, params: P, context: Context) => T | Promise<T>,
) => (params: P, token: CancellationToken) => Promise<T | null>;

export function onFileOf(workspace: Workspace, context: Context, connection: Connection): OnFile {
  return (feature) => (params, token) =>
    unlessCancelled(token, () =>
      logged(connection, () => {
        const model = workspace.model(params.textDocument.uri);
        return model ? feature(model, params, { ...context, token }) : null;
      }),
    );
}
