/** A kind that is neither sylvan nor minimal needs only its entry. Here it is the Taylor resolution of x^2, xy, y^2. */
import { afterAll, expect, test } from 'vitest';
import { KINDS } from '../../src-core/kinds';
import { entryAt, mapView } from '../../src-core/render/views/map-view';
import { lineCounts, matrixWindow } from '../../src-core/render/views/matrix-view';
import { reportFile } from '../../src-core/reports';
import { digits, study } from '../support/ideals';

const modules = [['20', '11', '02'], ['21', '12', '22'], ['22']].map((module) =>
  module.map((label) => ({ degree: digits(label) })),
);
const edge = (from, to) => ({ indices: [from, to], values: [-1, 1] });
const differentials = [[edge(0, 1), edge(1, 2), edge(0, 2)], [{ indices: [0, 1, 2], values: [1, 1, -1] }]];
KINDS.taylor = {
  title: 'Taylor',
  name: 'Taylor resolution',
  resolution: () => ({ kind: 'taylor', modules, differentials }),
  ranks: () => [3, 3, 1],
};
afterAll(() => delete KINDS.taylor);

const subject = () => study('I = <x^2, xy, y^2>');
const ring = { kind: 'taylor', form: 'ring', orientation: 'increasing' };

test('its matrices have its own ranks, and not the Betti numbers', () => {
  expect(lineCounts(subject(), ring)).toEqual([3, 3, 1]);
  expect(matrixWindow(subject(), ring, 2, [0, 9], [0, 9]).cells.map(({ text }) => text)).toEqual(['y', 'x', '-1']);
  expect(mapView(subject(), { ...ring, i: 2 })).toMatchObject({ rows: 3, columns: 1 });
  expect(entryAt(subject(), { ...ring, i: 1 }, [2, 2])).toEqual({ row: 0, column: 2 });
});

test.each(['text', 'latex', 'macaulay2'])('its %s has its name, and does not call it sylvan', (format) => {
  const file = reportFile(subject(), 'resolve', format, { kind: 'taylor' });
  expect(file).toContain('The Taylor resolution');
  expect(file).not.toMatch(/sylvan|cycle|undefined/);
});

test('what only a sylvan kind has is refused', () => {
  const refusal = 'not for the Taylor resolution';
  expect(() => lineCounts(subject(), { ...ring, form: 'chains' })).toThrow(refusal);
  expect(() => reportFile(subject(), 'matrices', 'text', { kind: 'taylor' })).toThrow(refusal);
  expect(() => reportFile(subject(), 'resolve', 'text', { kind: 'taylor', verify: true })).toThrow(refusal);
});
