/** Keeps lenses calm: a line does not lose them while it is being edited, and they are redrawn only when they change. */
import type { CodeLens } from 'vscode-languageserver';
import { isError } from '../../src-core/language/syntax/diagnostics';
import type { Context } from '../context';
import { rangeOf, type Model } from '../model';
import type { Workspace } from '../workspace';
import { Lenses } from './code-lens';

/** Follows the lenses that are kept, so that their numbers are not taken for those of the text as it is. */
const KEPT = { title: '(before this edit)', command: '' };

/** What the client was last given for a file. */
interface Sent {
  readonly text: string;
  readonly lenses: readonly CodeLens[];
  /** The offset of each lens in the text. */
  readonly offsets: readonly number[];
  /** Whether the client has since been told to ask again. */
  told: boolean;
}

/** Where an offset of one text is in the next, unless it was inside what changed. */
function carrier(before: string, after: string): (offset: number) => number | undefined {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return (offset) =>
    offset >= before.length - tail ? offset + after.length - before.length : offset <= head ? offset : undefined;
}

/** The fresh lenses, and the old ones of each statement that has none because the text is broken. Those about work under way are not kept. */
function withKept(model: Model, fresh: readonly CodeLens[], sent: Sent | undefined): CodeLens[] {
  const { analysis, awaited, verdict, document } = model;
  if (!sent || verdict || (awaited.length === 0 && !analysis.diagnostics.some(isError))) return [...fresh];
  const carried = carrier(sent.text, analysis.text);
  const served = new Set(fresh.map(({ range }) => range.start.line));
  const kept = sent.lenses.flatMap(({ command }, place) => {
    const start = carried(sent.offsets[place]);
    if (start === undefined || command === KEPT || /cancel|retry/.test(command!.command)) return [];
    const range = rangeOf(model, { start, end: start });
    const { line } = range.start;
    const text = document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
    return served.has(line) || /^\s*($|#|--|\/\/|ring\s)/.test(text) ? [] : { range, command };
  });
  const lasts = new Map(kept.map(({ range }) => [range.start.line, range]));
  return [...fresh, ...kept, ...[...lasts.values()].map((range) => ({ range, command: KEPT }))];
}

export class LensProvider {
  private readonly sent = new Map<string, Sent>();
  private readonly watched = new WeakSet<Promise<unknown>>();

  /** `refresh` has the client ask for all its lenses again. */
  constructor(
    private readonly workspace: Workspace,
    private readonly context: Context,
    private readonly refresh: () => void,
  ) {}

  /** A client that can be told to refresh gets what is known at once. Any other waits for the rest, until the text changes. */
  async provide(first: Model, context: Context): Promise<CodeLens[]> {
    if (this.canRefresh) return this.send(first, this.known(first));
    const { uri, version } = first.document;
    for (let model: Model | undefined = first; ; model = this.workspace.model(uri)) {
      if (model?.document !== first.document || model.document.version !== version) return [];
      if (context.token?.isCancellationRequested) return [];
      const { lenses, awaited } = new Lenses(model, context);
      if (awaited.length === 0) return this.send(model, lenses);
      await Promise.race(awaited);
    }
  }

  /** Tells the client if some lens is no longer what it was given. After an edit it asks by itself. */
  review(): void {
    if (!this.canRefresh) return;
    const changed = [...this.sent].filter(([uri, sent]) => {
      const model = sent.told ? undefined : this.workspace.model(uri);
      if (model?.analysis.text !== sent.text) return false;
      return JSON.stringify(withKept(model, this.known(model), sent)) !== JSON.stringify(sent.lenses);
    });
    for (const [, sent] of changed) sent.told = true;
    if (changed.length > 0) this.refresh();
  }

  forget(uri: string): void {
    this.sent.delete(uri);
  }

  private get canRefresh(): boolean {
    return this.context.capabilities.workspace?.codeLens?.refreshSupport ?? false;
  }

  /** The lenses as they are now. They are reviewed when some of the work on them ends. */
  private known(model: Model): CodeLens[] {
    const { lenses, awaited } = new Lenses(model, this.context);
    for (const work of awaited.filter((one) => !this.watched.has(one))) {
      this.watched.add(work);
      void work.then(() => this.review());
    }
    return lenses;
  }

  private send(model: Model, fresh: readonly CodeLens[]): CodeLens[] {
    const { document, analysis } = model;
    const lenses = withKept(model, fresh, this.sent.get(document.uri));
    const offsets = lenses.map(({ range }) => document.offsetAt(range.start));
    this.sent.set(document.uri, { text: analysis.text, lenses, offsets, told: false });
    return lenses;
  }
}
