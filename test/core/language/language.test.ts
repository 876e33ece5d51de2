import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/language/analyse';
import { parse } from '../../../src-core/language/parse';
import { decode } from '../../../src-core/language/syntax/decode';
import { isError } from '../../../src-core/language/syntax/diagnostics';
import { locate } from '../../../src-core/language/syntax/positions';
import { Budget } from '../../../src-core/limits';
import { PLAIN, Speller, UNICODE } from '../../../src-core/render/words/spelling';
import { holds, monomials, studyOf } from '../../support/ideals';
import { errors, meaning, read } from './support';

describe('spellings', () => {
  test.each([
    ['I = <x^12*y, x**2 z, y^{3}·z¹², x^(4)×z>', 'QQ[x, y, z] x^12*y, x^2*z, y^3*z^12'],
    ['I = ⟨x_12, x_{1}^2, x₂³, x(3), x[4]x_5,⟩', 'QQ[x_1, x_2, x_3, x_4, x_5, x_12] x_12, x_1^2, x_2^3, x_3, x_4*x_5'],
    [
      'I = ideal(x_(1,2)*x[2,1], x(1)(1)^2, x^3_{1,2})',
      'QQ[x_(1,1), x_(1,2), x_(2,1)] x_(1,2)*x_(2,1), x_(1,1)^2, x_(1,2)^3',
    ],
    [
      'ring ZZ/7[a..c, x_1..x_2, t1..t2]; I = (ab2c, x_1x_2, t1t2, 14a, -3/2*c^2)',
      'ZZ/7[a, b, c, x_1, x_2, t1, t2] a*b^2*c, x_1*x_2, t1*t2, c^2',
    ],
    ['ring QQ[x_1, ..., x_3]\nI = ((x_1x_2)^2, x_3)', 'QQ[x_1, x_2, x_3] x_1^2*x_2^2, x_3'],
    ['ring QQ[a, ab, b]\nI = <aab, ba>', 'QQ[a, ab, b] a*ab, a*b'],
    ['x2y, yz3\nxz\n\ny12', 'QQ[x, y, z] x^2*y, y*z^3, x*z, y^12'],
    ['I = <x1x2, x10^2>', 'QQ[x1, x2, x10] x1*x2, x10^2'],
    ['I = <x2x3, y4>', 'QQ[x2, x3, y4] x2*x3, y4'],
    ['I =\n  <x*\n   y, # one\n  z -- two\n>// three', 'QQ[x, y, z] x*y, z'],
    ['ring QQ[x]\nI = <0>', 'QQ[x]'],
    ['ring QQ[x]\nI = <x, 1>', 'QQ[x] 1'],
    ['ring ℚ[ﬁ, 𝑥]\r𝐼 ＝ 〈ﬁ\u00a0𝑥^1\u200b2，−𝑥\u00ad^２０〉', 'QQ[fi, x] fi*x^12, x^20'],
    ['I = ((x_(1,2)y)^2*z)', 'QQ[x_(1,2), y, z] x_(1,2)^2*y^2*z'],
    ['I = (((x, y))^2)', 'QQ[x, y] x^2, x*y, y^2'],
    [`I = ${'('.repeat(200)}<x>${')'.repeat(200)}`, 'QQ[x] x'],
    ['I = <α²β, β^3>', 'QQ[α, β] α^2*β, β^3'],
  ])('%j', (text, expected) => expect(meaning(text)).toBe(expected));

  test.each([
    ['m^2 + <z>', 'x^2, x*y, y^2, z'],
    ['m * <z> & <x^2> : <x> + <y^5>', 'y^5, x*z'],
    ['<x^3*y> : <x> : <x>', 'x*y'],
    ['(m + <z>)^0', '1'],
    ['(m) *\n (z)', 'x*z, y*z'],
    ['radical(<x^2*y, z^3>) + dual(x*y, z)', 'x*y, z'],
    ['dual(m^2)', 'x^2*y, x*y^2'],
  ])('%j', (expression, expected) =>
    expect(meaning(`ring QQ[x, y, z]\nm = <x, y>\nJ = ${expression}`)).toBe(`QQ[x, y, z] ${expected}`),
  );

  test('questions take the nearest ideal above, or the one after "of"', () => {
    const { questions } = read(
      'I = <xy, z>\nJ = <x>\ndegree 321\nentry x*y <- (1, 1, 12) of I\nI = <y>; entry 010←110 of I',
    );
    expect(
      questions.map(({ definition, degrees }) => [
        definition.ideal.generators.length,
        definition.name,
        degrees.join(' '),
      ]),
    ).toEqual([
      [1, 'J', '3,2,1'],
      [2, 'I', '1,1,0 1,1,12'],
      [1, 'I', '0,1,0 1,1,0'],
    ]);
  });

  test('printing and then parsing returns the ideal', () => {
    const names = fc.constantFrom(
      ['x', 'y', 'z'],
      ['x1', 'x2', 'x10'],
      ['a_1', 'a_10', 'b'],
      ['alpha', 'β', 'ab'],
      ['x', 'x_1', 'x1'],
    );
    holds(
      fc.tuple(monomials(3, 1000, 8), names, fc.constantFrom(PLAIN, UNICODE), fc.constantFrom(0, 101)),
      200,
      ([listed, variables, style, characteristic]) => {
        const { generators } = studyOf(listed).ideal;
        const speller = new Speller({ variables, characteristic }, style);
        const text = `ring ${speller.ringName()}\nI = <${generators.map((g) => speller.monomial(g)).join(', ')}>`;
        expect(read(text).definitions[0].ideal).toEqual({ name: 'I', ring: { variables, characteristic }, generators });
      },
    );
  });
});

