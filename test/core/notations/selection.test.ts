import { expect, test } from 'vitest';
import { readSelection } from '../../../src-core/notations/selection';
import { meaning } from '../language/support';

/** The selection is between ‹ and ›, and the cursor at ‸. */
function selected(extension, marked) {
  const [start, last] = [marked.search(/[‹‸]/), marked.indexOf('›')];
  const found = readSelection(marked.replace(/[‹›‸]/g, ''), start, last < 0 ? start : last - 1, extension);
  return found.damage ?? meaning(found.text);
}

const PAPER = String.raw`\documentclass{article} % costs 5$
\begin{document}
Let $K = \mathbb{F}_2$ and $S = K[a,b,c]$. The radical of an ideal $I \subset S$ is well known.

\begin{example}
Consider $I = (u, c^2)$, where $u = ab$, and its square
\[ J = I^2. \]
It is not the dual of $(a, b^3)$.
\end{example}
Now let $R = \mathbb{F}_3[x_1,\dots,x_n]$, and $L = (x_1x_2)$.
`;

test.each([
  ['m2', 'S = ZZ/2[a,b]\nI = ideal(a^2,\n  ‸b)\nJ = I^2\nT = QQ[t]', 'ZZ/2[a, b] a^2, b'],
  ['m2', 'S = QQ[a,b]; I = ideal a; J = ideal b\nK = ‸I + J', 'QQ[a, b] a'],
  ['m2', 'S = QQ[a,b]; I = ideal a; J = ideal b\nK‸ = I + J', 'QQ[a, b] a, b'],
  ['m2', 'S = QQ[a,b]; I = ideal a\nregularity(‹I^3›)\nI = ideal b', 'QQ[a, b] a^3'],
  ['m2', 'S = QQ[a,b]\nI = ideal(‹a^2, a*b›, b^3)', 'QQ[a, b] a^2, a*b'],
  ['m2', 'S = QQ[a,b]\nJ = ideal b\n‹I = ideal a\nI = I*J›\nI = J', 'QQ[a, b] a*b'],
  ['m2', 'S = QQ[a,b]\nI = ideal a\nJ = tw‸ist I', '“twist” is not read'],
  ['m2', '-- nothing ‸yet', 'no ideal'],
  ['sing', 'ring r = 3,(x,y),dp;\nideal I = x2,\n ‸y3;\nideal J = x;', 'ZZ/3[x, y] x^2, y^3'],
  ['sage', 'R.<x,y> = GF(5)[]\nI = R.ideal(x‸^2)\nJ = R.ideal(y)', 'ZZ/5[x, y] x^2'],
  ['tex', PAPER.replace('(u,', '(‸u,'), 'ZZ/2[a, b, c] a*b, c^2'],
  ['tex', PAPER.replace('I^2', 'I^‸2'), 'ZZ/2[a, b, c] a^2*b^2, a*b*c^2, c^4'],
  ['tex', PAPER.replace('(a, b^3)', '‹(a, b^3)›'), 'ZZ/2[a, b, c] a, b^3'],
  ['tex', PAPER.replace('x_1x_2', 'x_1‸x_2'), 'ZZ/3[x_1, x_2] x_1*x_2'],
  ['tex', PAPER.replace('well', 'we‸ll'), 'no ideal at the cursor'],
  ['md', 'Take R = ZZ/2[x,y,z] and\nthen ‹ideal(x^2, y)› fails.', 'ZZ/2[x, y, z] x^2, y'],
  ['txt', 'Notes\n‸x^2*y, y^3\n', 'QQ[x, y] x^2*y, y^3'],
])('in a .%s file: %j', (extension, marked, expected) => {
  if (/^(QQ|ZZ)/.test(expected)) expect(selected(extension, marked)).toBe(expected);
  else expect(selected(extension, marked)).toContain(expected);
});
