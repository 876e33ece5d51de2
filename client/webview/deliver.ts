/** Copies or saves an export, and says what became of it. Its text may still be in the making. */
import { perform } from './host';
import { base64Of, blobOf, pngOf } from './png';
import { say } from './toast';

export interface Delivery {
  readonly title: string;
  readonly fileName: string;
  /** Whether the text is an SVG, to be turned into a PNG. */
  readonly png?: boolean;
}

/** Safari lets a page copy only during the click, so the clipboard is given a promise at once. */
async function copy(text: Promise<string>, png: boolean = false): Promise<void> {
  const type = png ? 'image/png' : 'text/plain';
  const blob = text.then(async (made) => (png ? blobOf(await pngOf(made)) : new Blob([made], { type })));
  const write = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
  const [made, written] = await Promise.allSettled([blob, write()]);
  if (made.status === 'rejected') throw made.reason;
  if (written.status === 'fulfilled') return;
  if (png) throw new Error('The browser did not allow it. Save the image instead.');
  await perform({ type: 'copy', text: await text });
}

async function save(text: Promise<string>, { fileName, png }: Delivery): Promise<void> {
  const made = await text;
  const content = png ? { text: base64Of(await pngOf(made)), encoding: 'base64' as const } : { text: made };
  say(undefined);
  await perform({ type: 'save', fileName, ...content });
}

export function deliver(item: Delivery, text: Promise<string>, copying: boolean): void {
  say(`Making: ${item.title}…`);
  (copying ? copy(text, item.png) : save(text, item)).then(
    () => copying && say(`Copied: ${item.title}.`, true),
    (error: Error) => say(`Not ${copying ? 'copied' : 'saved'}: ${item.title}. ${error.message}`),
  );
}
