import type { CodeLens, Command, Range } from 'vscode-languageserver';
import { type ComplexLine, kindOf } from '../../src-core/cellular/line';
import type { Degree } from '../../src-core/ideal/degree';
import { degreeOfLine, type HedgeLine, type Ideal } from '../../src-core/ideal/ideal';
import {
  type Comparison,
  complexLinesOf,
  type Definition,
  type Formula,
  type Inquiry,
  type Question,
  sidesOf,
} from '../../src-core/language/analysis';
import { plainValue } from '../../src-core/language/formulas';
import { excerpt } from '../../src-core/language/syntax/diagnostics';
import { contains, isComputed, isHedgeWord, type Span } from '../../src-core/language/syntax/tree';
import { grouped, listInWords } from '../../src-core/limits';
import type { MatrixView } from '../../src-core/render/views/degree-view';
import { findingText } from '../../src-core/render/words/answers';
import { comparisonInWords, notChecked } from '../../src-core/render/words/phrases';
import { plural, Speller, spellerFor, UNICODE } from '../../src-core/render/words/spelling';
import type { Context } from '../context';
import { type Model, pictureAskedBy, placeOf, placeOfInquiry, rangeOf, spanOf } from '../model';
import type { JobName, JobParams, JobResult, Notifications, Problem, Target } from '../protocol';
import type { Allowance } from '../work/allowance';
import { isStopped, type Outcome } from '../work/outcome';
import { Work } from '../work/work';
import { standingOf } from './answers';
import { BUDGET_ADVICE } from './diagnostics';
import { SAY } from './plain-commands';

/** A lens for a matrix with more entries than this gives only its size. */
const MOST_ENTRIES = 30;

/** A question has a lens for each of this many functions in it. */
const MOST_FINDINGS = 3;

const COMPUTING = 'Computing… (cancel)';

function valuesOf({ rows, columns, entries }: MatrixView): string {
  if (rows.length * columns.length > MOST_ENTRIES) return `a ${rows.length} × ${columns.length} matrix`;
  if (rows.length === 1) return columns.map((face, column) => `${face}: ${entries[0][column]}`).join(', ');
  return `columns ${columns.join(', ')} · ${rows.map((face, row) => `${face}: ${entries[row].join(', ')}`).join(' · ')}`;
}

/** A statement with lenses, its ideal, and the degrees that it asks about. */
interface Heading {
  readonly definition: Definition;
  readonly statement: Span;
  readonly degrees?: readonly Degree[];
}

/** The lenses of one file, from what is known now. `awaited` is the work that will change them. */
export class Lenses {
  readonly lenses: CodeLens[] = [];
  readonly awaited: Promise<unknown>[];
  private readonly allowance: Allowance;

  constructor(
    private readonly model: Model,
    private readonly context: Context,
  ) {
    this.allowance = context.engine.allowance();
    this.awaited = model.awaited.map(({ done }) => done);
    for (const definition of model.analysis.definitions) this.overIdeal(definition);
    for (const question of model.analysis.questions) this.overQuestion(question);
    for (const comparison of model.analysis.comparisons) this.overComparison(comparison);
    for (const formula of model.analysis.formulas) this.overFormula(formula);
    for (const inquiry of model.analysis.inquiries) this.overInquiry(inquiry);
  }

  private add(span: Span, title: string, command: string, target?: Target | Notifications['sylvan/cancel']): void {
    // VS Code shows a lens with no command as plain text. Other editors would run it, and fail.
    const action: Command =
      command || this.context.options.panel
        ? { title, command, arguments: target && [target] }
        : { title, command: SAY, arguments: [title] };
    this.lenses.push({ range: rangeOf(this.model, { start: span.start, end: span.start }), command: action });
  }

  private addCancel(span: Span, title: string, ideal: Ideal): void {
    this.add(span, title, 'sylvan.cancel', { topics: [this.context.engine.topics.ofIdeal(ideal).id] });
  }

