import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { analyse, type Analysis } from '../src-core/language/analysis';
import { diagnostic } from '../src-core/language/diagnostics';
import { readNotation } from '../src-core/language/notations';
import { parse, type Tree } from '../src-core/language/parser';
import { monomialsOf } from '../src-core/language/scope';
import { foreignDiagnostics } from '../src-core/language/source';
import type { Model } from './model';
import type { Outcome } from './protocol';
import type { Engine } from './work/engine';
import type { Evaluation } from './work/evaluation';
import type { Budget } from '../src-core/limits';

/** Operations that were too long to do at once. `signature` is all the text that they depend on. */
interface Deferred {
  readonly signature: string;
  /** What was found at once. */
  readonly quick: Evaluation;
  outcome?: Outcome<Evaluation>;
}

interface Entry {
  readonly version: number;
  readonly model: Model;
  readonly deferred?: Deferred;
}

function signatureOf({ text, statements }: Tree): string {
  const relevant = statements.filter(
    (statement) => statement.kind === 'ring' || monomialsOf(statement).length > 0 || statement.kind === 'definition',
  );
  return relevant.map(({ start, end }) => text.slice(start, end)).join('\0');
}

function withEvaluation(tree: Tree, { quick, outcome }: Deferred, budget: Budget): Analysis {
  const analysis = analyse(tree, { budget, known: (outcome?.value ?? quick).map(({ generators }) => generators) });
  const refusals = analysis.definitions.flatMap(({ statement: { expression }, ideal }, index) => {
    const message =
      expression.kind === 'list' || ideal ? undefined : (outcome?.problem?.message ?? outcome?.value?.[index].refusal);
    return message ? diagnostic('past-limit', expression, message) : [];
  });
  return { ...analysis, diagnostics: [...analysis.diagnostics, ...refusals] };
}

/** The models of the open files, each made once for each version. */
export class Workspace {
  private readonly entries = new Map<string, Entry>();

  /** `evaluated` is told when a worker has finished a file's operations. */
  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly engine: Engine,
    private readonly evaluated: (uri: string) => void,
  ) {}

  model(uri: string): Model | undefined {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const old = this.entries.get(uri);
    if (old?.version === document.version) return old.model;
    const entry = this.read(document, old?.deferred);
    this.entries.set(uri, entry);
    this.dropStaleWork();
    return entry.model;
  }

  /** Has a file read again when it is next needed. */
  invalidate(uri: string): void {
    const entry = this.entries.get(uri);
    if (entry) this.entries.set(uri, { ...entry, version: NaN });
  }

  close(uri: string): void {
    this.entries.delete(uri);
    this.dropStaleWork();
  }

  /** Has operations that were refused or cancelled tried again. With `restart`, every file is read again. */
  retry(restart: boolean): void {
    for (const [uri, { model, deferred }] of this.entries) {
      if (restart || deferred?.outcome) this.entries.set(uri, { model, version: NaN });
    }
  }

  private dropStaleWork(): void {
    const entries = [...this.entries.values()];
    const definitions = entries.flatMap(({ model }) => model.analysis.definitions);
    const shown = this.engine.subjects.shown?.study.ideal;
    // While a definition is broken, the panel goes on with the ideal that it last had.
    const ideals = definitions.flatMap(({ ideal, name }) => ideal ?? (name === shown?.name ? shown : []));
    this.engine.keep(
      ideals,
      entries.flatMap(({ deferred }) => deferred ?? []),
    );
  }

  private read(document: TextDocument, earlier: Deferred | undefined): Entry {
    const { engine } = this;
    const { version, uri } = document;
    const text = document.getText();
    const verdict = readNotation(text);
    const entry = (analysis: Analysis, deferred?: Deferred): Entry => ({
      version,
      deferred,
      model: {
        document,
        analysis,
        verdict,
        operations: !deferred || deferred.outcome?.value ? 'done' : deferred.outcome ? 'stopped' : 'pending',
      },
    });
    if (verdict) return entry({ ...analyse(parse('')), text, diagnostics: foreignDiagnostics(text, verdict) });
    const tree = parse(text);
    if (earlier && earlier.signature === signatureOf(tree))
      return entry(withEvaluation(tree, earlier, engine.fullBudget()), earlier);
    const operations = engine.quickBudget();
    const analysis = analyse(tree, { budget: engine.fullBudget(), operations });
    if (!operations.refused) return entry(analysis);
    const quick = analysis.definitions.map(({ ideal }) => ({ generators: ideal?.generators }));
    const deferred: Deferred = { signature: signatureOf(tree), quick };
    void engine.evaluate(deferred, text).then((outcome) => {
      if (this.entries.get(uri)?.deferred !== deferred) return;
      deferred.outcome = outcome;
      this.invalidate(uri);
      this.evaluated(uri);
    });
    return entry(withEvaluation(tree, deferred, engine.fullBudget()), deferred);
  }
}
