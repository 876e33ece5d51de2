import { expect, test } from 'vitest';
import { applyEdits } from '../../../src-core/editing/edits';
import { convertInto } from '../../../src-core/editing/splice';
import { errors } from './support';

const OUTPUT = '             2\no2 = ideal (a , b)\n\no2 : Ideal of R';

test.each([
  ['ring ZZ/2[a..e]\n‸', 'J = monomialIdeal(a*c, b*d)', 'J = <a*c, b*d>'],
  ['ring ZZ/2[a..e]\n‸', 'R = ZZ/2[a..e]\nJ = ideal a', 'J = <a>'],
  ['ring ZZ/2[a..e]\n‸', '$J = \\langle ac \\rangle$', 'J = <a*c>'],
  ['ring ZZ/2[a, b]\n‸', '$J = (ab) \\subset k[a,b]$', 'J = <a*b>'],
  ['ring ZZ/2[a..e]\nI = <c>\n‸\nK = I^2', OUTPUT, 'J = <a^2, b>'],
  ['ring ZZ/2[a..e]\nI = <c>\n‸\nK = I^2', 'I = monomialIdeal(a)', 'J = <a>'],
  ['ring ZZ/2[a..e]\nI = <c>\n‸', 'I = monomialIdeal(a)', 'I = <a>'],
  ['ring ZZ/2[a..e]\nI = <c>\n‸K = I^2', 'L = monomialIdeal(a) + I', 'L = <a> + I\n'],
  ['ring QQ[a2, a3]\n‸', 'o3 = | a2 a3 |', 'I = <a2, a3>'],
  ['ring ZZ/2[a, b]\n‸\nK = <a>', 'J = monomialIdeal(x*y)', 'ring ZZ/2[x, y]\n\nJ = <x*y>\nring ZZ/2[a, b]'],
  ['ring ZZ/2[a, b]\n‸\nK = <a>', 'R = QQ[a,b]; J = ideal a', 'ring QQ[a, b]\n\nJ = <a>\nring ZZ/2[a, b]'],
  ['ring ZZ/3\n‸', 'J = monomialIdeal(x*y)', 'ring ZZ/3[x, y]\n\nJ = <x*y>'],
  [
    '‸',
    'R = QQ[a]; J = ideal a; draw J',
    'ring QQ[a]\n\nJ = <a>\n# “draw J” is not understood and is skipped. The ideal that is read is J.',
  ],
])('into %j, the paste of %j', (marked, fragment, expected) => {
  const [text, at] = [marked.replace('‸', ''), marked.indexOf('‸')];
  const result = applyEdits(text, convertInto(text, { start: at, end: at }, fragment).edits);
  expect(result).toBe(marked.replace('‸', expected));
  expect(errors(result)).toEqual([]);
});

test.each([
  ['I = <a>', true],
  ['I = ', false],
  ['I = <a> + ', false],
  ['I = <a> # see ', false],
])('a paste after %j goes on a line of its own only if that is a whole statement', (text, isConverted) => {
  const found = convertInto(text, { start: text.length, end: text.length }, 'monomialIdeal(a*b)');
  expect(found?.edits.at(-1).text[0]).toBe(isConverted ? '\n' : undefined);
});
