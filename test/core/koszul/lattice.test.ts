import { expect, test } from 'vitest';
import { Lattice } from '../../../src-core/koszul/lattice';
import { box, GRID, study } from '../../support/ideals';

test('a lattice that starts afresh again and again gives each point its own degree and complex', () => {
  const subject = study(GRID);
  const lattice = new Lattice(subject, 10);
  const first = lattice.start([4, 4, 2]);
  const degrees = box([3, 3, 1]).map(([a, b, c]) => [a + 1, b, c + 1]);
  for (const degree of [...degrees, ...degrees]) {
    const start = lattice.start(degree);
    const below = degree.with(0, degree[0] - 1);
    expect([start.degree, lattice.step(start, 0).degree]).toEqual([degree, below]);
    expect(start.complex).toBe(subject.koszul(degree));
  }
  expect(lattice.start([4, 4, 2])).not.toBe(first);
});
