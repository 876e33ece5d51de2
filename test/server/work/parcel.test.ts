import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atOnce, packed, packedSyzygies, unpackedSyzygies, unpacking } from '../../../server/work/parcel';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { holds, PLANE, study } from '../../support/ideals';

const sent = (message) => atOnce(unpacking(structuredClone(packed(message))));
const long = (...last) => [...Array.from({ length: 300 }, (_, k) => [k, 0]), ...last];

test('degrees arrive as they left, up to the largest exponent and in 200 variables', () => {
  const exponent = fc.oneof(fc.constantFrom(0, 127, 128, 2 ** 31, 2 ** 53 - 1), fc.maxSafeNat());
  const degrees = fc.constantFrom(0, 1, 200).chain((n) => fc.array(fc.array(exponent, { minLength: n, maxLength: n })));
  holds(degrees, 30, (some) => {
    const message = { values: new Map([['I', { generators: Array(200).fill(some).flat() }]]) };
    expect(sent(message)).toEqual(message);
  });
});

test.each([[[1]], [[-1, 0]], [[0.5, 0]], [['1', 0]], [null], [[[1], 0]]])(
  'a list that ends in %j is left as it is',
  (last) => {
    expect(packed(long(last))).toEqual(long(last));
  },
);

test('a large list is unpacked in many steps', () => {
  const degrees = Array(30_000).fill(Array(100).fill(0));
  expect([...unpacking(packed(degrees))].length).toBeGreaterThan(4);
});

test('the Betti numbers arrive with their ranks', () => {
  const betti = bettiNumbers(study(PLANE, 2));
  expect(unpackedSyzygies(packedSyzygies(betti))).toEqual(betti.slice(1));
});