describe('errors name their cause and mark their place', () => {
  test.each([
    ['I = <x^2\n y>', 'missing-comma x^2'],
    ['x^2\ty^3', 'missing-comma y'],
    ['I = <x + y, z>', 'not-a-monomial +'],
    ['I = <x\n - y>', 'not-a-monomial -'],
    ['I = <x/y>', 'not-a-monomial /'],
    ['I = <x^-1>', 'bad-exponent -1'],
    ['I = <x⁻¹>', 'bad-exponent ⁻¹'],
    ['I = <x^1.5>', 'bad-exponent 1.5'],
    ['I = <x^n>', 'bad-exponent n'],
    ['I = <xⁿ>', 'syntax ⁿ'],
    ['I = <x^2^3>', 'bad-exponent ^'],
    ['I = <x^1,000>', 'bad-exponent 000'],
    ['I = <x 2>', 'syntax 2'],
    ['I = <x,, y>', 'syntax ,'],
    ['I = <x_a>', 'bad-index a'],
    ['I = <x, y', 'unclosed-bracket <'],
    ['I = x^2, y', 'syntax x^2'],
    ['I = xy, z', 'syntax xy'],
    ['I = <x2*y3>', 'ambiguous-name x2'],
    ['I = <x2, x3>', 'ambiguous-name x2', 'ambiguous-name x3'],
    ['I = <xyx, alpha, xÂ²>', 'ambiguous-name xyx', 'ambiguous-name alpha', 'ambiguous-name xÂ²'],
    ['ring QQ[x1..x9]\nI = <x10>', 'unknown-variable x10'],
    ['ring QQ[x]\nI = <x2^3>', 'bad-exponent x2^3'],
    ['ring ZZ/6[x]\nI = <y>', 'bad-field 6'],
    ['ring HH[x]', 'bad-field HH'],
    ['ring QQ[e..a]', 'bad-range e..a'],
    ['ring QQ[a, a]', 'repeated-variable a'],
    ['ring ZZ/3[x]\nI = <1/3*x>', 'bad-coefficient 1/3'],
    ['ring QQ[x]\nx = <x>', 'name-clash x'],
    ['m = <x>\nJ = <m*y>', 'name-clash m'],
    ['o2 = ideal (x*y)', 'reserved-name o2'],
    ['I = ideal (x y, y*z , x*z)', 'damaged-notation ideal (x y, y*z , x*z)'],
    ['12\nx*y', 'syntax 12'],
    ['1,0,1\n0,1,1', 'syntax 1'],
    ['I = <x_1,2, y>', 'bad-exponent 2'],
    ['I = <x¹,000>', 'bad-exponent 000'],
    ['I = <x, and z>', 'ambiguous-name and'],
    ['I = <x>; degree 99999999999999999', 'past-limit 99999999999999999'],
    ['I = <x> + K', 'unknown-ideal K'],
    ['I = kernel(<x>)', 'unknown-function kernel'],
    ['ring QQ[x]\nI = <x>\nring QQ[y]\nJ = I + <y>', 'different-rings <y>'],
    ['I = <xy>\ndegree 123', 'bad-degree 123'],
    ['degree 12', 'unknown-ideal degree 12'],
    ['I = <x>\ny^2', 'syntax y'],
    ['My notes\nI = <x>', 'syntax My notes'],
    ['I = <x^9007199254740992>', 'past-limit 9007199254740992'],
    ['I = <x^9007199254740991*x>', 'past-limit x'],
    ['I = <x^4503599627370496>^2', 'past-limit <x^4503599627370496>^2'],
    ['I = <x, y>^1000000', 'past-limit <x, y>^1000000'],
    ['I = <xy, y^2>^900000', 'past-limit <xy, y^2>^900000'],
    ['ring QQ[x_1..x_99999999999]', 'past-limit x_1..x_99999999999'],
    [`I = ${'('.repeat(201)}<x>${')'.repeat(201)}`, 'past-limit ('],
  ])('%j', (text, ...expected) => expect(errors(text)).toEqual(expected));

  test.each(['A = <x^, y', 'A = (<x> + ', 'A = <x*', 'A = <x_{1', 'entry 11 <-', 'A = ((x, y) & (', '> ) ?'])(
    '%j leaves the other ideals working',
    (line) => {
      const { definitions } = read(`ring QQ[x, y]\nI = <x>\n${line}\nJ = <y>\nK = I * J`);
      expect(definitions.filter(({ ideal }) => ideal).map(({ name }) => name)).toEqual(['I', 'J', 'K']);
    },
  );

  test('a list past the limit on generators is refused once', () => {
    expect(parse(`I = <${'x,'.repeat(1_000_000)}>`).diagnostics).toEqual([]);
    expect(parse(`I = <${'x,'.repeat(1_000_003)}>`).diagnostics.map(({ code }) => code)).toEqual(['past-limit']);
  });

  test('positions count as an editor does', () => {
    const text = '# 𝑥\r\nI = <𝑥,\r 𝑥𝑦, 𝑥>';
    expect(locate(text, read(text).diagnostics).map(({ code, line, column }) => [code, line, column])).toEqual([
      ['non-minimal-generator', 3, 2],
      ['duplicate-generator', 3, 8],
    ]);
  });
});

