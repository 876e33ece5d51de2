import { expect, test } from 'vitest';
import { isBelow } from '../../../src-core/ideal/degree';
import { KINDS } from '../../../src-core/kinds';
import { certify } from '../../../src-core/sylvan/certificate';
import { reducedResolution } from '../../../src-core/sylvan/characteristic';
import { GRID, holds, monomials, study, studyOf } from '../../support/ideals';

/** A change in the last map leaves the other maps composing to zero with it. */
function withLastColumn(resolution, c, column) {
  const { differentials } = resolution;
  return { ...resolution, differentials: differentials.with(-1, differentials.at(-1).with(c, column)) };
}

test('the certificate rejects a column that is a monomial times one of lower degree', () => {
  let tried = 0;
  holds(monomials(4, 4, 7), 200, (listed) => {
    const subject = studyOf(listed);
    const resolution = KINDS.noncanonical.resolution(subject);
    const last = resolution.modules.at(-1);
    last.forEach(({ degree }, c) => {
      const lower = last.findIndex((other) => isBelow(other.degree, degree));
      if (lower < 0) return;
      tried++;
      const damaged = withLastColumn(resolution, c, resolution.differentials.at(-1)[lower]);
      expect(certify(subject, damaged)).toContain('depend on the others');
    });
  });
  expect(tried).toBeGreaterThan(0);
});

test.each([
  ['I = <a, b, c, d>', 5],
  ['I = <x, y, z>', 3],
  [GRID.replaceAll('z', 'zw'), 7],
])('a resolution of %s over QQ with a column that vanishes modulo %i is not reduced', (text, p) => {
  const rational = KINDS.canonical.resolution(study(text));
  const { indices, values } = rational.differentials.at(-1)[0];
  const { field } = study(text);
  const scaled = withLastColumn(rational, 0, { indices, values: values.map((x) => field.multiply(p, x)) });
  expect(certify(study(text), scaled)).toBeUndefined();
  expect(certify(study(text, p), reducedResolution(study(text, p), rational))).toBeUndefined();
  expect(() => reducedResolution(study(text, p), scaled)).toThrow('its reduction from QQ is no resolution');
});
