import { expect, test } from 'vitest';
import { lcm, offset, support } from '../../../src-core/ideal/degree';
import { splittingOf } from '../../../src-core/kinds';
import { buchbergerGraph, genericity } from '../../../src-core/koszul/genericity';
import { Budget } from '../../../src-core/limits';
import { fixedRule } from '../../../src-core/sylvan/fixed-rule';
import { planarGraph } from '../../../src-core/sylvan/planar';
import { holds, monomials, study, studyOf } from '../../support/ideals';

const strictly = (g, m) => g.every((e, k) => (m[k] === 0 ? e === 0 : e < m[k]));
const pairs = (generators) => generators.flatMap((_, s) => generators.flatMap((_, t) => (s < t ? [[s, t]] : [])));
const untied = (listed) => listed.map((g, index) => g.map((e) => (e === 0 ? 0 : e * 100 + index)));

test('the pair that breaks genericity is named', () => {
  expect(genericity(study('I = <x^2y, xy^2z, yz^2>')).notGeneric).toEqual({ pair: [0, 2], variable: 1 });
  expect(genericity(study('I = <x^2z^2, y^2z^2, xyz>'))).toEqual({ notStronglyGeneric: { pair: [0, 1], variable: 2 } });
  expect(genericity(study('I = <x^2, xy, y^2>'))).toEqual({});
});

test('a tie costs one divisor of its lcm, however many it has', () => {
  const subject = study(
    'ring QQ[x,y,z]\nI = <z*x^(2*i)*y^(800-2*i) for i in 0..400> + <x^(2*i+1)*y^(799-2*i) for i in 0..399>',
  );
  subject.budget = new Budget(0.005);
  expect(Object.keys(genericity(subject))).toEqual(['notStronglyGeneric']);
});

test.each([2, 3, 4])('the Buchberger graph is that of the definition, in %i variables', (n) => {
  holds(monomials(n, 6, 14), 300, (listed) => {
    const subject = studyOf(listed);
    const { generators } = subject.ideal;
    const edges = pairs(generators).filter(
      ([s, t]) => !generators.some((g) => strictly(g, lcm(generators[s], generators[t]))),
    );
    expect(buchbergerGraph(subject)).toEqual(edges);
  });
});

test('for a strongly generic ideal the Buchberger graph is the planar graph', () => {
  holds(monomials(3, 12, 16).map(untied), 200, (listed) => {
    const subject = studyOf(listed);
    const place = (path) => subject.ideal.generators.findIndex((g) => g.join() === path.at(-1).join());
    const edges = planarGraph(fixedRule(subject)).map((edge) => edge.map(place).sort((s, t) => s - t));
    expect(genericity(subject)).toEqual({});
    expect(edges.sort((a, b) => a[0] - b[0] || a[1] - b[1])).toEqual(buchbergerGraph(subject));
  });
});

test("Painter's criterion: an artinian ideal is generic exactly when the last matrix has three pure powers in each column", () => {
  const seen = new Set();
  holds(monomials(3, 9, 7), 600, (listed) => {
    const subject = studyOf([...listed.filter((g) => support(g).length > 0), [14, 0, 0], [0, 14, 0], [0, 0, 14]]);
    const { modules, differentials } = splittingOf(subject, 'noncanonical').resolution();
    const isPure = (row, c) => support(offset(modules[1][row].degree, modules[2][c].degree)).length === 1;
    const painter = differentials[1].every(
      ({ indices }, c) => indices.length === 3 && indices.every((row) => isPure(row, c)),
    );
    expect(painter).toBe(genericity(subject).notGeneric === undefined);
    seen.add(painter);
  });
  expect(seen.size).toBe(2);
});
