import { describe, expect, test } from 'vitest';
import { direction } from '../../../src-core/ideal/degree';
import { splittingOf } from '../../../src-core/kinds';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { chainOf } from '../../../src-core/koszul/chain';
import { faceOf, faceSize } from '../../../src-core/koszul/face';
import { QQ } from '../../../src-core/linear/field';
import { denominator, ratio, scalarText } from '../../../src-core/linear/scalar';
import { descendCanonically } from '../../../src-core/sylvan/canonical-descent';
import { circuit, hedgeRim, shrub } from '../../../src-core/sylvan/hedges';
import { matricesBetween, sylvanMatrices } from '../../../src-core/sylvan/matrices';
import { latticePaths, stationsOf } from '../../../src-core/sylvan/paths';
import { FIGURE_1, routeOf, theoremCase } from '../../../src-core/sylvan/trivariate/path-weight';
import { digits, FOUR, GRID, holds, monomials, PLANE, RIDGE, study, studyOf, texts } from '../../support/ideals';
import { allMatrices, byFences, entriesOf, sum } from '../../support/sums';

const matrix = (text, a, b, p?) =>
  texts(matricesBetween(splittingOf(study(text, p), 'canonical'), digits(a), digits(b))[0].entries);

test.each([
  [GRID, '111', '321', [['5/8', '5/8', '0']]],
  [GRID, '301', '321', [['1/4', '1/4', '0']]],
  [GRID, '021', '321', [['1/8', '1/8', '0']]],
  [
    GRID,
    '121',
    '331',
    [
      ['-3/8', '0', '0'],
      ['3/8', '0', '0'],
    ],
  ],
  [
    RIDGE,
    '111',
    '131',
    [
      ['-5/9', '0', '-4/9'],
      ['1/9', '0', '-1/9'],
      ['4/9', '0', '5/9'],
    ],
  ],
  [
    FOUR,
    '220',
    '221',
    [
      ['0', '-1/2', '1/2'],
      ['0', '1/2', '-1/2'],
    ],
  ],
  [FOUR, '011', '121', [['3/4', '3/4', '0']]],
])("the paper's example %s at %s ← %s", (text, a, b, expected) => {
  expect(matrix(text, a, b)).toEqual(expected);
});

describe('three ways to one matrix', () => {
  test('closed forms = pseudoinverses, in three variables', () => {
    holds(monomials(3, 14, 12), 400, (listed) => {
      const subject = studyOf(listed);
      for (const { i, from, to, rows, columns, entries } of allMatrices(subject)) {
        const [images] = descendCanonically(subject, from, i, columns.map(chainOf), [to]);
        expect(texts(entries)).toEqual(texts(rows.map((row) => images.map((image) => image.get(row) ?? 0))));
      }
    });
  });

  test('on every path, the theorem = the pseudoinverses = the fences, and the paths add up', () => {
    holds(monomials(3, 5, 8), 150, (listed) => {
      const subject = studyOf(listed);
      const splitting = splittingOf(subject, 'canonical');
      for (const { to, from, row, column, value } of allMatrices(subject).flatMap(entriesOf)) {
        const weights = [...latticePaths(to, from, subject.budget)].map((path) => {
          const { weight } = theoremCase(stationsOf(splitting.communities, path), row, column);
          expect(splitting.along(path, chainOf(column)).get(row) ?? 0).toEqual(weight);
          expect(byFences(splitting, path, row, column)).toEqual(weight);
          return weight;
        });
        expect(sum(QQ, weights)).toEqual(value);
      }
    });
  });

  test('the descent = the sum over fences, in four variables', () => {
    holds(monomials(4, 2, 6), 25, (listed) => {
      const subject = studyOf(listed);
      const splitting = splittingOf(subject, 'canonical');
      for (const { to, from, row, column, value } of allMatrices(subject).flatMap(entriesOf)) {
        const paths = [...latticePaths(to, from, subject.budget)];
        if (paths[0].length <= 4)
          expect(
            sum(
              QQ,
              paths.map((path) => byFences(splitting, path, row, column)),
            ),
          ).toEqual(value);
      }
    });
  });
});

test('every path from a second syzygy to a first follows Figure 1, and each arrow occurs', () => {
  const used = new Set();
  holds(monomials(3, 7, 10), 500, (listed) => {
    const subject = studyOf(listed);
    for (const { to, from } of allMatrices(subject).filter(({ i }) => i === 2)) {
      for (const path of latticePaths(to, from, subject.budget)) {
        const route = routeOf(path.map((degree) => ({ degree, complex: subject.koszul(degree), repeat: 1 })));
        const steps = path.slice(1).map((point, place) => direction(path[place], point));
        expect(new Set(steps).size).toBeLessThanOrEqual(2);
        steps.forEach((k, place) => {
          const arrow = FIGURE_1.find(
            ([a, b, by]) => a === route[place] && b === route[place + 1] && by.includes(k === steps[0] ? 'i' : 'j'),
          );
          expect(arrow, route.join(' → ')).toBeDefined();
          used.add(arrow);
        });
      }
    }
  });
  expect(used.size).toBe(FIGURE_1.length);
});

