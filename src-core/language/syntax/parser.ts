import { closingOf, Cursor, readIdealName, type Vocabulary } from './cursor';
import { diagnostic, type Diagnostic } from './diagnostics';
import { spellsProduct } from './grouping';
import { declaredNaming } from './naming';
import { ExpressionParser } from './parse-expression';
import { LOOP_FORM, loopNamesAhead, parseLoops } from './parse-formula';
import { parseBareList } from './parse-list';
import { startsCall, startsMonomial } from './parse-monomial';
import { parseQuestion } from './parse-question';
import { parseRing } from './parse-ring';
import { isHedgeWord, isKeyword, type Span, type Statement } from './tree';

/** Parsing never fails: what cannot be read is marked as broken, and has a diagnostic. */
export interface Tree {
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The name of a file's one unnamed ideal. */
export const DEFAULT_NAME = 'I';

const COMPARISON = /[^\n\r;=]*==/y;

type Body<T = Statement> = T extends Statement ? Omit<T, 'start' | 'end' | 'broken'> : never;

/** Why a name cannot be an ideal's. */
export function objectionToIdealName(name: string): string | undefined {
  if (isKeyword(name)) return `“${name}” is a reserved word, so it cannot name an ideal.`;
  if (!/^[io]\d+$/.test(name)) return undefined;
  return `“${name}” is how Macaulay2 labels a line, so it cannot name an ideal. Paste the whole output, with the line of exponents above it.`;
}

function definition(cursor: Cursor, ideals: Set<string>): Body {
  const name = readIdealName(cursor);
  const objection = objectionToIdealName(name.name);
  if (objection) cursor.fail('reserved-name', objection, name);
  cursor.next();
  const expression = new ExpressionParser(cursor, ideals).parse();
  ideals.add(name.name);
  return { kind: 'definition', name, expression };
}

function isDefinition(cursor: Cursor): boolean {
  if (!cursor.at('word')) return false;
  const ahead = cursor.fork();
  readIdealName(ahead);
  return ahead.is('=');
}

/** The word is also a product of five variables. It starts a table where a loop follows, or where no monomial can. */
function startsTable(cursor: Cursor, ideals: ReadonlySet<string>): boolean {
  if (!cursor.isWord('table') || cursor.peek().is('==')) return false;
  const ahead = cursor.peek();
  return (
    ideals.size > 0 ||
    ahead.is('<') ||
    (startsCall(ahead, cursor) && !spellsProduct(ahead, cursor)) ||
    loopNamesAhead(cursor).size > 0
  );
}

function table(cursor: Cursor, ideals: ReadonlySet<string>): Body {
  cursor.next();
  const expression = new ExpressionParser(cursor, ideals).parse();
  const loops = expression.kind === 'broken' ? undefined : parseLoops(cursor);
  if (loops?.length === 0 && cursor.isWord('for')) cursor.fail('bad-loop', LOOP_FORM);
  else if (loops?.length === 0) cursor.expected('the loop of the table, such as for k in 1..3', 'bad-loop');
  return { kind: 'table', expression, loops: loops ?? [] };
}

function lineHasComparison(cursor: Cursor): boolean {
  // A look at the characters spares most lines a second reading.
  COMPARISON.lastIndex = cursor.start;
  if (!COMPARISON.test(cursor.text)) return false;
  const ahead = cursor.fork();
  while (!ahead.is('==') && !ahead.at('break') && !ahead.at('end') && !ahead.is(';')) ahead.next();
  return ahead.is('==');
}

function body(cursor: Cursor, ideals: Set<string>): Body | undefined {
  if (isDefinition(cursor)) return definition(cursor, ideals);
  if (cursor.isWord('degree') || cursor.isWord('entry')) return parseQuestion(cursor);
  if (ideals.size > 0 && cursor.at('word') && isHedgeWord(cursor.value) && !lineHasComparison(cursor))
    return parseQuestion(cursor);
  if (cursor.isWord('ring')) {
    cursor.next();
    const ring = parseRing(cursor);
    cursor.naming = ring.variables && declaredNaming(ring.variables.map(({ name }) => name));
    return { kind: 'ring', ...ring };
  }
  if (startsTable(cursor, ideals)) return table(cursor, ideals);
  const bracketed = cursor.is('<') || cursor.is('(') || startsCall(cursor, cursor);
  const compares = lineHasComparison(cursor);
  if (!compares && (ideals.size > 0 || !(bracketed || startsMonomial(cursor)))) return cursor.expected(STATEMENTS);
  const expression = bracketed || compares ? new ExpressionParser(cursor, ideals).parse() : parseBareList(cursor);
  if (cursor.eat('=='))
    return { kind: 'comparison', sides: [expression, new ExpressionParser(cursor, ideals).parse()] };
  if (compares) return expression.kind === 'broken' ? undefined : cursor.expected('“==”');
  ideals.add(DEFAULT_NAME);
  return { kind: 'definition', name: undefined, expression };
}

const STATEMENTS =
  'a statement: “name = <…>”, “I == J”, “ring”, “table”, “degree”, “entry”, “shrubbery”, “stakes” or “join”';

/** Passes what is left of a broken statement: its line, and the lines of any bracket that opens there. */
function skipStatement(cursor: Cursor, start: number): void {
  for (let open = 0; !cursor.at('end') && !cursor.is(';'); cursor.next()) {
    if (cursor.at('break') ? open <= 0 : cursor.start > start && cursor.isSpent()) return;
    if (closingOf(cursor)) open++;
    else if (cursor.at('sign') && ')]}>'.includes(cursor.value)) open--;
  }
}

export function parseWith(functions: Vocabulary['functions'], text: string): Tree {
  const cursor = new Cursor(text);
  cursor.functions = functions;
  const ideals = new Set<string>();
  let statements: Statement[] = [];
  for (;;) {
    while (cursor.at('break') || cursor.is(';')) cursor.next();
    if (cursor.at('end')) break;
    // The statement's own first word must not count as the start of the next.
    cursor.startsLine = false;
    const { start } = cursor;
    const errors = cursor.diagnostics.length;
    const parsed = body(cursor, ideals);
    const ended = cursor.at('break') || (cursor.start > start && cursor.isSpent());
    if (!ended && !cursor.hasErrorSince(errors)) {
      const last = parsed?.kind === 'definition' ? parsed.expression : undefined;
      if (last?.kind !== 'monomial') cursor.expected('the end of the statement');
      else cursor.fail('syntax', 'Generators go in brackets, as in <x^2, y>.', last);
    }
    if (!ended) skipStatement(cursor, start);
    if (parsed) statements.push({ ...parsed, ...cursor.from(start), broken: cursor.hasErrorSince(errors) });
  }
  const [first, second] = statements.filter(({ kind }) => kind === 'definition');
  if (second && first.kind === 'definition' && !first.name) {
    statements = statements.filter((statement) => statement !== first);
    const message =
      'This is not a statement. An ideal needs a name, as in J = <…>, unless it is the only one; a comment starts with #.';
    const others = cursor.diagnostics.filter(({ start }) => start < first.start || start > first.end);
    return {
      text,
      statements,
      comments: cursor.comments,
      diagnostics: [diagnostic('syntax', first, message), ...others],
    };
  }
  return { text, statements, comments: cursor.comments, diagnostics: cursor.diagnostics };
}
