import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splittingOf } from '../../../src-core/kinds';
import { chainOf, linearly } from '../../../src-core/koszul/chain';
import { scalarText } from '../../../src-core/linear/scalar';
import { certify } from '../../../src-core/sylvan/certificate';
import { fixedRule } from '../../../src-core/sylvan/fixed-rule';
import { shrub } from '../../../src-core/sylvan/hedges';
import { latticePaths, pointsOf } from '../../../src-core/sylvan/paths';
import { planarGraph } from '../../../src-core/sylvan/planar';
import { box, GRID, holds, monomials, PLANE, study, studyOf } from '../../support/ideals';
import { allMatrices, byFences, entriesOf, sum } from '../../support/sums';

function coordinatesOf(subject, complex, cycle) {
  const coordinates = linearly(subject.field, cycle, (face) => {
    const { indices, values } = fixedRule(subject).at({ complex }).fate(face).coordinates;
    return new Map(indices.map((index, at) => [index, values[at]]));
  });
  return Array.from({ length: Math.max(-1, ...coordinates.keys()) + 1 }, (_, at) => coordinates.get(at) ?? 0);
}

/** The entries that the sylvan matrices induce on the stated cycles, and those of the resolution. */
function inducedAndStated(subject, kind) {
  const { modules, differentials } = splittingOf(subject, kind).resolution();
  const places = (i, degree) =>
    modules[i].flatMap((element, place) => (element.degree.join() === degree.join() ? [place] : []));
  const induced = allMatrices(subject, kind).flatMap(({ i, to, from, rows, columns, entries }) =>
    places(i, from).flatMap((c) => {
      const column = (face) => new Map(rows.map((row, r) => [row, entries[r][columns.indexOf(face)]]));
      const coordinates = coordinatesOf(
        subject,
        subject.koszul(to),
        linearly(subject.field, modules[i][c].cycle, column),
      );
      return coordinates.flatMap((x, at) => (x === 0 ? [] : [`${i} ${places(i - 1, to)[at]} ${c} ${scalarText(x)}`]));
    }),
  );
  const stated = differentials.flatMap((all, below) =>
    all.flatMap(({ indices, values }, c) =>
      indices.map((row, at) => `${below + 1} ${row} ${c} ${scalarText(values[at])}`),
    ),
  );
  return [induced.sort(), stated.sort()];
}

describe.each([
  ['canonical', 0],
  ['noncanonical', 0],
  ['noncanonical', 2],
  ['noncanonical', 3],
])('the %s resolution in characteristic %i', (kind, p) => {
  test.each([
    [2, 9, 6, 30],
    [3, 12, 16, 150],
    [4, 5, 10, 60],
    [6, 2, 9, 15],
  ])('is certified, and is what its sylvan matrices induce, in %i variables', (n, degree, most, runs) => {
    holds(monomials(n, degree, most), runs, (listed) => {
      const subject = studyOf(listed, p);
      expect(certify(subject, splittingOf(subject, kind).resolution())).toBeUndefined();
      const [induced, stated] = inducedAndStated(subject, kind);
      expect(stated).toEqual(induced);
    });
  });
});

