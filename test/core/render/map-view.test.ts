import { describe, expect, test } from 'vitest';
import { totalDegree } from '../../../src-core/ideal/degree';
import { splittingOf } from '../../../src-core/kinds';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { typedDegree } from '../../../src-core/language/typed-degree';
import { bettiView, cellView } from '../../../src-core/render/views/betti-view';
import { entryAt, mapView } from '../../../src-core/render/views/map-view';
import { matrixWindow } from '../../../src-core/render/views/matrix-view';
import { columnsAt } from '../../../src-core/sylvan/column';
import { holds, monomials, PETERSEN, study, studyOf, texts } from '../../support/ideals';

const ALL = [0, 10_000];

describe.each([
  ['canonical', 3, 0],
  ['canonical', 5, 0],
  ['canonical', 4, 32003],
  ['noncanonical', 3, 0],
  ['noncanonical', 5, 2],
])('%s, in %i variables and characteristic %i', (kind, variables, p) => {
  const ideals = monomials(variables, variables === 3 ? 6 : 3, 7);

  test('a column on its own is that of the whole resolution', () => {
    holds(ideals, 30, (listed) => {
      const { modules, differentials } = splittingOf(studyOf(listed, p), kind).resolution();
      const fresh = splittingOf(studyOf(listed, p), kind);
      differentials.forEach((columns, below) => {
        const alone = bettiNumbers(fresh.asked)[below + 1].flatMap(({ degree }) => columnsAt(fresh, below + 1, degree));
        const dense = alone.map((arrivals) =>
          bettiNumbers(fresh.asked)[below].flatMap(
            ({ degree, rank }) =>
              arrivals.find(({ to }) => `${to}` === `${degree}`)?.coefficients ?? Array(rank).fill(0),
          ),
        );
        const whole = columns.map(({ indices, values }) =>
          modules[below].map((_, row) => values[indices.indexOf(row)] ?? 0),
        );
        expect(texts(dense)).toEqual(texts(whole));
      });
    });
  });

  test.each(['chains', 'ring'])('on %s, a map opens on an entry, and its overview misses none', (form) => {
    holds(ideals, 15, (listed) => {
      const subject = studyOf(listed, p);
      for (let i = 1; i < bettiNumbers(subject).length; i++) {
        const place = { kind, form, orientation: 'increasing', i };
        const { cells, columns } = matrixWindow(subject, place, i, ALL, ALL);
        for (const degree of [undefined, columns.at(-1).degree]) {
          const found = entryAt(subject, place, degree);
          expect(cells).toContainEqual(expect.objectContaining(found));
          expect(columns[found.column].degree).toEqual(degree ?? columns[0].degree);
        }
        const map = mapView(subject, place);
        const tileOf = ({ row, column }) =>
          `${Math.floor((column * map.across) / map.columns)} ${Math.floor((row * map.down) / map.rows)}`;
        const tiles = new Set(map.tiles.map(({ x, y }) => `${x} ${y}`));
        expect(cells.map(tileOf).filter((tile) => !tiles.has(tile))).toEqual([]);
        if (form === 'ring') expect(new Set(cells.map(tileOf))).toEqual(tiles);
      }
    });
  });
});

test('rows are called empty only where they are', () => {
  const subject = study('I = <x^2, xy, xz, y^3>');
  const place = { kind: 'canonical', form: 'ring', orientation: 'increasing', i: 2 };
  const empty = bettiNumbers(subject)[1].filter(({ degree }) => entryAt(subject, place, degree).empty);
  expect(empty.map(({ degree }) => degree)).toEqual([[1, 3, 0]]);
});

test('the multidegrees of a cell add up to its number', () => {
  const subject = study(PETERSEN);
  for (const { label, ranks } of bettiView(subject).tables.I.rows)
    ranks.forEach((rank, i) => {
      const total = Number(label) + i;
      const { orbits } = cellView(subject, { i, total: String(total), most: 1000, unfolded: [0, 1, 2, 3] });
      const degrees = orbits.flatMap(({ members }) => members);
      expect(degrees.reduce((sum, one) => sum + one.rank, 0)).toBe(rank);
      expect(degrees.filter(({ degree }) => totalDegree(degree) !== BigInt(total))).toEqual([]);
    });
});

test.each(['a*b^2*d', 'ab^2d', 'ab²d', 'ab2d', '1201', '(1, 2, 0, 1)', '1,2,0,1'])(
  'the degree box reads %s',
  (text) => {
    expect(typedDegree({ variables: [...'abcd'], characteristic: 0 }, text)).toEqual([1, 2, 0, 1]);
  },
);

test.each(['q', '121', 'a + b', 'a; degree b', 'a b of J'])('the degree box refuses %s', (text) => {
  expect(typedDegree({ variables: [...'abcd'], characteristic: 0 }, text)).toBeTypeOf('string');
});
