/** How far regularity and depth reach, on random graphs with five edges for each two vertices. */
import { readFileSync, writeFileSync } from 'node:fs';
import { idealFile, randomSquarefree } from './inputs';
import { figure, row, scratch, table, timeCommand } from './measure';
import { fastestWay, WAYS } from './peer-programs';

export const sparseGraph = (n) => randomSquarefree(2.5 * n, 2, n);

const PEER_REACH = 20;
const peerRuns = new Map();

/** A peer reads both numbers from the Betti table. Past its reach it is timed on the largest graph within it, and checks nothing. */
async function peer(generators, p) {
  const n = generators[0].length;
  if (n > PEER_REACH) return { ...(await peer(sparseGraph(PEER_REACH), p)), result: undefined };
  if (!peerRuns.has(n)) peerRuns.set(n, await fastestWay(WAYS.betti, generators, p));
  const cells = peerRuns.get(n).result.map((line) => line.split(' ').map(Number));
  const [reg, pd] = [cells.map(([, i, j]) => j - i), cells.map(([, i]) => i + 1)].map((all) => Math.max(...all));
  return { ...peerRuns.get(n), result: [`${reg} ${n - pd}`] };
}

export const regAndDepth = {
  words: ['check'],
  text: (generators, p) => `${idealFile(generators, p)}reg(I)\ndepth(S/I)\n`,
  peer,
  result: (output) => [
    JSON.parse(output)
      .values.map(({ value }) => value)
      .join(' '),
  ],
};

/** Seconds against vertices, with a logarithmic scale of time. */
function plot(lines) {
  const [x, y] = [(n) => 60 + 7.5 * (n - 8), (seconds) => (240 - 55 * (Math.log10(seconds) + 2)).toFixed(1)];
  const label = (left, top, text, more = '') => `<text x="${left}" y="${top}" dy=".35em" ${more}>${text}</text>`;
  const rules = [0.01, 0.1, 1, 10, 100].map(
    (s) => `<path d="M60 ${y(s)}H615" stroke="#ddd"/>${label(52, y(s), `${s} s`, 'text-anchor="end"')}`,
  );
  const ticks = [10, 20, 30, 40, 50, 60, 70, 80].map((n) => label(x(n), 254, n, 'text-anchor="middle"'));
  const curves = lines.map(({ name, colour, points }) => {
    const [n, seconds] = points.at(-1);
    return `<g fill="${colour}"><path d="M${points.map(([n, s]) => `${x(n)} ${y(s)}`).join('L')}" fill="none" stroke="${colour}" stroke-width="2"/>
${points.map(([n, s]) => `<circle cx="${x(n)}" cy="${y(s)}" r="3"/>`).join('')}${label(x(n) + 9, y(seconds), name)}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 290" width="680" font-family="sans-serif" font-size="13" fill="#333">
<rect width="680" height="290" fill="#fff"/>
${[...rules, ...ticks, label(338, 275, 'vertices', 'text-anchor="middle"'), ...curves].join('\n')}
</svg>
`;
}

/** It also draws the manual's plot. */
export async function reach() {
  table('Regularity and depth', 'Vertices', 'Peer', 'Its seconds', 'Our seconds', 'Our MB');
  const [theirs, ours] = [[], []];
  for (const n of [12, 14, 16, 18, 20, 30, 40, 50, 60, 70, 80]) {
    const words = ['check', scratch('reach.ideal', regAndDepth.text(sparseGraph(n), 32003))];
    const other = n <= PEER_REACH && (await peer(sparseGraph(n), 32003));
    const { seconds, megabytes, status, output } = timeCommand(words, n < 70 ? 5 : 1, true);
    if (other && regAndDepth.result(readFileSync(output, 'utf8'))[0] !== other.result[0])
      throw new Error(`On ${n} vertices, ${other.name} has another result.`);
    if (other) theirs.push([n, other.seconds]);
    if (status === 0) ours.push([n, seconds]);
    row(
      n,
      other.name ?? '',
      other ? figure(other.seconds) : '',
      `${status ? 'refused after ' : ''}${figure(seconds)}`,
      figure(megabytes),
    );
  }
  writeFileSync(
    'docs/pictures/reach.svg',
    plot([
      { name: 'The fastest peer', colour: '#b8542a', points: theirs },
      { name: 'Sylvan', colour: '#23694a', points: ours },
    ]),
  );
}
