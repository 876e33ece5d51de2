import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { splittingOf } from '../../../src-core/kinds';
import { faceOf } from '../../../src-core/koszul/face';
import { siteAt } from '../../../src-core/koszul/lattice';
import { negate, scalarText } from '../../../src-core/linear/scalar';
import { memo } from '../../../src-core/memo';
import { Explainer } from '../../../src-core/render/views/explanation/explainer';
import { PLAIN } from '../../../src-core/render/words/spelling';
import { digits, GRID, holds, monomials, RIDGE, study, studyOf } from '../../support/ideals';
import { allMatrices, entriesOf } from '../../support/sums';

function explain(text, to, from, row, column, orientation = 'increasing') {
  return new Explainer(
    splittingOf(study(text), 'canonical'),
    { to, from, row: faceOf(row), column: faceOf(column) },
    PLAIN,
    orientation,
  );
}

const total = (numbers) => numbers.reduce((sum, x) => sum.add(x), new Fraction(0)).toFraction();
const productOf = (numbers) => numbers.reduce((p, x) => p.mul(x), new Fraction(1)).toFraction();

/** The coefficient of a chain's first term. */
function leadingNumber(chain) {
  const [, sign, number] = /^(-?)([\d/]*)/.exec(chain);
  return sign + (number || '1');
}

test('the chain after each step, in four variables', () => {
  const explainer = explain('I = <a*b, b*c, c*d, a*d>', digits('1110'), digits('1111'), [0], [0, 3]);
  const said = explainer
    .steps(explainer.pathAt(0, 0n))
    .map(({ arrived, map, result }) => [arrived.text, map, result.text]);
  expect(said).toEqual([
    ['ad', 'rim', 'ad'],
    ['-a', 'circuit', '-1/2*a + 1/2*c'],
  ]);
});

test('five variables are enough for a torsion weight: the Möbius strip', () => {
  const splitting = splittingOf(study('ring QQ[a..e]\nI = <de, ae, ab, bc, cd>'), 'canonical');
  const { stakeSets } = splitting.hedges(siteAt(splitting.study, digits('11111')), 3);
  expect(new Set([...stakeSets.all()].map(({ weight }) => weight))).toEqual(new Set([1n, 4n]));
});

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
    for (const entry of allMatrices(subject, kind).flatMap(entriesOf)) {
      const explainer = new Explainer(splittingOf(subject, kind), entry, PLAIN, 'paper');
      const { value, pathCount, groups, rest, grid } = explainer.sum();
      // The paper reverses the edges xy and yz.
      const reversed = n === 3 && [faceOf([0, 1]), faceOf([1, 2])].includes(entry.column);
      expect(value).toBe(scalarText(reversed ? negate(entry.value) : entry.value));
      expect(total(groups.map(({ sum }) => sum))).toBe(value);
      expect(total([...groups, rest ?? { count: 0 }].map(({ count }) => count))).toBe(pathCount);
      if (grid && grid.counted <= 32) expect(String(grid.paths.length)).toBe(grid.counted);
      if (grid) expect(total(groups.map(({ count }, at) => productOf([count, grid.multiples[at]])))).toBe(grid.counted);
      groups.forEach(({ count, weight }, group) => {
        const paths = Array.from({ length: Number(count) }, (_, index) => explainer.pathAt(group, BigInt(index)));
        expect(new Set(paths.map(String)).size).toBe(paths.length);
        for (const path of paths) expect(explainer.path(path).weight).toBe(weight);
        if (grid && grid.counted <= 32) {
          const { choosing } = explainer.path(paths[0]);
          const own = grid.paths.filter((path) => `${path.slice(0, choosing.length)}` === `${choosing}`);
          expect(String(own.length)).toBe(grid.multiples[group]);
        }
        const steps = explainer.steps(paths[0]);
        expect(steps[0].arrived.text).toBe(explainer.sum().column);
        if (weight !== '0') expect(leadingNumber(steps.at(-1).result.text)).toBe(weight);
        const { fences, more, total: all } = explainer.fences(paths[0], 60);
        expect(productOf([weight, explainer.hedgerows(paths[0]).delta])).toBe(all);
        if (!more) expect(total(fences.map((fence) => fence.weight))).toBe(all);
        for (const fence of fences)
          expect(productOf(fence.links.flatMap((link) => [link.weight, link.sign]))).toBe(fence.weight);
      });
    }
  });
});

/** For each weight, the numbers of paths that enter each valley with it, by a walk over the plane that shares nothing with the closed forms. */
function byWalking(scale) {
  const [across, down] = [2 * scale, scale];
  // Paths that are still free to choose, at each offset from b. A path is absorbed into a valley of the generator at the far edge.
  const counts = Array.from({ length: across + 1 }, () => Array(down + 1).fill(0n));
  const weights = new Map();
  for (let u = 0; u <= across; u++) {
    for (let v = 0; v <= down; v++) {
      const free = (s, t) =>
        s >= 0 && t >= 0 && ((s < across && t < down) || (s === 0 && t === down) || (s === across && t === 0))
          ? counts[s][t]
          : 0n;
      counts[u][v] = u + v === 0 ? 1n : free(u - 1, v) + free(u, v - 1);
      const absorbed = (u === across && v > 0) || (v === down && u > 0);
      if (absorbed && counts[u][v] > 0n) memo(weights, `1/${2n ** BigInt(u + v)}`, () => []).push(counts[u][v]);
    }
  }
  return weights;
}

const scaledGrid = (k) =>
  explain(
    `I = <x^${3 * k}z, x^${k}y^${k}z, y^${2 * k}z, x^${3 * k}y^${2 * k}, x^${2 * k}y^${3 * k}>`,
    [k, k, 1],
    [3 * k, 2 * k, 1],
    [],
    [0],
  );

test('with more groups than are shown, each count and the rest are those of a plain walk', () => {
  const { value, groups, rest } = scaledGrid(150).sum();
  const left = byWalking(150);
  const all = () => [...left].flatMap(([weight, counts]) => counts.map((count) => [weight, count]));
  const share = ([weight, count]) => new Fraction(weight).mul(count);
  expect(value).toBe(total(all().map(share)));
  for (const { weight, count } of groups) {
    // A group has the paths of one valley, or of both.
    const counts = left.get(weight);
    if (total(counts) === count) left.delete(weight);
    else {
      expect(counts).toContain(BigInt(count));
      counts.splice(counts.indexOf(BigInt(count)), 1);
    }
  }
  expect(rest).toEqual({ count: total(all().map(([, count]) => count)), sum: total(all().map(share)) });
});

test('with too many paths to list, the count is exact and any one can be shown', () => {
  const explainer = scaledGrid(1000);
  const { pathCount, groups, shading } = explainer.sum();
  expect(pathCount.length).toBe(828);
  expect(Math.max(...shading.map(({ share }) => share))).toBe(1);
  const last = explainer.path(explainer.pathAt(3, BigInt(groups[3].count) / 3n));
  expect([last.weight, last.stations.length]).toEqual([groups[3].weight, 24]);
});

test('a path of two billion steps is two corners and three stations', () => {
  const explainer = explain('I = <x^2000000000, y>', [0, 1], [2000000000, 1], [], [0]);
  expect(explainer.path(explainer.pathAt(0, 0n)).stations.map(({ repeat }) => repeat)).toEqual([1, 1999999999, 1]);
  expect(explainer.hedgerows(explainer.pathAt(0, 0n)).delta).toBe('1');
});
