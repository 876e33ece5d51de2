import type { Generators, HedgeLine, Ring } from '../ideal/ideal';
import { Budget } from '../limits';
import { memo } from '../memo';
import { firstOf } from '../search';
import {
  type Analysis,
  type AnalysisOptions,
  type Comparison,
  type Definition,
  type Question,
  type Reference,
  scopeOfRing,
  type Table,
} from './analysis';
import { calculate, type Calculation, NO_CALCULATOR } from './calculation';
import { type Environment, type ReadList, reporting, type Value } from './environment';
import { apart, evaluate, operandsOf } from './evaluate';
import { bindingsOf, countOf, NO_BINDINGS } from './loops';
import { neededFor } from './needed';
import { parse } from './parse';
import { degreeOf, hedgeLineOf } from './read-degree';
import { gapIn } from './rings';
import { inferredScope, type Scope, scopeOf } from './scope';
import { diagnostic, type Diagnostic, excerpt, isError } from './syntax/diagnostics';
import { DEFAULT_NAME, type Tree } from './syntax/parser';
import {
  type ComparisonStatement,
  type DefinitionStatement,
  type Name,
  partsOf,
  type QuestionStatement,
  type RingStatement,
  type Span,
  type Statement,
  type TableStatement,
} from './syntax/tree';
import { evaluateRow } from './table';

/** Rows are counted up to here, and the first and the last are checked as the text is typed. */
const MOST_COUNTED = 20_000;

class Analyser {
  readonly diagnostics: Diagnostic[];
  readonly scopes: Scope[] = [];
  readonly definitions: Definition[] = [];
  readonly questions: Question[] = [];
  readonly comparisons: Comparison[] = [];
  readonly tables: Table[] = [];
  readonly references: Reference[] = [];
  readonly lists: ReadList[] = [];
  private statement?: Statement;
  readonly calculations: [Calculation, Generators | undefined][] = [];
  private readonly hedges = new Map<Definition, HedgeLine[]>();
  private readonly named = new Map<string, [Definition, Value]>();
  private readonly idealNames: ReadonlySet<string | undefined>;
  /** The statements that are checked but not worked out. */
  private readonly spared = new Set<Statement>();
  private readonly gaps = new Set<string>();
  private readonly budget: Budget;

  constructor(
    private readonly tree: Tree,
    private readonly options: AnalysisOptions,
  ) {
    const { statements } = tree;
    this.diagnostics = [...tree.diagnostics];
    this.budget = options.budget ?? new Budget();
    this.idealNames = new Set(statements.map((one) => (one.kind === 'definition' ? one.name?.name : undefined)));
    const needed = options.only && neededFor(statements, options.only.name);
    this.open(undefined, 0);
    statements.forEach((statement, place) => {
      if (needed?.size && !needed.has(statement) && statement.kind !== 'ring') this.spared.add(statement);
      this.statement = statement;
      if (statement.kind === 'ring') this.open(statement, place + 1);
      else if (statement.kind === 'definition') this.define(statement);
      else if (statement.kind === 'comparison') this.compare(statement);
      else if (statement.kind === 'table') this.tabulate(statement);
      else this.ask(statement);
    });
    for (const [{ ideal }, hedges] of this.hedges) Object.assign(ideal!, { hedges });
  }

  private clash(name: Name): void {
    const message = `${excerpt(name.name)} names both an ideal and a variable. Rename one of them.`;
    this.diagnostics.push(diagnostic('name-clash', name, message));
  }

  /** Starts the scope that holds from a place among the statements up to the next ring line. */
  private open(statement: RingStatement | undefined, from: number): void {
    const { statements } = this.tree;
    const characteristic = this.options.characteristic ?? statement?.characteristic ?? 0;
    if (statement?.variables) {
      this.scopes.push(scopeOf({ variables: statement.variables.map(({ name }) => name), characteristic }, statement));
      for (const variable of statement.variables) if (this.named.has(variable.name)) this.clash(variable);
      return;
    }
    let end = from;
    while (end < statements.length && statements[end].kind !== 'ring') end++;
    this.budget.task = 'Reading this list';
    this.scopes.push(
      inferredScope(statements.slice(from, end), statement, characteristic, this.diagnostics, this.budget),
    );
  }

