import { expect, test } from 'vitest';
import { exampleText, FUNCTION_NAMES, FUNCTIONS, signatureOf } from '../../src-core/functions';
import { PLAIN, Speller } from '../../src-core/render/words/spelling';
import { study } from '../support/ideals';

test.each(FUNCTION_NAMES)('the example of %s is true', (name) => {
  const [expression, value, ring = ''] = FUNCTIONS[name].example;
  const [computed, listed] = [expression, value].map((text) => study(`${ring}\nI = ${text}`).ideal);
  const spelled = ({ ring, generators }) => generators.map((g) => new Speller(ring, PLAIN).monomial(g)).sort();
  expect(expression).toContain(`${name}(`);
  expect(spelled(computed)).toEqual(spelled(listed));
});

test('the page of functions is written from their table: npm test -- functions --update', async () => {
  const sections = FUNCTION_NAMES.map((name) => {
    const { definition, example } = FUNCTIONS[name];
    return `## ${name}\n\n\`${signatureOf(name)}\`\n\n${definition}\n\n${exampleText(example, '`')}.\n`;
  });
  const head =
    '# Functions\n\nThese are the functions of [the language](language.md). The editor shows the same text in hovers, completions and signature help.\n';
  await expect([head, ...sections].join('\n')).toMatchFileSnapshot('../../docs/functions.md');
});
