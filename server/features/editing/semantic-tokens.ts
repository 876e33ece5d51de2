import { type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import { loopUses } from '../../../src-core/editing/loop-names';
import { symbolsOf } from '../../../src-core/editing/symbols';
import { SIGNATURES } from '../../../src-core/functions';
import type { Analysis } from '../../../src-core/language/analysis';
import { Lexer } from '../../../src-core/language/syntax/lexer';
import { startsCall } from '../../../src-core/language/syntax/parse-monomial';
import { isHedgeWord, isKeyword, type Span } from '../../../src-core/language/syntax/tree';
import type { Model } from '../../model';

const TYPES = ['variable', 'class', 'function', 'keyword', 'number', 'comment', 'parameter', 'string'] as const;

export const LEGEND = { tokenTypes: [...TYPES], tokenModifiers: ['declaration'] };

interface Token extends Span {
  readonly type: (typeof TYPES)[number];
  readonly declares?: boolean;
}

const TYPE_OF_ENTITY = { ideal: 'class', variable: 'variable', loop: 'parameter' } as const;

/** The words that are keywords only where they stand: `table`, those about hedges, and the `for` and `in` around a loop's name. */
function contextualKeywords({ text, statements }: Analysis): Token[] {
  return statements.flatMap((statement) => {
    const starts = [...loopUses(statement).keys()].flatMap(({ start, name }) => [start, name.end]);
    return (statement.kind === 'table' || isHedgeWord(statement.kind) ? [statement.start, ...starts] : starts).map(
      (from): Token => {
        const { start, end } = new Lexer(text, from);
        return { start, end, type: 'keyword' };
      },
    );
  });
}

function typeOf(lexer: Lexer): Token['type'] | undefined {
  if (lexer.at('text')) return 'string';
  if (lexer.at('number') || lexer.at('super')) return 'number';
  if (!lexer.at('word')) return undefined;
  return startsCall(lexer, { functions: SIGNATURES }) ? 'function' : isKeyword(lexer.value) ? 'keyword' : undefined;
}

/** Names come first, so that they win over what the lexer alone makes of the same text. */
function tokensOf(analysis: Analysis): Token[] {
  const { text, comments } = analysis;
  const { written, factors } = symbolsOf(analysis);
  const tokens = written.map(({ start, end, entity, declares }): Token => {
    return { start, end, declares, type: TYPE_OF_ENTITY[entity.kind] };
  });
  for (const { factor, pieces } of factors) {
    const { start, word } = factor;
    if (!text.startsWith(word, start)) continue;
    pieces.forEach(({ to, digits }, at) => {
      const end = start + (pieces[at + 1]?.from ?? word.length);
      if (digits !== undefined) tokens.push({ start: start + to, end, type: 'number' });
    });
  }
  for (const lexer = new Lexer(text); !lexer.at('end'); lexer.next()) {
    const type = typeOf(lexer);
    if (type) tokens.push({ start: lexer.start, end: lexer.end, type });
  }
  for (const keyword of contextualKeywords(analysis)) tokens.push(keyword);
  for (const comment of comments) tokens.push({ ...comment, type: 'comment' });
  return tokens.sort((a, b) => a.start - b.start);
}

/** These show what a grammar cannot know: which names are ideals, and whether the 2 of x2 is an exponent. */
export function semanticTokens({ analysis, document, verdict }: Model): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  let done = 0;
  for (const { start, end, type, declares } of verdict ? [] : tokensOf(analysis)) {
    if (start < done || start === end) continue;
    const { line, character } = document.positionAt(start);
    builder.push(line, character, end - start, TYPES.indexOf(type), declares ? 1 : 0);
    done = end;
  }
  return { data: builder.build().data };
}