  private lookUp({ name, start, end }: Name): [Definition, Value] | undefined {
    const found = this.named.get(name);
    if (found) this.references.push({ name, start, end, definition: found[0] });
    return found;
  }

  /** Each calculation is recorded, but only those that are `wanted` are done. */
  private environment(wanted: boolean): Environment {
    const isSpared = this.spared.has(this.statement!);
    const budget = isSpared && this.budget.left > 0 ? this.budget.renewed() : this.budget;
    const calculator =
      wanted && !isSpared ? (this.options.calculator ?? ((one) => calculate(one, budget))) : NO_CALCULATOR;
    budget.task = 'Reading this list';
    return {
      text: this.tree.text,
      scope: this.scopes[this.scopes.length - 1],
      bindings: NO_BINDINGS,
      diagnostics: [],
      budget,
      calculator: (calculation) => {
        const record = this.calculations[this.calculations.push([calculation, undefined]) - 1];
        return (record[1] = calculator(calculation, this.statement));
      },
      isIdeal: (name) => this.idealNames.has(name),
      lookUp: (name) => this.lookUp(name)?.[1],
      noteList: (list) => this.lists.push(list),
    };
  }

  /** Takes over a statement's diagnostics, and says whether it is sound. In a broken one, an unknown name is no news. */
  private close(statement: Statement, { diagnostics, scope }: Environment): boolean {
    const { broken } = statement;
    const isNews = ({ code }: Diagnostic): boolean =>
      code === 'past-limit' ? !this.spared.has(statement) : !broken || code !== 'unknown-ideal';
    for (const found of diagnostics) if (isNews(found)) this.diagnostics.push(found);
    return !broken && !scope.broken && !diagnostics.some(isError);
  }

  private define(statement: DefinitionStatement): void {
    const environment = this.environment(!statement.broken);
    const { scope } = environment;
    const firstList = this.lists.length;
    const clashes = statement.name && scope.places.has(statement.name.name);
    if (clashes) this.clash(statement.name!);
    const value = evaluate(statement.expression, environment);
    const sound = this.close(statement, environment) && !clashes;
    const { generators, pending = false } = sound ? value : {};
    const [name, ring] = [statement.name?.name ?? DEFAULT_NAME, value.ring ?? scope.ring];
    const definition = {
      statement,
      name,
      occurrence: (this.named.get(name)?.[0].occurrence ?? -1) + 1,
      scope,
      ring,
      lists: this.lists.slice(firstList),
      ideal: generators && { name, ring, generators },
      pending,
    };
    if (sound && value.inferred) this.warnOfGap(statement.name ?? statement, ring);
    this.definitions.push(definition);
    this.named.set(name, [definition, { ...value, generators, pending }]);
  }

  /** Once for each gap, however many ideals share the ring. */
  private warnOfGap(span: Span, ring: Ring | undefined): void {
    const message = ring && gapIn(ring);
    if (message && this.gaps.size < this.gaps.add(message).size)
      this.diagnostics.push(diagnostic('index-gap', span, message));
  }

