import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { faceOf } from '../../../src-core/koszul/face';
import { scalarText } from '../../../src-core/linear/scalar';
import { Explainer } from '../../../src-core/render/explanation/explainer';
import { PLAIN } from '../../../src-core/render/spelling';
import { digits, GRID, holds, monomials, RIDGE, study, studyOf } from '../../support/ideals';
import { allBlocks, entriesOf } from '../../support/sums';

function explain(text, to, from, row, column, orientation = 'increasing') {
  return new Explainer(
    study(text),
    'canonical',
    { to, from, row: faceOf(row), column: faceOf(column) },
    PLAIN,
    orientation,
  );
}

const total = (numbers) => numbers.reduce((sum, x) => sum.add(x), new Fraction(0)).toFraction();
const productOf = (numbers) => numbers.reduce((p, x) => p.mul(x), new Fraction(1)).toFraction();

test('5/8 is five of the eight paths of a 3 × 3 grid', () => {
  const { value, pathCount, grid, shading } = explain(GRID, digits('111'), digits('321'), [], [0]).sum();
  expect([value, pathCount, grid.m, grid.counted, grid.total, grid.paths.length]).toEqual(['5/8', '3', 3, '5', '8', 5]);
  expect(grid.syzygies.filter(({ neighbouring }) => neighbouring).map(({ degree }) => degree.join(''))).toEqual([
    '311',
    '121',
  ]);
  expect(shading.find(({ degree }) => degree.join('') === '311').share).toBeCloseTo(2 / 5, 1);
});

test('−4/9 is one path with r = 1 and nine hedgerows, and 4/9 as the paper orients it', () => {
  const explainer = explain(RIDGE, digits('111'), digits('131'), [0], [1, 2]);
  const path = explainer.pathAt(0, 0n);
  expect(explainer.sum()).toMatchObject({ value: '-4/9', pathCount: '1', column: 'yz' });
  expect(explainer.path(path)).toMatchObject({
    route: ['hollow triangle', 'two edges', 'edge and vertex'],
    theorem: {
      name: 'Theorem 4.1 (3)',
      numbers: ['i = y', 'j = z', 'k = x', 'r = 1', 'sign = -1'],
      formulas: ['(3^(r+1) - 1) / (2 * 3^(r+1))', '-(3^2 - 1) / (2 * 3^2)'],
    },
  });
  expect(explainer.hedgerows(path)).toMatchObject({
    delta: '9',
    stations: [{ delta: '1' }, { delta: '3' }, { delta: '3' }],
  });
  expect(explain(RIDGE, digits('111'), digits('131'), [0], [1, 2], 'paper').sum()).toMatchObject({
    value: '4/9',
    column: 'zy',
  });
});

test.each([
  ['canonical', 3, 5, 8, 60],
  ['noncanonical', 3, 5, 8, 30],
  ['canonical', 4, 2, 5, 12],
  ['noncanonical', 4, 3, 6, 12],
])('the parts shown add up to the entry: %s, %i variables', (kind, n, degree, most, runs) => {
  holds(monomials(n, degree, most), runs, (listed) => {
    const subject = studyOf(listed);
    for (const entry of allBlocks(subject, kind).flatMap(entriesOf)) {
      const explainer = new Explainer(subject, kind, entry, PLAIN, 'paper');
      const { value, pathCount, groups, rest, grid } = explainer.sum();
      expect(value.replace('-', '')).toBe(scalarText(entry.value).replace('-', ''));
      expect(total(groups.map(({ sum }) => sum))).toBe(value);
      expect(total([...groups, rest ?? { count: 0 }].map(({ count }) => count))).toBe(pathCount);
      if (grid && grid.counted <= 32) expect(String(grid.paths.length)).toBe(grid.counted);
      groups.forEach(({ count, weight }, group) => {
        const paths = Array.from({ length: Number(count) }, (_, index) => explainer.pathAt(group, BigInt(index)));
        expect(new Set(paths.map(String)).size).toBe(paths.length);
        for (const path of paths) expect(explainer.path(path).weight).toBe(weight);
        const { fences, more, total: all } = explainer.fences(paths[0], 60);
        expect(productOf([weight, explainer.hedgerows(paths[0]).delta])).toBe(all);
        if (!more) expect(total(fences.map((fence) => fence.weight))).toBe(all);
        for (const fence of fences)
          expect(productOf(fence.links.flatMap((link) => [link.weight, link.sign]))).toBe(fence.weight);
      });
    }
  });
});

test('with too many paths to list, the count is exact and the groups and the rest still add up', () => {
  const explainer = explain(
    'I = <x^3000z, x^1000y^1000z, y^2000z, x^3000y^2000, x^2000y^3000>',
    [1000, 1000, 1],
    [3000, 2000, 1],
    [],
    [0],
  );
  const { value, pathCount, groups, rest, shading } = explainer.sum();
  expect(pathCount.length).toBe(828);
  expect(total([...groups, rest].map(({ sum }) => sum))).toBe(value);
  expect(Math.max(...shading.map(({ share }) => share))).toBe(1);
  const last = explainer.path(explainer.pathAt(3, BigInt(groups[3].count) / 3n));
  expect([last.weight, last.stations.length]).toEqual([groups[3].weight, 24]);
});

test('a path of two billion steps is two corners and three stations', () => {
  const explainer = explain('I = <x^2000000000, y>', [0, 1], [2000000000, 1], [], [0]);
  expect(explainer.path(explainer.pathAt(0, 0n)).stations.map(({ repeat }) => repeat)).toEqual([1, 1999999999, 1]);
  expect(explainer.hedgerows(explainer.pathAt(0, 0n)).delta).toBe('1');
});
