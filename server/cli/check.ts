import { sidesOf } from '../../src-core/language/analysis';
import { isError } from '../../src-core/language/syntax/diagnostics';
import { locate } from '../../src-core/language/syntax/positions';
import { listed, whole } from '../../src-core/render/formats/json';
import { idealText } from '../../src-core/render/formats/text';
import { comparisonInWords } from '../../src-core/render/words/phrases';
import { PLAIN, plural, Speller } from '../../src-core/render/words/spelling';
import { messageOf, readInput, type InputOptions } from './input';
import { complain, printJson, printLines } from './output';

export function check(file: string, options: InputOptions & { readonly json?: boolean }): void {
  const { text, diagnostics, definition, comparisons, tables, failure } = readInput(file, options, true);
  const located = locate(text, diagnostics);
  complain(located.filter(({ severity }) => !options.json || severity === 'error').map((one) => messageOf(file, one)));
  const ideal = definition?.ideal;
  const compared = comparisons.flatMap((comparison) => {
    const { ring, witnesses } = comparison;
    return witnesses
      ? { sides: sidesOf(text, comparison), variables: ring!.variables, equal: !witnesses.some(Boolean), witnesses }
      : [];
  });
  if (options.json)
    printJson(ideal ?? { name: definition?.name, ring: definition?.ring }, {
      diagnostics: listed(located, (one) => one),
      ...(comparisons.length > 0 && { comparisons: whole(compared) }),
    });
  else if (ideal && !failure)
    printLines([
      idealText(ideal, new Speller(ideal.ring, PLAIN)),
      plural(ideal.generators.length, 'minimal generator'),
    ]);
  for (const { sides, variables, witnesses } of options.json ? [] : compared)
    printLines([
      `${sides.join(' == ')}: ${comparisonInWords(sides, witnesses, new Speller({ variables, characteristic: 0 }, PLAIN))}.`,
    ]);
  // A file may hold only tables and comparisons.
  const asksOnly =
    !definition && options.ideal === undefined && tables.length + comparisons.length > 0 && !diagnostics.some(isError);
  if (failure && !asksOnly) throw failure;
}
