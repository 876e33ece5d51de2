import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNotation } from '../../../src-core/notations';
import { seeded } from '../../support/ideals';
import { READ, REFUSED } from './samples';
import { generators, refusal } from './support';

const TEXTS = [...Object.values(READ).flat(), ...REFUSED].map(([text]) => text);

describe('any text', () => {
  const spliced = fc
    .tuple(
      fc.constantFrom(...TEXTS),
      fc.constantFrom(...TEXTS),
      fc.array(fc.nat(120), { minLength: 4, maxLength: 4 }),
      fc.string({ maxLength: 2 }),
    )
    .map(
      ([a, b, [cut, gap, from, length], junk]) =>
        a.slice(0, cut) + junk + b.substr(from, length % 20) + a.slice(cut + (gap % 4)),
    );

  test('gets a verdict that points into it, or none', () => {
    const property = fc.property(fc.oneof(spliced, fc.string({ unit: 'binary' })), (text) => {
      const verdict = readNotation(text);
      const offsets = !verdict
        ? []
        : verdict.kind === 'damaged'
          ? [verdict.offset]
          : verdict.origins.map(({ source }) => source);
      return offsets.every((offset) => offset >= 0 && offset < text.length);
    });
    fc.assert(property, seeded(2000));
  });

  test.each(['(', '-', 'ideal ', 'ZZ/', 'P:'])('that nests %j deeply is refused', (opening) => {
    expect(refusal(`S = QQ[a]; P = ideal a\n${opening.repeat(50_000).replaceAll('--', '- ')}`)).toMatch(/nesting/);
  });

  test('that doubles a list again and again is refused', () => {
    expect(refusal(`S = QQ[a]; L = {a}\n${'L = {L, L}\n'.repeat(80)}ideal L`)).toMatch(/limit/);
  });
});

describe('an .ideal file', () => {
  const line = fc.constantFrom(
    'I = <x^2*y, y^3>',
    'J = ⟨x²y, z₁⟩ & (x, y)^2 : I',
    'K = ideal(x y, x_{1}^{2}, x(2), x[3]);',
    'm = (\n  x,\n  1\n)',
    'I = radical(I) + dual(J)',
    'ring QQ[x, y, z]',
    'ring ZZ/2[a..e]',
    'x2y, yz3',
    'x^2*y',
    'degree 321',
    'entry 111 <- 321 of I',
  );
  const comment = fc
    .tuple(fc.constantFrom('# ', '-- ', '// '), fc.constantFrom(...TEXTS))
    .map(([mark, text]) => text.replace(/^/gm, mark));

  test('is declined, also half-typed and with other systems in its comments', () => {
    const property = fc.property(
      fc.array(fc.oneof(line, comment), { maxLength: 6 }),
      line,
      fc.nat(40),
      (rows, last, typed) => {
        expect(readNotation([...rows, last.slice(0, typed)].join('\n'))).toBeUndefined();
      },
    );
    fc.assert(property, seeded(2000));
  });
});

describe('Macaulay2’s two rows', () => {
  const exponents = fc.array(fc.integer({ min: 2, max: 120 }), { minLength: 3, maxLength: 3 });

  function printed(powers) {
    const blank = powers.map((exponent) => ' '.repeat(String(exponent).length));
    return [
      `             ${powers[0]} ${powers[1]}   ${powers[2]}`,
      `o2 = ideal (a${blank[0]}b${blank[1]}, c${blank[2]})`,
    ];
  }

  test('are read when they line up, and refused at any other shift', () => {
    const property = fc.property(exponents, fc.integer({ min: -13, max: 13 }), (powers, shift) => {
      const [above, baseline] = printed(powers);
      const text = `${shift < 0 ? above.slice(-shift) : ' '.repeat(shift) + above}\n${baseline}`;
      if (shift !== 0) refusal(text);
      else expect(generators(text)).toEqual([`a^${powers[0]}*b^${powers[1]}`, `c^${powers[2]}`]);
    });
    fc.assert(property, seeded(500));
  });
});
