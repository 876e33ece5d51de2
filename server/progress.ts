import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { Host } from './host';
import type { Progress } from './protocol';

/** Work that ends sooner than this, in milliseconds, is never shown. */
const DELAY = 700;

/** Shows one lane's work in the editor's own progress display, with its cancel button. */
export class ProgressDisplay {
  private cancel?: () => void;
  private callOff?: () => void;
  private reporter?: Promise<WorkDoneProgressServerReporter | undefined>;

  constructor(
    private readonly connection: Connection,
    private readonly host: Host,
  ) {}

  show(progress: Progress | null, cancel: () => void): void {
    this.cancel = cancel;
    if (progress) {
      this.callOff ??= this.host.after(DELAY, () => (this.reporter = this.begin().catch(() => undefined)));
      void this.reporter?.then((reporter) =>
        reporter?.report(`${progress.task}: ${Math.floor(100 * progress.share)}% of the budget`),
      );
      return;
    }
    this.callOff?.();
    void this.reporter?.then((reporter) => reporter?.done());
    this.callOff = this.reporter = undefined;
  }

  private async begin(): Promise<WorkDoneProgressServerReporter> {
    const reporter = await this.connection.window.createWorkDoneProgress();
    reporter.token.onCancellationRequested(() => {
      // A token is cancelled only once, so the lane's next work needs a new display.
      this.show(null, this.cancel!);
      this.cancel!();
    });
    reporter.begin('Sylvan', undefined, 'Working', true);
    return reporter;
  }
}
