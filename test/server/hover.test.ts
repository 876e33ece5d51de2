import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServer, VS_CODE } from '../support/editor';
import { GRID, PLANE, RIDGE } from '../support/ideals';

let plain, rich;
beforeAll(async () => ([plain, rich] = await Promise.all([startServer(), startServer(VS_CODE)])));
afterAll(() => [plain, rich].forEach((server) => server.stop()));

const hover = async (marked, server = plain) => (await (await server.open(marked)).ask('hover'))?.contents.value;
const lenses = async (text, server = plain) =>
  (await (await server.open(text)).ask('codeLens')).map(
    ({ range, command }) => `${range.start.line}: ${command.title}`,
  );

test('a first syzygy, for a client with no pictures', async () => {
  expect(await hover(`${GRID}\ndegree 3‸21`)).toMatchInlineSnapshot(`
    "321 = x³y²z: first syzygy of I; H̃₀ has rank 1

    y ●───● x

        ● z

    Edge and vertex: the Koszul complex has the edge xy and the vertex z.

    Out of it: F₀ ← F₁          Into it: F₁ ← F₂
                    x    y  z                   xy  xz    yz
    301 ← 321  ∅  1/4  1/4  0   321 ← 331  x  −2/3   0  −1/3
    111 ← 321  ∅  5/8  5/8  0              y   1/3   0  −1/3
    021 ← 321  ∅  1/8  1/8  0              z   1/3   0   2/3
    320 ← 321  ∅    0    0  1"
  `);
});

test('a generator, with the entries into it', async () => {
  expect(await hover('I = <x‸y, y^3, z>')).toMatchInlineSnapshot(`
    "110 = xy: minimal generator of I; H̃₋₁ has rank 1

    y ·   · x

        · z

    Empty face only: the Koszul complex has just the face ∅.

    Into it: F₀ ← F₁
                  x  y
    110 ← 130  ∅  0  1
                  x  y  z
    110 ← 111  ∅  0  0  1"
  `);
});

test('a degree in six variables', async () => {
  expect(await hover(`${PLANE.replace('QQ', 'ZZ/2')}\ndegree ‸abcdef`)).toMatchInlineSnapshot(`
    "abcdef: second syzygy and third syzygy of I; H̃₁ has rank 1 and H̃₂ has rank 1

    6 vertices, 10 facets, dimension 2: the Koszul complex has the triangles abd, abf, acd, ace, aef, bce, bcf, bde, cdf, def.

    The canonical sylvan resolution does not exist in characteristic 2: in degree abcdef, F_2 has rank 1 over ZZ/2 but 0 over QQ."
  `);
});

test('degrees that are no Betti degrees, an ideal, and nothing', async () => {
  expect(await hover(`${GRID}\ndegree ‸100`)).toMatch(/not a Betti degree[^]*Void: the Koszul complex has no face/);
  expect(await hover('I = <x, ‸x*y>')).toMatch(/One vertex: the Koszul complex has the vertex y/);
  expect(await hover(`‸${GRID}`)).toContain('total: 5 5 1');
  expect(await hover(`${GRID} # x‸y`)).toBeUndefined();
});

test('an entry past the limit is named, and the rest is shown', async () => {
  const text = await hover('I = <xy, y^2000000000, z>\ndegree ‸111');
  expect(text).toMatch(/past the limit of 100,000 digits/);
  expect(text).toMatch(/\(0, 0, 1\) ← \(1, 1, 1\) +∅ +1 +1 +0/);
});

test("the picture has the theme's colours, and text from the file stays text", async () => {
  const picture = async () => {
    const markdown = await hover('I__a_ = <x_1*x_2, x_3>\ndegree ‸111', rich);
    expect(markdown).toContain('I\\_\\_a\\_');
    return Buffer.from(/base64,([^)]+)/.exec(markdown)[1], 'base64').toString();
  };
  expect(await picture()).toContain('stroke="#000000"');
  await rich.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { sylvan: { theme: 'dark' } },
  });
  expect(await picture()).toContain('stroke="#e4e4e4"');
});

test('lenses over an ideal, a degree and an entry', async () => {
  expect(await lenses(`${GRID}\ndegree 321\nentry 111 <- 321\nentry 111 <- 331\nJ = <x +`)).toMatchInlineSnapshot(`
    [
      "0: Betti numbers 5 5 1",
      "0: Open resolution",
      "0: Show staircase",
      "1: edge and vertex · first syzygy",
      "2: x: 5/8, y: 5/8, z: 0",
      "3: There is no sylvan matrix 111 ← 331: 331 is in F_2, and 111 is not in the module before it.",
    ]
  `);
});

test('a lens says when the Betti numbers depend on the characteristic', async () => {
  expect(await lenses(PLANE)).toEqual([
    '1: Betti numbers 10 15 6',
    '1: Open resolution',
    '1: Show complex',
    '1: They depend on the characteristic: larger in 2',
  ]);
});

test("the paper's orientation gives the paper's signs", async () => {
  const server = await startServer({ initializationOptions: { orientation: 'paper' } });
  expect((await lenses(`${RIDGE}\nentry 111 <- 131`, server)).at(-1)).toBe(
    '1: columns zy, yx, xz · x: 4/9, 5/9, 0 · y: 1/9, −1/9, 0 · z: −5/9, −4/9, 0',
  );
  server.stop();
});

test('a function has its definition', async () => {
  expect(await hover('I = <x^2>\nJ = I + rad‸ical(I)')).toMatch(/^radical\(I\): The radical/);
});

test('a computed ideal has its first generators, its facts and its primes', async () => {
  const text = await hover('‸I = cycle(5)^3');
  expect(text).toMatch(/^Betti table of I = <x₁³x₂³, .*… 27 more>/);
  expect(text).toContain('S/I is not Cohen–Macaulay, and so not Gorenstein. It has dimension 2 and multiplicity 50.');
  expect(text).toContain('I has projective dimension 4, regularity 6 and depth 1.');
  expect(text).toContain('and <x₁, x₂, x₃, x₄, x₅> (embedded).');
  expect(await hover('cy‸cle(4)')).toMatch(/^cycle\(n\)[^]*total: 4 4 1/);
});

test('lenses over a computed ideal, comparisons and a table', async () => {
  const text = 'G = cycle(4)\nG == complete(2, 2)\nG^2 == G\nG == dual(dual(G))\ntable G^k for k in 1..3';
  expect(await lenses(text)).toEqual([
    '0: 4 generators',
    '0: Betti numbers 4 4 1',
    '0: Open resolution',
    '0: Show graph',
    '1: Not equal, and neither holds the other: x₁x₂ is in G only, and x₁x₃ is in complete(2, 2) only',
    '2: Not equal: G holds G^2, and x₁x₂ is in G only',
    '3: Equal',
    '4: Open the table of 3 rows',
  ]);
});