test('no text makes the parser throw, and an ideal is missing only where there is an error', () => {
  const piece = fc.constantFrom(
    ...'for in k table == cycle( saturate( edgeIdeal( graph6( " % ring QQ ZZ/ ideal degree entry of dual I J x y2 _ ^ ** * + - & : , ; = < > ( ) [ ] { } .. <- 0 1 12 ² ₁ # 𝑥 \ud835'.split(
      ' ',
    ),
    ' ',
    '\n',
    'I = <x, y>\n',
  );
  holds(
    fc.oneof(
      fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join('')),
      fc.string({ unit: 'binary' }),
    ),
    5000,
    (text) => {
      const { definitions, diagnostics } = analyse(parse(text), { budget: new Budget(0.001) });
      for (const { start, end } of diagnostics) expect(0 <= start && start <= end && end <= text.length).toBe(true);
      if (!diagnostics.some(isError)) expect(definitions.every(({ ideal }) => ideal)).toBe(true);
    },
  );
});

test('the short cut for plain monomials reads what the tokens do', () => {
  const piece = fc.constantFrom(
    ...'x y Z x_1 x_0 x_01 ^2 ^0 ^999999999999999 ^9007199254740993 * * * , , , ** _ ^ 3'.split(' '),
    ' ',
    '\n',
  );
  const meant = (text) =>
    JSON.stringify(parse(text).statements) +
    JSON.stringify(parse(text).diagnostics.map(({ code, start }) => [code, start]));
  holds(fc.array(piece, { maxLength: 14, size: 'max' }), 5000, (pieces) => {
    // A full-width comma means a comma, and is not plain.
    const text = `I = <${pieces.join('')}>`;
    if (!/\d,\d/.test(text)) expect(meant(text)).toBe(meant(text.replaceAll(',', '，')));
  });
});

test('files decode to the same text however they were saved', () => {
  const text = '# Idéal – “x”\nI = <x²>';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const utf32 = Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer);
  const legacy = Buffer.from(text.replace('–', '\x96').replace('“', '\x93').replace('”', '\x94'), 'latin1');
  const saved = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    utf16,
    utf16.subarray(2),
    Buffer.from(utf16).swap16(),
    utf32,
    legacy,
  ];
  expect(saved.map(decode)).toEqual(saved.map(() => text));
});
