import { type FunctionName, FUNCTIONS, isFunction } from '../../../src-core/functions';
import type { Analysis } from '../../../src-core/language/analysis';
import { Cursor } from '../../../src-core/language/syntax/cursor';
import { HEDGE_WORDS, type Span } from '../../../src-core/language/syntax/tree';

export interface Token extends Span {
  readonly value: string;
}

/** The tokens before an offset of the statement that is open there. */
export function tokensBefore({ text, statements }: Analysis, offset: number): Token[] {
  let [tokens, depth]: [Token[], number] = [[], 0];
  const from = statements.findLast(({ start }) => start <= offset)?.start ?? 0;
  for (const cursor = new Cursor(text, from); !cursor.at('end') && cursor.start < offset; cursor.next()) {
    const { start, end } = cursor;
    const value = cursor.at('text') ? '"' : cursor.value;
    const goesOn = depth > 0 || /^([,=+:&*^←-]|==)$/.test(tokens.at(-1)?.value ?? '');
    const asks = ['degree', 'entry', ...HEDGE_WORDS].includes(tokens[0]?.value) && tokens[1]?.value !== '=';
    if (cursor.isSpent() || (cursor.at('break') && (asks || !goesOn))) [tokens, depth] = [[], 0];
    if (cursor.at('break') || cursor.is(';')) continue;
    if (cursor.at('sign')) depth += '<([{'.includes(value) ? 1 : '>)]}'.includes(value) ? -1 : 0;
    tokens.push({ value, start, end });
  }
  return tokens;
}

/** The places of the brackets that are still open after these tokens, the outermost first. */
export function openBrackets(tokens: readonly Token[]): number[] {
  const open: number[] = [];
  tokens.forEach(({ value }, at) => ('<([{'.includes(value) ? open.push(at) : '>)]}'.includes(value) && open.pop()));
  return open;
}

/** The call that a bracket among the tokens opens, and the place of the parameter that is being given. */
export function callAt(tokens: readonly Token[], bracket: number): { name: FunctionName; place: number } | undefined {
  const name = tokens[bracket - 1]?.value ?? '';
  if (tokens[bracket].value !== '(' || !isFunction(name)) return undefined;
  let [depth, commas] = [0, 0];
  for (const { value } of tokens.slice(bracket + 1)) {
    if (value === ',' && depth === 0) commas++;
    else depth += '<([{'.includes(value) ? 1 : '>)]}'.includes(value) ? -1 : 0;
  }
  return { name, place: Math.min(commas, FUNCTIONS[name].parameters.length - 1) };
}
