import type { CodeLens, Command } from 'vscode-languageserver';
import type { Definition, Question } from '../../src-core/language/analysis';
import type { Span } from '../../src-core/language/tree';
import type { Budget } from '../../src-core/limits';
import type { BlockView } from '../../src-core/render/degree-view';
import { listInWords } from '../../src-core/render/words';
import type { Context } from '../context';
import { placeOf, rangeOf, type Model } from '../model';
import type { JobName, JobParams, JobResult, Problem, Target } from '../protocol';
import type { Degree } from '../../src-core/ideal/degree';
import { BUDGET_ADVICE } from './diagnostics';

/** A lens for a block with more entries than this gives only its size. */
const MOST_ENTRIES = 30;

function valuesOf({ rows, columns, entries }: BlockView): string {
  if (rows.length * columns.length > MOST_ENTRIES) return `a ${rows.length} × ${columns.length} matrix`;
  if (rows.length === 1) return columns.map((face, column) => `${face}: ${entries[0][column]}`).join(', ');
  return `columns ${columns.join(', ')} · ${rows.map((face, row) => `${face}: ${entries[row].join(', ')}`).join(' · ')}`;
}

/** A statement with lenses, its ideal, and the degrees that it asks about. */
interface Site {
  readonly definition: Definition;
  readonly statement: Span;
  readonly degrees?: readonly Degree[];
}

/** The lenses of one file, from what is known now. `awaited` is the work that will change them. */
class Lenses {
  readonly lenses: CodeLens[] = [];
  readonly awaited: Promise<unknown>[] = [];
  private readonly budget: Budget;

  constructor(
    private readonly model: Model,
    private readonly context: Context,
  ) {
    this.budget = context.engine.quickBudget();
    for (const definition of model.analysis.definitions) this.overIdeal(definition);
    for (const question of model.analysis.questions) this.overQuestion(question);
  }

  private add(span: Span, title: string, command: string, target?: Target): void {
    const action: Command = { title, command, arguments: target && [target] };
    this.lenses.push({ range: rangeOf(this.model, { start: span.start, end: span.start }), command: action });
  }

  private addProblem(span: Span, { reason, message, offersNoncanonical }: Problem, target: Target): void {
    if (reason === 'cancelled' || reason === 'fault') this.add(span, `${message} Try again`, 'sylvan.retry');
    else if (reason === 'work') this.add(span, `${message} ${BUDGET_ADVICE}`, '');
    else if (offersNoncanonical && this.context.options.panel)
      this.add(
        span,
        `${reason === 'digits' ? 'Too many digits' : 'No canonical matrix over this field'}: see why`,
        'sylvan.explain',
        target,
      );
    else this.add(span, message, '');
  }

  /** A job's value, if it has one yet. Otherwise a lens says what became of it, unless it is a mere `remark`. */
  private answer<N extends JobName>(
    { definition, statement: span, degrees }: Site,
    job: N,
    params: JobParams<N>,
    remark = false,
  ): JobResult<N> | undefined {
    const { engine } = this.context;
    const answer = engine.remembered(engine.subjects.of(definition.ideal!), job, params, this.budget);
    if (answer instanceof Promise) {
      this.awaited.push(answer);
      if (!remark) this.add(span, 'Computing… (cancel)', 'sylvan.cancel');
      return undefined;
    }
    if (answer.problem && !remark)
      this.addProblem(span, answer.problem, { ...placeOf(this.model, definition), degrees });
    return answer.value;
  }

  private overIdeal(definition: Definition): void {
    const { statement, ideal } = definition;
    const operations = ideal || statement.expression.kind === 'list' ? 'done' : this.model.operations;
    if (operations === 'pending') this.add(statement, 'Computing… (cancel)', 'sylvan.cancel');
    if (operations === 'stopped') this.add(statement, 'Try again', 'sylvan.retry');
    if (!ideal) return;
    const target = placeOf(this.model, definition);
    const totals = this.answer({ definition, statement }, 'totals', null);
    if (totals)
      this.add(
        statement,
        `Betti numbers ${totals.join(' ') || 'none: the zero ideal'}`,
        'sylvan.openResolution',
        target,
      );
    this.add(statement, 'Open resolution', 'sylvan.openResolution', target);
    const { length } = ideal.ring.variables;
    if (length >= 1 && length <= 3) this.add(statement, 'Show staircase', 'sylvan.showStaircase', target);
    const primes =
      totals && this.answer({ definition, statement }, 'torsion', null, true)?.map(({ prime }) => String(prime));
    if (primes?.length) this.add(statement, `They depend on the characteristic: larger in ${listInWords(primes)}`, '');
  }

  private overQuestion({ statement, definition, degrees }: Question): void {
    if (!definition?.ideal || !degrees) return;
    const target = { ...placeOf(this.model, definition), degrees };
    const command = this.context.options.panel ? 'sylvan.explain' : '';
    if (statement.kind === 'degree') {
      const view = this.answer({ definition, statement, degrees }, 'degree', { degree: degrees[0] });
      if (view) this.add(statement, `${view.type} · ${view.role}`, command, target);
      return;
    }
    const [to, from] = degrees;
    const blocks = this.answer({ definition, statement, degrees }, 'blocks', {
      to,
      from,
      kind: 'canonical',
      orientation: this.context.settings.orientation,
    });
    for (const block of blocks ?? []) this.add(statement, valuesOf(block), command, target);
  }
}

/** A client that can be told to `refresh` gets what is known at once. Any other waits for the rest. */
export async function codeLenses(
  model: Model,
  context: Context,
  refresh: (() => void) | undefined,
): Promise<CodeLens[]> {
  const { version } = model.document;
  for (;;) {
    const { lenses, awaited } = new Lenses(model, context);
    if (refresh && awaited.length > 0) void Promise.race(awaited).then(refresh);
    if (refresh || awaited.length === 0) return lenses;
    await Promise.all(awaited);
    if (model.document.version !== version) return [];
  }
}