  private addProblem(span: Span, { reason, message, offersNoncanonical }: Problem, target: Target): void {
    if (isStopped(reason)) this.add(span, `${message} Try again`, 'sylvan.retry');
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

  /** A job's outcome, if it has one yet. */
  private outcome<N extends JobName>(ideal: Ideal, job: N, params: JobParams<N>): Outcome<JobResult<N>> | undefined {
    const answer = this.context.engine.answerInBackground(ideal, job, params, this.allowance);
    return answer instanceof Work ? void this.awaited.push(answer.want(this.context.token)) : answer;
  }

  /** A job's value, if it has one yet. Otherwise a lens says what became of it. */
  private answer<N extends JobName>(
    { definition, statement, degrees }: Heading,
    job: N,
    params: JobParams<N>,
  ): JobResult<N> | undefined {
    const outcome = this.outcome(definition.ideal!, job, params);
    if (!outcome) this.addCancel(statement, COMPUTING, definition.ideal!);
    else if (outcome.problem)
      this.addProblem(statement, outcome.problem, { ...placeOf(this.model, definition), degrees });
    return outcome?.value;
  }

  private addCharacteristic(statement: Span, ideal: Ideal, target: Target): void {
    const outcome = this.outcome(ideal, 'torsion', null);
    const primes = outcome?.value?.map(({ prime }) => String(prime));
    if (!outcome) this.addCancel(statement, 'Checking the characteristic… (cancel)', ideal);
    else if (outcome.problem)
      this.addProblem(
        statement,
        { ...outcome.problem, message: notChecked('characteristic', outcome.problem.message) },
        target,
      );
    else if (primes?.length)
      this.add(statement, `They depend on the characteristic: larger in ${listInWords(primes)}`, '');
  }

  /** For a statement without a value: whether its calculation is under way, or was stopped. */
  private addDelay(statement: Span, pending: boolean): void {
    if (!pending) {
      const isRetried = this.model.analysis.diagnostics.some(
        ({ reason, start }) => isStopped(reason) && contains(statement, start),
      );
      return isRetried ? this.add(statement, 'Try again', 'sylvan.retry') : undefined;
    }
    // One that has no calculation of its own under way waits for those above it.
    const above = this.model.awaited.filter((one) => one.statement.start <= statement.start);
    const own = above.filter((one) => one.statement.start === statement.start);
    const topics = (own.length > 0 ? own : above).map(({ topic }) => topic);
    this.add(statement, COMPUTING, 'sylvan.cancel', { topics });
  }

  private overComparison(comparison: Comparison): void {
    const { statement, ring, witnesses, pending } = comparison;
    if (!witnesses) return this.addDelay(statement, pending);
    this.add(
      statement,
      comparisonInWords(sidesOf(this.model.analysis.text, comparison), witnesses, new Speller(ring!, UNICODE)),
      '',
    );
  }

  private overFormula({ statement, value }: Formula): void {
    const shown = value && plainValue(value);
    if (shown === undefined) this.addDelay(statement, value?.pending ?? false);
    else if (statement.expression.kind !== 'number')
      this.add(statement, `${statement.name.name} = ${excerpt(String(shown))}`, '');
  }

  private overInquiry(inquiry: Inquiry): void {
    const { statement, source, rowCount, pending } = inquiry;
    if (!source || pending) return this.addDelay(statement, pending);
    const place = placeOfInquiry(this.model, inquiry);
    const standing = standingOf(inquiry, this.context.engine, this.allowance);
    if (!standing)
      return this.add(
        statement,
        `Open the table${rowCount === Infinity ? '' : ` of ${plural(rowCount, 'row')}`}`,
        'sylvan.openResolution',
        place,
      );
    const { state, words, result, next, topic } = standing;
    const [topics, findings = []] = [[topic], result?.findings];
    const open = (title: string, column: number): void =>
      this.add(
        statement,
        title,
        findings[column] ? 'sylvan.showBetti' : '',
        findings[column] && { ...place, row: 0, column },
      );
    if (next) this.awaited.push(next());
    if (state === 'running') return this.add(statement, `${words} (cancel)`, 'sylvan.cancel', { topics });
    if (state !== 'done')
      return this.add(statement, `${words}${state === 'paused' ? ' · check the rest' : ' Try again'}`, 'sylvan.retry', {
        topics,
      });
    if (statement.kind === 'claim') return open(words, 0);
    if (findings[0]?.text !== result!.row.name || findings.length > 1) open(words, -1);
    findings.slice(0, MOST_FINDINGS).forEach((found, column) => open(findingText(found), column));
  }

  private overIdeal(definition: Definition): void {
    const { statement, ideal, pending } = definition;
    if (!ideal) return this.addDelay(statement, pending);
    const target = placeOf(this.model, definition);
    if (isComputed(statement.expression))
      this.add(
        statement,
        `${grouped(ideal.generators.length)} generator${ideal.generators.length === 1 ? '' : 's'}`,
        'sylvan.showBetti',
        { ...target, cell: { i: 0 } },
      );
    const isRefused = this.outcome(ideal, 'totals', null)?.problem?.reason === 'work';
    const [facts] = (isRefused && this.answer({ definition, statement }, 'withoutBetti', null)?.words) || [];
    if (facts) this.add(statement, facts, 'sylvan.showBetti', target);
    const totals = this.answer({ definition, statement }, 'totals', null);
    if (totals)
      this.add(statement, `Betti numbers ${totals.join(' ') || 'none: the zero ideal'}`, 'sylvan.showBetti', target);
    this.add(statement, 'Open resolution', 'sylvan.openResolution', target);
    const pictures = this.outcome(ideal, 'pictures', null)?.value ?? ['table'];
    const picture = pictures.find((name) => name === pictureAskedBy(definition)) ?? pictures[0];
    if (picture !== 'table') this.add(statement, `Show ${picture}`, 'sylvan.showStaircase', target);
    if (totals && ideal.ring.variables.length > 3) this.addCharacteristic(statement, ideal, target);
  }

  private overHedges(heading: Heading, line: HedgeLine): void {
    const { definition, statement } = heading;
    const ideal = definition.ideal!;
    const degree = degreeOfLine(line);
    const target = { ...placeOf(this.model, definition), degrees: line.kind === 'join' ? [] : [degree] };
    const add = (title: string): void =>
      this.add(statement, title, this.context.options.panel ? 'sylvan.showHedges' : '', target);
    const faults = this.answer(heading, 'hedgeCheck', { check: 'faults' });
    if (!faults) return;
    const fault = faults.find(({ lines }) => lines.some((place) => ideal.hedges![place] === line));
    if (fault) return add(`${fault.code === 'not-sylvan' ? 'Not sylvan' : 'No such community'}: see why`);
    if (line.kind === 'join')
      return add(`An edge of the syzygy ${spellerFor(ideal, UNICODE).degree(degree)} · show the sylvan graphs`);
    const view = this.answer(heading, 'community', { degree });
    if (view) add(view.words);
  }

  private overComplex(heading: Heading, complex: ComplexLine): void {
    const { definition, statement } = heading;
    const line = complexLinesOf(this.model.analysis, definition).findIndex((one) => one.statement === statement);
    const view = this.answer(heading, 'verdict', { kind: kindOf(complex) });
    const target = { ...placeOf(this.model, definition), line };
    if (view) this.add(statement, view.words, 'sylvan.openResolution', target);
  }

  private overQuestion({ statement, definition, degrees, hedge, complex }: Question): void {
    if (!definition?.ideal || !degrees) return;
    if (statement.kind === 'complex') return complex && this.overComplex({ definition, statement }, complex);
    if (isHedgeWord(statement.kind)) return hedge && this.overHedges({ definition, statement }, hedge);
    const target = { ...placeOf(this.model, definition), degrees };
    const command = this.context.options.panel ? 'sylvan.explain' : '';
    if (statement.kind === 'degree') {
      const view = this.answer({ definition, statement, degrees }, 'degree', { degree: degrees[0] });
      if (view) this.add(statement, `${view.type} · ${view.role}`, command, target);
      return;
    }
    const [to, from] = degrees;
    const matrices = this.answer({ definition, statement, degrees }, 'matrices', {
      to,
      from,
      kind: 'canonical',
      orientation: this.context.settings.orientation,
    });
    for (const matrix of matrices ?? []) this.add(statement, valuesOf(matrix), command, target);
  }
}

/** For an editor that has no lenses, such as Emacs: those of the statement at a range, as commands among its actions. */
export function lensCommands(model: Model, range: Range, context: Context): Command[] {
  if (context.options.panel || context.capabilities.textDocument?.codeLens) return [];
  const statement = model.analysis.statements.find((one) => contains(one, spanOf(model, range).start));
  const line = statement && rangeOf(model, statement).start.line;
  // The work goes on after this request, so that the next one has its numbers.
  const { lenses } = statement ? new Lenses(model, { ...context, token: undefined }) : { lenses: [] };
  return lenses.flatMap((lens) => (lens.range.start.line === line ? lens.command! : []));
}
