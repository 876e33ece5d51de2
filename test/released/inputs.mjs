// What a release is asked. A record holds its own inputs, so a change here affects only later records.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

/** Texts whose meaning a new word or a new rule could change. */
export const SPELLINGS = [
  'table = <x^2>\ncycle = <y>\njoin = table + cycle\nstakes = (join)',
  'ring QQ[f, o, r]\nI = <for, f^2 or, r^3>',
  'I = <x for, y in>',
  'ring QQ[p, a, t, h_5]\npath(5)',
  'ring QQ[c, y, l, e_5]\nI = (cycle(5))',
  'ring QQ[table, k]\ntable k^2',
  'table',
  'I = <x, y>\nJ = I^(2)',
  'I = <x, y>\nJ = I^{2}^2',
  'I = <x(1)(2)^(3), x[2,1]y, x_{1,2}^{4}>',
  'x2y, yz3\nxz',
  'I = <x1x2, x10^2>',
  'I = ⟨x²y, y₁³, −3/2·z⟩',
  'ring ZZ/3[a..d]\nI = (3a, b c, (c d)^2,)',
  'A = <x^2, y>\nB = <z>\nC = dual(A * B) : radical(A) & A + B^2',
  'dual = <x>\nradical = dual + <y>\nJ = dual(radical)',
  'I = dual(x*y, z)',
  'I = radical(x^2*y)',
  'I = dual(1)',
  'ring QQ[x]\nI = <x>\nring QQ[x]\nJ = I^2 + <x^5>',
  'ring QQ[x, y]\nI = <>\nJ = I^0',
  'I = <x, x*y, x>\ndegree 11\nentry 10 <- 11',
  'R = ZZ/5[a..c]\nI = monomialIdeal(a^2, b*c)\nJ = I^2\nres J',
  '             3    2\no2 = ideal (a b, c )',
  'ring r = 7,(x,y),dp;\nideal I = x2y, y3;',
  'Let $I = \\langle x^2y, z \\rangle \\subset k[x,y,z]$.',
  'I = <x + y>',
  'I = <x2*y3>',
  'I = <x, y>^1000000',
  'I = <x> + J',
  '',
  'n = <x, y>\nclaim = n^2\ncomplex = claim + n\nreg = (complex)',
  'ring QQ[i, f, n, o, t]\nI = <if, not, i n>',
  'I(G) = <x*y>',
  'I = (1)',
  '(2)',
  '<x,y>==<y,x>',
  'I = <x_i^2 for i in 1..3> // 2',
  'I = <x_(-i%3+1)^(2i-1)*y_(i,2*i) for i in 1..3>',
  'Q = <x_i*x_j^(j-i) for i in 1..5 for j in i+2..5>',
  'I = <x_i for i in 3..2>',
  'm = <x_1..x_4>\nI = m^[2] + x_1*m',
  'I = <a..d>^2 : a',
  'ring GF(9)[x_(1,1)..x_(2,2), t1..t2, α..γ]\nI = <x_(1,2)t2, αβ^2>',
  'ring ZZ/2\nI = cycle(4) & <x_5>',
  'ring QQ[a..e]\nD = stanleyReisner({a, b, c}, c*d, {4..5})',
  'H = edgeIdeal({i, i + 2} for i in 0..4)\nJ = complement(H)',
  'I = saturate(<x^2, x*y>)\nJ = polarize(integralClosure(<x^3, y^2>))',
  'ring QQ[x, y, z]\nI = borel(<y*z>) + randomIdeal(3, 4, 1)',
  'I = intersect(<x, y>, <y, z>, dual(<x^2, x*y>, (2, 2, 0)))',
  'I = coverIdeal(graph6("Dhc")) * complete(2, 3)',
  'symbolicPower(cycle(3), 2) == cycle(3)^2',
  'I = <xy, xz, yz>\nshrubbery 111: x\nstakes 111: 1\njoin 110, 101',
  'I = <x, y>\njoin 10, 11',
  'I = cycle(2)',
  'I = radicle(<x>)',
  'sage: S.<a,b,c> = PolynomialRing(GF(3), 3)\nsage: I = S.ideal(a^3*b, b^11)',
  'S, t = polynomial_ring(GF(3), :t => 0:1)\nI = ideal([t[1]^2])',
  'Use S ::= Q[a,b,c], Lex;\nI := Ideal(a^3b, b^11);',
  'S<a,b,c> := PolynomialRing(Rationals(), 3);\nI := ideal<S | S.1^3*b, b^11>;',
  'needsPackage "EdgeIdeals"\nS = QQ[x_1..x_5]\nI = edgeIdeal cycle S\nres I^2',
  'S = QQ[x_1..x_4]\nI = ideal apply(3, i -> x_(i+1)*x_(i+2))',
  '2 2\n3 1\n0 11\na b\n',
];

