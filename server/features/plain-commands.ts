import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import type { Ideal } from '../../src-core/ideal/ideal';
import type { Context } from '../context';
import type { Outcome } from '../protocol';

/** The lenses' commands, which the server runs itself for a client without the panel. */
export const PLAIN_COMMANDS = ['sylvan.openResolution', 'sylvan.showStaircase', 'sylvan.cancel', 'sylvan.retry'];

async function resolutionOf(ideal: Ideal, { engine, settings: { orientation } }: Context): Promise<Outcome<string>> {
  const subject = engine.subjects.of(ideal);
  const { value, problem } = await engine.ask(subject, 'resolutionText', { kind: 'canonical', orientation });
  if (!problem?.offersNoncanonical) return problem ? { problem } : { value };
  const other = await engine.ask(subject, 'resolutionText', { kind: 'noncanonical', orientation });
  return other.problem
    ? other
    : { value: `${problem.message}\nThe noncanonical one follows in its place.\n\n${other.value}` };
}

/** Writes the resolution as text, or the staircase as SVG, and has the client open the file. */
export async function showAsFile(
  connection: Connection,
  context: Context,
  ideal: Ideal,
  staircase: boolean,
): Promise<void> {
  const { engine } = context;
  const tell = (type: MessageType, message: string): Promise<void> =>
    connection.sendNotification(ShowMessageNotification.type, { type, message });
  const { value, problem } = staircase
    ? await engine.ask(engine.subjects.of(ideal), 'export', {
        what: 'draw svg',
        kind: 'canonical',
        orientation: 'increasing',
        subject: 'I',
      })
    : await resolutionOf(ideal, context);
  if (problem) return tell(MessageType.Warning, problem.message);
  const path = join(mkdtempSync(join(tmpdir(), 'sylvan-')), staircase ? 'staircase.svg' : 'resolution.txt');
  writeFileSync(path, value);
  if (!context.capabilities.window?.showDocument?.support) return tell(MessageType.Info, `Sylvan wrote ${path}`);
  await connection.window.showDocument({ uri: pathToFileURL(path).href, external: staircase, takeFocus: true });
}
