import type { Hover, Position } from 'vscode-languageserver';
import { exampleText, type FunctionName, FUNCTIONS, signatureOf } from '../../../src-core/functions';
import { callsOf, contains, expressionsOf, isComputed, isHedgeWord } from '../../../src-core/language/syntax/tree';
import type { Context } from '../../context';
import { degreeAt, type Model, questionAt, rangeOf } from '../../model';
import { describeDegree, describeEntry } from './degree';
import { describeHedges } from './hedges';
import { describeIdeal } from './ideal';
import { Markup } from './markup';

function describeFunction(markup: Markup, name: FunctionName): void {
  const { definition, example } = FUNCTIONS[name];
  markup.line(signatureOf(name), `: ${definition}`);
  markup.table([exampleText(example)]);
}

/** On a degree or a monomial, its Koszul complex and sylvan entries; on an ideal's name, its Betti table; on a function, its definition. */
export async function hover(model: Model, position: Position, context: Context): Promise<Hover | null> {
  const offset = model.document.offsetAt(position);
  const markup = new Markup(context);
  const { statements, definitions, references } = model.analysis;
  const call = statements
    .flatMap((statement) => (contains(statement, offset) ? expressionsOf(statement).flatMap(callsOf) : []))
    .map(({ name, start }) => ({ name, start, end: start + name.length }))
    .find((word) => contains(word, offset));
  if (call) {
    describeFunction(markup, call.name);
    // An ideal without a name has nowhere else to show itself.
    const unnamed = definitions.find(({ statement }) => !statement.name && statement.start === call.start)?.ideal;
    if (unnamed) await describeIdeal(markup, context, unnamed, true);
    return { contents: markup.content, range: rangeOf(model, call) };
  }
  const names = [
    ...definitions.flatMap((definition) =>
      definition.statement.name ? { ...definition.statement.name, definition } : [],
    ),
    ...references,
  ];
  const [written, named, question] = [
    degreeAt(model, offset),
    names.find((name) => contains(name, offset)),
    questionAt(model, offset),
  ];
  const span = written?.span ?? named ?? question?.statement;
  const ideal = (written ?? named ?? question)?.definition?.ideal;
  if (!span || !ideal) return null;
  const range = rangeOf(model, span);
  if (question?.hedge && !named && !(written && question.hedge.kind === 'join'))
    await describeHedges(markup, context, ideal, question.hedge);
  else if (written) await describeDegree(markup, context, ideal, written.degree);
  else if (named) await describeIdeal(markup, context, ideal, isComputed(named.definition!.statement.expression));
  else if (isHedgeWord(question!.statement.kind)) return null;
  else if (question?.degrees?.length === 2) await describeEntry(markup, context, ideal, question.degrees);
  else if (question?.degrees) await describeDegree(markup, context, ideal, question.degrees[0]);
  else return null;
  return { contents: markup.content, range };
}