describe('communities', () => {
  test('have one hedge in each dimension, whose shrubs are those of the definition', () => {
    holds(fc.tuple(monomials(6, 3, 14), fc.constantFrom(0, 2)), 30, ([listed, p]) => {
      const subject = studyOf(listed, p);
      for (const complex of new Set(box([2, 2, 2, 2, 1, 1]).map((b) => subject.koszul(b)))) {
        const [splitting, site] = [splittingOf(subject, 'noncanonical'), { complex }];
        const community = fixedRule(subject).at(site);
        const only = (choices) => [...choices.all()][0].faces;
        for (let size = 0; size <= 5; size++) {
          const hedge = splitting.hedges(site, size + 1);
          const [stakes, above] = [only(hedge.stakeSets), only(hedge.shrubberies)];
          expect(stakes.length).toBe(above.length);
          expect(
            stakes.length + only(splitting.hedges(site, size).shrubberies).length + community.basis(size).length,
          ).toBe(complex.faces(size, subject.budget).length);
          for (const stake of stakes)
            expect(splitting.shrubOf(site, stake)).toEqual(shrub(subject, stakes, above, stake));
        }
      }
    });
  });

  test.each([
    [3, 6, 8, 0],
    [4, 3, 7, 0],
    [4, 3, 7, 2],
  ])('give the sum over their fences, in %i variables', (n, degree, most, p) => {
    holds(monomials(n, degree, most), 25, (listed) => {
      const subject = studyOf(listed, p);
      const splitting = splittingOf(subject, 'noncanonical');
      for (const { to, from, row, column, value } of allMatrices(subject, 'noncanonical').flatMap(entriesOf)) {
        const shares = [...latticePaths(to, from, subject.budget)].map((path) =>
          byFences(splitting, path, row, column),
        );
        expect(sum(subject.field, shares)).toEqual(value);
      }
    });
  });

  test.each([4, 5])('give the same with leaps as with every step, in %i variables', (n) => {
    holds(monomials(n, 2, 7), 40, (listed) => {
      const subject = studyOf(listed.map((g) => g.map((e, k) => (k < 2 ? 4 * e : e))));
      const splitting = splittingOf(subject, 'noncanonical');
      for (const { to, from, rows, columns, entries } of allMatrices(subject, 'noncanonical')) {
        if (from[0] - to[0] + from[1] - to[1] > 4) continue;
        columns.forEach((column, c) => {
          const images = [...latticePaths(to, from, subject.budget)].map((path) =>
            splitting.along(path, chainOf(column)),
          );
          expect(
            rows.map((row) =>
              sum(
                subject.field,
                images.map((image) => image.get(row) ?? 0),
              ),
            ),
          ).toEqual(entries.map((line) => line[c]));
        });
      }
    });
  });

  test('give coefficients that do not depend on the size of the exponents', () => {
    holds(monomials(4, 4, 12), 60, (listed) => {
      const scaled = (factor) =>
        splittingOf(studyOf(listed.map((g) => g.map((e) => e * factor))), 'noncanonical').resolution().differentials;
      expect(scaled(10 ** 12)).toEqual(scaled(2));
    });
  });

  test('make forty variables with few generators easy', () => {
    const listed = [3, 5, 7, 11, 13].map((q) =>
      Array.from({ length: 40 }, (_, k) => ((k * k * k + q * k) % 7 < 2 ? 1 + ((k + q) % 3) : 0)),
    );
    const subject = studyOf([...listed, Array.from({ length: 40 }, (_, k) => Number(k > 30))]);
    expect(certify(subject, splittingOf(subject, 'noncanonical').resolution())).toBeUndefined();
  });
});

test('in three variables the noncanonical resolution is a planar graph whose paths merge but do not cross', () => {
  holds(monomials(3, 9, 20), 200, (listed) => {
    const subject = studyOf(listed);
    const { differentials } = splittingOf(subject, 'noncanonical').resolution();
    const edges = planarGraph(fixedRule(subject));
    const ends = (edge) =>
      edge.map((path) => subject.ideal.generators.findIndex((g) => g.join() === path.at(-1).join()));
    expect(edges.map((edge) => ends(edge).sort((s, t) => s - t))).toEqual(
      (differentials[0] ?? []).map(({ indices }) => indices),
    );
    expect(
      differentials
        .flat()
        .flatMap(({ values }) => values)
        .every((x) => x === 1 || x === -1),
    ).toBe(true);
    const borders = (differentials[1] ?? []).flatMap(({ indices }) => indices);
    expect(borders.every((edge) => borders.filter((other) => other === edge).length <= 2)).toBe(true);
    const onward = new Map();
    for (const points of edges.flat().map(pointsOf)) {
      for (let place = 1; place + 1 < points.length; place++) {
        expect(onward.get(points[place].join()) ?? points[place + 1]).toEqual(points[place + 1]);
        onward.set(points[place].join(), points[place + 1]);
      }
    }
  });
});

describe('the certificate rejects', () => {
  const damaged = (text, damage) => {
    const subject = study(text);
    const { kind, modules, differentials } = splittingOf(subject, 'canonical').resolution();
    const copy = {
      kind,
      modules: modules.map((module) => [...module]),
      differentials: differentials.map((all) => [...all]),
    };
    damage(copy);
    return certify(subject, copy);
  };

  test.each([
    [
      'a changed coefficient',
      ({ differentials: [d] }) => (d[0] = { ...d[0], values: [1, 1] }),
      /do not compose to zero on F_1/,
    ],
    [
      'a zero column',
      ({ differentials: [, d] }) => (d[0] = { indices: [], values: [] }),
      /columns of F_2 in degree 331 depend/,
    ],
    [
      'an entry of the wrong degree',
      ({ differentials: [d] }) => (d[0] = { indices: [0, 1], values: [1, -1] }),
      /not homogeneous/,
    ],
    ['a missing module', ({ modules }) => modules.pop(), /2 modules, not 3/],
    [
      'a moved degree',
      ({ modules }) => (modules[2][0] = { ...modules[2][0], degree: [3, 3, 2] }),
      /too large in degree 332/,
    ],
  ])('%s', (_, damage, message) => expect(damaged(GRID, damage)).toMatch(message));

  test('a column that repeats another of its degree', () => {
    expect(damaged('I = <xy, xz, yz>', ({ differentials: [d] }) => (d[1] = d[0]))).toMatch(/depend/);
  });

  test('the rational resolution of the projective plane, read modulo 2', () => {
    expect(certify(study(PLANE, 2), splittingOf(study(PLANE), 'noncanonical').resolution())).toMatch(
      /3 modules, not 4/,
    );
  });
});
