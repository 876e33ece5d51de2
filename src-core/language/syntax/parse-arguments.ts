import type { Signature } from '../../functions';
import type { Parameter } from '../../functions/function';
import type { Cursor } from './cursor';
import { parseDegree } from './parse-degree';
import { parseFormula } from './parse-formula';
import type { Call, DegreeNode, Expression, Formula } from './tree';

/** The arguments of a call, each read as its parameter says, up to the closing bracket. */
export function parseArguments(
  cursor: Cursor,
  { parameters, text }: Signature,
  parseIdeal: () => Expression,
  loopNames: ReadonlySet<string>,
): Pick<Call, 'ideals' | 'numbers' | 'degree' | 'text'> | undefined {
  const given: { ideals: Expression[]; numbers: Formula[]; degree?: DegreeNode; text?: Call['text'] } = {
    ideals: [],
    numbers: [],
  };
  const argument = ({ kind }: Parameter): unknown => {
    if (kind === 'degree') return (given.degree = parseDegree(cursor, loopNames));
    if (kind === 'number') {
      const formula = parseFormula(cursor, 'bad-argument');
      return formula && given.numbers.push(formula);
    }
    if (kind !== 'text') return given.ideals[given.ideals.push(parseIdeal()) - 1].kind !== 'broken';
    if (cursor.is('"')) return cursor.fail('unclosed-bracket', 'This text is not closed: a quotation mark is missing.');
    return cursor.at('text')
      ? (given.text = { ...cursor.here(), value: cursor.take() })
      : cursor.expected('a text in quotation marks', 'bad-argument');
  };
  let count = 0;
  while (cursor.continues() && !cursor.is(')')) {
    const parameter = parameters[count] ?? parameters.find(({ occurs }) => occurs === 'repeated');
    if (!parameter) return cursor.fail('bad-argument', `This argument is one too many for ${text}.`);
    if (!argument(parameter)) return undefined;
    count++;
    if (!cursor.continues() || !cursor.eat(',')) break;
  }
  const missing = parameters[count];
  if (!missing || missing.occurs === 'optional' || !cursor.is(')')) return given;
  return cursor.fail('bad-argument', `The argument ${missing.name} of ${text} is missing.`);
}
