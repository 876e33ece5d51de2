import { FUNCTION_NAMES, FUNCTIONS } from '../../../src-core/functions';
import type { Analysis } from '../../../src-core/language/analysis';
import { readIdealName } from '../../../src-core/language/syntax/cursor';
import { Lexer } from '../../../src-core/language/syntax/lexer';
import { isHedgeWord, type QuestionStatement, type Span, spanAt } from '../../../src-core/language/syntax/tree';
import { callAt, openBrackets, type Token, tokensBefore } from './open-statement';

export type Wanted =
  'statement' | 'field' | 'variable' | 'ideal' | 'function' | 'degree' | 'arrow' | 'of' | 'for' | 'face' | 'hedges';

/** What can be written at the cursor. It comes from the tokens, since a half-typed statement has no useful tree. */
export interface Slot {
  readonly wanted: readonly Wanted[];
  /** The word or the degree that is being typed. */
  readonly typed: Span;
  readonly statementStart: number;
  readonly question?: {
    readonly kind: QuestionStatement['kind'];
    readonly of: string | undefined;
    /** The text of the first degree, once it is followed by `<-`, a comma or a colon. */
    readonly target: string | undefined;
  };
}

/** How far a word or a degree is followed from the cursor. */
const REACH = 2000;

function wordAround(text: string, offset: number): Span {
  const before = [...text.slice(Math.max(0, offset - REACH), offset)];
  const run = before.slice(before.findLastIndex((one) => !/[\p{L}\p{N}_']/u.test(one)) + 1).join('');
  const after = /^[\p{L}\p{N}_']*/u.exec(text.slice(offset, offset + REACH))![0];
  return { start: offset - run.replace(/^\P{L}+/u, '').length, end: offset + after.length };
}

/** The name after an `of` in the rest of the statement. */
function nameAfterOf(text: string, offset: number): string | undefined {
  for (const lexer = new Lexer(text, offset); !lexer.at('end') && !lexer.at('break') && !lexer.is(';');) {
    if (lexer.take() === 'of' && lexer.at('word')) return readIdealName(lexer).name;
  }
  return undefined;
}

function inQuestion(text: string, tokens: readonly Token[], word: Span, offset: number): Omit<Slot, 'statementStart'> {
  const of = tokens.findIndex(({ value }) => value === 'of');
  if (of >= 0) return { wanted: of === tokens.length - 1 ? ['ideal'] : [], typed: word };
  const kind = tokens[0].value as QuestionStatement['kind'];
  const parting = { degree: '', entry: '<←', join: ',', shrubbery: ':', stakes: ':' }[kind];
  const arrow = tokens.findIndex(
    ({ value }, at) => parting.includes(value) && openBrackets(tokens.slice(0, at)).length === 0,
  );
  const written = tokens.slice(arrow < 0 ? 1 : arrow + (tokens[arrow].value === '<' ? 2 : 1));
  const target = arrow < 0 ? undefined : text.slice(tokens[0].end, tokens[arrow].start);
  const question = { kind, of: nameAfterOf(text, tokens[0].end), target };
  const last = tokens.at(-1)!;
  if (last.value === '<' || last.value === '^') return { wanted: [], typed: word };
  if (parting === ':' && arrow >= 0)
    return {
      wanted: [':,'.includes(last.value) ? 'face' : last.value === '*' ? 'variable' : 'of'],
      typed: word,
      question,
    };
  const start = written[0]?.start ?? word.start;
  if (/^(\d*|\([\d, ]*)$/.test(text.slice(start, offset))) {
    const rest = text[start] === '(' ? /^[\d, ]*\)|^\d*/ : /^\d*/;
    const end = offset + rest.exec(text.slice(offset, offset + REACH))![0].length;
    return { wanted: ['degree'], typed: { start, end }, question };
  }
  const complete = written.length > 0 && last.end < word.start && last.value !== '*';
  const next: Wanted[] = arrow >= 0 || kind === 'degree' ? ['of'] : kind === 'entry' ? ['arrow'] : [];
  return { wanted: complete ? next : ['variable'], typed: word, question };
}

function inDefinition({ definitions }: Analysis, tokens: readonly Token[]): Wanted[] {
  const last = tokens.at(-1)!;
  const open = openBrackets(tokens);
  // A loop's name and bounds are the author's to choose.
  const loop = tokens.findLastIndex(({ value }) => value === 'for');
  if (loop > (open.at(-1) ?? 0) && !tokens.slice(loop).some(({ value }) => value === ',')) return [];
  const operand: Wanted[] = ['==', 'table', ...'=+:&*(,'].includes(last.value) ? ['ideal', 'function'] : [];
  const factor: Wanted[] = '^_'.includes(last.value) ? [] : ['variable'];
  const at = open.at(-1);
  if (at === undefined) {
    if (tokens[0].value === 'table' && operand.length === 0) return ['for'];
    const isExpression =
      tokens.some(({ value }) => ['=', '==', '<'].includes(value)) || ['(', 'table'].includes(tokens[0].value);
    return isExpression ? operand : factor;
  }
  const [before, bracket, first] = [tokens[at - 1]?.value, tokens[at].value, tokens.at(at + 1)];
  if ('[{'.includes(bracket) || before === '_' || before === '^') return [];
  if (open.some((one) => tokens[one].value === '<' || tokens[one - 1]?.value === 'ideal')) return factor;
  const call = callAt(tokens, at);
  const kind = call && FUNCTIONS[call.name].parameters[call.place].kind;
  if (kind === 'number' || kind === 'text' || kind === 'degree') return [];
  if (kind === 'sets') return factor;
  if (kind === 'ideal' && call!.place > 0 && last.value === ',') return operand;
  if (!first) return [...operand, 'variable'];
  const starters = ['ideal', ...FUNCTION_NAMES, ...definitions.map(({ name }) => name.split(/[_']/)[0])];
  return '<('.includes(first.value) || starters.includes(first.value) ? operand : factor;
}

export function slotAt(analysis: Analysis, offset: number): Slot | undefined {
  const { text, comments, definitions } = analysis;
  const comment = spanAt(comments, offset);
  if (comment && comment.start < offset) return undefined;
  const typed = wordAround(text, offset);
  const tokens = tokensBefore(analysis, typed.start);
  const statementStart = tokens[0]?.start ?? typed.start;
  const slot = (...wanted: Wanted[]): Slot => ({ wanted, typed, statementStart });
  if (isHedgeWord(tokens[0]?.value) && definitions.length > 0 && !tokens.some(({ value }) => value[0] === '='))
    return { ...inQuestion(text, tokens, typed, offset), statementStart };
  switch (tokens[0]?.value) {
    case undefined:
      return definitions.some(({ statement }) => statement.name)
        ? slot('statement', 'hedges')
        : slot('statement', 'function', 'variable');
    case 'ring':
      return tokens.length === 1 ? slot('field') : undefined;
    case 'degree':
    case 'entry':
      return { ...inQuestion(text, tokens, typed, offset), statementStart };
    default:
      return slot(...inDefinition(analysis, tokens));
  }
}
