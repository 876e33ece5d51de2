import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { Progress } from './protocol';

/** Work that ends sooner than this, in milliseconds, is never shown. */
const DELAY = 700;

/** Shows one lane's work in the editor's own progress display, with its cancel button. */
export class ProgressDisplay {
  private timer?: NodeJS.Timeout;
  private reporter?: Promise<WorkDoneProgressServerReporter | undefined>;

  constructor(
    private readonly connection: Connection,
    private readonly cancel: () => void,
  ) {}

  show(progress: Progress | null): void {
    if (progress) {
      this.timer ??= setTimeout(() => (this.reporter = this.begin().catch(() => undefined)), DELAY).unref();
      void this.reporter?.then((reporter) =>
        reporter?.report(`${progress.task}: ${Math.floor(100 * progress.share)}% of the budget`),
      );
      return;
    }
    clearTimeout(this.timer);
    void this.reporter?.then((reporter) => reporter?.done());
    this.timer = this.reporter = undefined;
  }

  private async begin(): Promise<WorkDoneProgressServerReporter> {
    const reporter = await this.connection.window.createWorkDoneProgress();
    reporter.token.onCancellationRequested(this.cancel);
    reporter.begin('Sylvan', undefined, 'Working', true);
    return reporter;
  }
}