/** Texts for `sylvan table`, each with the flags that it needs. */
export const TABLES = [
  ['table cycle(n)^k for n in 3..5 for k in 1..2', ''],
  ['ring ZZ/2\ntable <x_i*x_(i+1)^depth for i in 1..n> for n in 0..2 for depth in 1..2', ''],
  ['A = <x^2, x*y>\nB = path(4)', ''],
  ['A = <x^2, x*y>\nB = path(4)', ' --ideal A --char 3 --jobs 1'],
  ['>>graph6<<Dhc\n\n@\nC~\n', ' --graph6'],
];

export const ON_TABLES = ['table', 'table --json', 'table --format csv', 'table --format csv --no-header'];

/** Filters of the panel, for the rows of the first of those tables. */
export const FILTERS = [
  'reg > 2k - 1, not CM',
  'cm',
  '!linear and n % 2 = 1',
  'betti >= 20',
  'pd+depth == vars, Gor != 0',
];

/** Each row: the number of variables, the total degree of most generators, how many are listed, and how many ideals. */
const SHAPES = [
  [1, 4, 2, 1],
  [2, 7, 5, 2],
  [3, 5, 7, 6],
  [3, 11, 12, 4],
  [4, 3, 6, 5],
  [4, 6, 5, 2],
  [5, 3, 6, 3],
  [6, 2, 7, 2],
];

function seeded([n, degree, count, numRuns], seed) {
  const monomial = fc.array(fc.nat(n - 1), { minLength: degree, maxLength: degree + 1 });
  const names = [...'abcdef'.slice(0, n)];
  const lists = fc.sample(fc.noBias(fc.array(monomial, { minLength: count, maxLength: count })), { seed, numRuns });
  const spelled = (factors) => names.map((name, k) => `${name}^${factors.filter((v) => v === k).length}`).join('*');
  return lists.map((list) => `ring QQ[${names.join(', ')}]\nI = <${list.map(spelled).join(', ')}>\n`);
}

export function examplesOf(checkout) {
  const folder = join(checkout, 'examples');
  return readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
}

export const SEEDED = SHAPES.flatMap(seeded);

export const ON_EVERY_IDEAL = [
  'betti --json',
  'matrices --json',
  'matrices --noncanonical --json',
  'resolve --verify --json',
  'resolve --char 3 --json',
  'resolve --noncanonical --json',
  'resolve --noncanonical --char 2 --json',
  'decompose --json',
  'graphs --json',
];

export const ON_EXAMPLES = [
  'check',
  'check --json',
  'betti',
  'betti --quotient --char 2',
  'betti --format latex --standalone',
  'betti --format macaulay2',
  'resolve --orientation paper',
  'resolve --char 2',
  'resolve --format macaulay2',
  'resolve --ideal I --budget 0.0000001',
  'draw',
  'draw --format tikz --standalone --no-labels --graph both',
  'betti --format plain',
  'betti --monomials',
  'decompose',
  'decompose --format latex',
  'graphs',
  'draw --picture slices --slice 1',
  'draw --picture graph',
  'draw --picture complex',
  'draw --picture table --quotient',
  'draw --picture degrees --noncanonical',
  'page',
];

export const ON_SMALL_EXAMPLES = [
  'matrices',
  'matrices --format latex',
  'matrices --format macaulay2',
  'resolve --format latex',
  'draw --axes z,x,y',
  'explain --to 111 --from 321 --fences 2',
  'explain --to 11 --from 321',
  'betti --char 4',
  'draw --components',
  'resolve --noncanonical --monomials',
  'explain --to xyz --from x^3y^2z --noncanonical --fences 1',
];