  private ask(statement: QuestionStatement): void {
    const { of, broken } = statement;
    const definition = of ? this.lookUp(of)?.[0] : this.definitions.at(-1);
    if (!definition && of)
      this.diagnostics.push(diagnostic('unknown-ideal', of, `No ideal named ${excerpt(of.name)} is defined above.`));
    else if (!definition && !broken)
      this.diagnostics.push(diagnostic('unknown-ideal', statement, `There is no ideal above this ${statement.kind}.`));
    // The ring of an ideal with an error may lack variables, which would make a right degree look wrong.
    const scope = definition?.ideal && !broken ? scopeOfRing(this.scopes, definition.ring) : undefined;
    const environment = this.environment(false);
    const read =
      scope && statement.degrees.map((node) => reporting(environment, node, () => degreeOf(node, scope, environment)));
    const degrees = read?.every((degree) => degree !== undefined) ? read : undefined;
    const hedge =
      degrees && reporting(environment, statement, () => hedgeLineOf(statement, degrees, scope!, environment));
    this.close(statement, environment);
    this.questions.push({ statement, definition, degrees, hedge });
    if (hedge) memo(this.hedges, definition!, (): HedgeLine[] => []).push(hedge);
  }

  private compare(statement: ComparisonStatement): void {
    const environment = this.environment(!statement.broken);
    const { sides } = statement;
    const {
      ring,
      ideals,
      pending = true,
    } = reporting(environment, statement, () => operandsOf(sides, apart(sides, environment))) ?? {};
    const witness = (pair: readonly Generators[]): Generators | undefined =>
      reporting(environment, statement, () =>
        environment.calculator({ name: 'witness', variableCount: ring!.variables.length, ideals: pair, numbers: [] }),
      );
    const found = ideals && [witness(ideals), witness(ideals.toReversed())];
    const sound = this.close(statement, environment);
    const witnesses = sound && found?.every((list) => list !== undefined) ? found.map(([g]) => g ?? null) : undefined;
    this.comparisons.push({ statement, ring, witnesses, pending: sound && pending && !witnesses });
  }

  private tabulate(statement: TableStatement): void {
    const { expression, loops } = statement;
    const values = new Map<string, Value>();
    for (const part of partsOf(expression)) {
      const found = part.kind === 'reference' && this.lookUp(part);
      if (found) values.set(part.name, found[1]);
    }
    const environment: Environment = { ...this.environment(false), lookUp: ({ name }) => values.get(name) };
    const { text, scope, diagnostics } = environment;
    const rowCount = statement.broken
      ? 0
      : (reporting(environment, statement, () => countOf(loops, NO_BINDINGS, MOST_COUNTED)) ?? 0);
    const rows = reporting(
      environment,
      statement,
      () => firstOf(bindingsOf(loops, NO_BINDINGS), rowCount === Infinity ? 1 : rowCount)[0],
    );
    const errors = [...new Set(rows?.length ? [rows[0], rows[rows.length - 1]] : [])].map((bindings) => {
      const own: Diagnostic[] = [];
      const value = evaluateRow(expression, { ...environment, bindings, diagnostics: own });
      if (value.inferred && !own.some(isError)) this.warnOfGap(expression, value.ring);
      // A row that is past a limit is refused by itself, and a generator may be redundant in some rows only.
      return own.filter((found) => isError(found) && found.code !== 'past-limit');
    });
    // An error at one end alone is that row's, and the others go on.
    if (errors.every(({ length }) => length > 0)) diagnostics.push(...(errors[0] ?? []));
    const { ring, inferred, reading } = scope;
    const source = this.close(statement, environment)
      ? { text, statement, ring, inferred, reading, values }
      : undefined;
    this.tables.push({ statement, source, rowCount, pending: [...values.values()].some(({ pending }) => pending) });
  }
}

export function analyse(tree: Tree, options: AnalysisOptions = {}): Analysis {
  const { scopes, definitions, questions, comparisons, tables, references, lists, calculations, diagnostics } =
    new Analyser(tree, options);
  diagnostics.sort((a, b) => a.start - b.start);
  return { ...tree, scopes, definitions, questions, comparisons, tables, references, lists, calculations, diagnostics };
}

/** A text with its rings and lists, but with no operation done. */
export function skim(text: string): Analysis {
  return analyse(parse(text), { calculator: NO_CALCULATOR });
}