test('in three variables, denominators over the ring are powers of two', () => {
  holds(monomials(3, 14, 12), 200, (listed) => {
    for (const d of splittingOf(studyOf(listed), 'canonical')
      .resolution()
      .differentials.flat()
      .flatMap(({ values }) => values.map(denominator))) {
      expect(d & (d - 1n)).toBe(0n);
    }
  });
});

describe('hedges', () => {
  test("the paper's circuit, shrub and hedge rim", () => {
    const subject = studyOf([[1, 1, 1, 1, 1]]);
    const face = (letters) => faceOf([...letters].map((letter) => 'abcde'.indexOf(letter)));
    const chain = (terms) => new Map(Object.entries(terms).map(([letters, x]) => [face(letters), x]));
    const complex = subject.complexes.generatedBy('ab ac bc bd cd ce de'.split(' ').map(face), subject.budget);
    const [stakes, tree] = [[...'bcde'].map(face), ['ac', 'bc', 'bd', 'de'].map(face)];
    expect(circuit(subject, complex, tree, face('cd'))).toEqual(chain({ cd: 1, bc: 1, bd: -1 }));
    expect(shrub(subject, stakes, tree, face('b'))).toEqual(chain({ ac: 1, bc: -1 }));
    expect(hedgeRim(subject, complex, stakes, face('b'))).toEqual(chain({ a: 1 }));
  });

  test.each([
    ['the projective plane', []],
    ['the projective plane with one more triangle', [faceOf([0, 1, 2])]],
  ])('∂⁺ is the mean of the shrubs with the torsion weights, on %s', (_, extra) => {
    const subject = study(PLANE);
    const splitting = splittingOf(subject, 'canonical');
    const plane = subject.koszul([1, 1, 1, 1, 1, 1]);
    const complex = subject.complexes.generatedBy([...plane.facets, ...extra], subject.budget);
    const { stakeSets, shrubberies } = splitting.hedges({ complex }, 3);
    const [allStakes, allTrees] = [[...stakeSets.all()], [...shrubberies.all()]];
    const total = (choices) => choices.reduce((s, { weight }) => s + weight, 0n);
    expect([total(allStakes), total(allTrees)]).toEqual([stakeSets.delta, shrubberies.delta]);
    expect(complex.facets.length).toBe(10 + extra.length);
    if (extra.length > 0) expect(new Set(allTrees.map(({ weight }) => weight))).toEqual(new Set([1n, 4n]));
    const [stake] = complex.faces(2, subject.budget);
    const mean = new Map();
    for (const s of allStakes.filter(({ faces }) => faces.includes(stake))) {
      for (const t of allTrees) {
        const weight = ratio(s.weight * t.weight, stakeSets.delta * shrubberies.delta);
        for (const [face, x] of shrub(subject, s.faces, t.faces, stake))
          mean.set(face, QQ.add(mean.get(face) ?? 0, QQ.multiply(weight, x)));
      }
    }
    expect(new Map([...mean].filter(([, x]) => x !== 0))).toEqual(splitting.shrub({ complex }, chainOf(stake)));
    expect([...mean.keys()].every((face) => faceSize(face) === 3)).toBe(true);
  });
});

describe('limits and characteristics', () => {
  test('an entry past 100,000 digits is refused, while the resolution over the ring is not', () => {
    const subject = study('I = <xy, y^2000000000, z>');
    expect(() => sylvanMatrices(splittingOf(subject, 'canonical'))).toThrow(
      /111 ← \(1, 2000000000, 1\) has about 954,242,509 digits/,
    );
    expect(splittingOf(subject, 'canonical').resolution().differentials[1][0].values.map(scalarText)).toEqual([
      '-1',
      '1',
      '-1',
    ]);
  });

  test('an entry just inside the limit is exact', () => {
    const [{ entries }] = matricesBetween(
      splittingOf(study('I = <xy, y^200001, z>'), 'canonical'),
      [1, 1, 1],
      [1, 200001, 1],
    );
    expect(denominator(entries[1][0]) === 3n ** 200000n).toBe(true);
  });

  test('large exponents alone are no obstacle', () => {
    const subject = study('I = <x^1000000007, y^2000000011>');
    expect(sylvanMatrices(splittingOf(subject, 'canonical')).map(({ entries }) => entries)).toEqual([
      [[0, 1]],
      [[1, 0]],
    ]);
    expect(bettiNumbers(subject).length).toBe(2);
  });

  test('each form answers for its own denominators', () => {
    expect(() => matrix(RIDGE, '111', '131', 3)).toThrow('characteristic 3: 3 divides a denominator in 111 ← 131');
    expect(
      splittingOf(study(RIDGE, 3), 'canonical')
        .resolution()
        .modules.map(({ length }) => length),
    ).toEqual([3, 3, 1]);
    expect(() => splittingOf(study(GRID, 2), 'canonical').resolution()).toThrow(
      /characteristic 2: 2 divides a denominator in \d+ ← \d+/,
    );
    expect(() => splittingOf(study(PLANE, 2), 'canonical').resolution()).toThrow(
      'in degree 111111, F_2 has rank 1 over ZZ/2 but 0 over QQ',
    );
    expect(matrix(GRID, '111', '321', 7)).toEqual([['-2', '-2', '0']]);
  });
});
