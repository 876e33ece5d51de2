import { expect, test } from 'vitest';
import { filtered, sortedBy } from '../../../src-core/render/views/row-filter';
import { columnsOf } from '../../../src-core/render/words/columns';

const columns = columnsOf(['k']);
const rows = [
  { parameters: { k: 1 }, regularity: 2, cohenMacaulay: true, multiplicity: '9' },
  { parameters: { k: 2 }, regularity: 3, cohenMacaulay: false, multiplicity: '10' },
  { parameters: { k: 3 }, refused: 'Too large.' },
];
const ks = (found) => (typeof found === 'string' ? found : found.map(({ parameters }) => parameters.k));

test.each([
  ['', [1, 2, 3]],
  ['reg = 2k', [1, 3]],
  ['reg != 2*k, k >= 1', [2, 3]],
  ['reg != 2*k, k < 3', [2]],
  ['cm', [1, 3]],
  ['not CM and mult > 9', [2, 3]],
  ['width > 1', expect.stringContaining('There is no column width')],
  ['reg >', expect.stringContaining('Expected')],
  ['1 < k < 3', expect.stringContaining('comma')],
])('the filter %j keeps what it cannot rule out', (text, expected) =>
  expect(ks(filtered(rows, (row) => row, text, columns))).toEqual(expected),
);

test('numbers sort as numbers, and refused rows come last', () => {
  const by = (descending) => ks(sortedBy(rows, (row) => row.multiplicity, descending));
  expect([by(false), by(true)]).toEqual([
    [1, 2, 3],
    [2, 1, 3],
  ]);
});
