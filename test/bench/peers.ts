import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import {
  allOfDegree,
  cycle,
  idealFile,
  PETERSEN,
  power,
  randomInBox,
  randomOfDegree,
  randomSquarefree,
  sparseMonomials,
  stronglyGeneric,
} from './inputs';
import { figure, row, scratch, table, timeCommand } from './measure';
import { fastestWay, frobbyDual, macaulay2Claim, macaulay2Table, WAYS } from './peer-programs';
import { regAndDepth, sparseGraph } from './reach';

function gradedBetti(output) {
  const { betti, modules } = JSON.parse(output);
  const ranks = new Map();
  for (const { i, degree, rank } of betti ??
    modules.flatMap((module, i) => module.map(({ degree }) => ({ i, degree, rank: 1 })))) {
    const key = `= ${i} ${degree.reduce((s, t) => s + t)}`;
    ranks.set(key, (ranks.get(key) ?? 0) + rank);
  }
  return [...ranks].map((entry) => entry.join(' '));
}

const ofIdeal = (words, ways) => ({
  words,
  text: idealFile,
  peer: (generators, p) => fastestWay(ways, generators, p),
  result: gradedBetti,
});

/** nauty's lines of all graphs on n vertices, and the edges of each. */
function allGraphs(n, ...flags) {
  const { stdout, error } = spawnSync('nauty-geng', ['-q', ...flags, String(n)], { encoding: 'utf8' });
  if (error) throw new Error("nauty-geng is needed. Debian's package is nauty.");
  const pairs = Array.from({ length: n }, (_, t) => Array.from({ length: t }, (_, s) => [s, t])).flat();
  const edgesOf = (line) =>
    pairs.filter((_, at) => ((line.charCodeAt(1 + Math.floor(at / 6)) - 63) >> (5 - (at % 6))) & 1);
  return { n, lines: stdout, graphs: stdout.trim().split('\n').map(edgesOf) };
}

/** Each job: our command, its input, the peer's time and result, and our result in the same form. */
const JOBS = {
  'reg and depth': regAndDepth,
  betti: ofIdeal(['betti'], WAYS.betti),
  canonical: ofIdeal(['resolve'], WAYS.resolution),
  noncanonical: ofIdeal(['resolve', '--noncanonical'], WAYS.resolution),
  dual: {
    words: ['check'],
    text: (generators) => `${idealFile(generators)}J = dual(I)\n`,
    peer: frobbyDual,
    result: (output) => JSON.parse(output).generators.map(String),
  },
  claim: {
    words: ['check'],
    cores: availableParallelism(),
    text: ({ n }) => `claim reg(symbolicPower(G, 2)) == reg(G^2) for G in connectedGraphs(${n})`,
    peer: ({ graphs, n }) => macaulay2Claim(graphs, n),
    result: (output) => JSON.parse(output).claims.map(({ holds, checked }) => `= ${holds} ${checked}`),
  },
  table: {
    words: ['table', '--graph6'],
    cores: availableParallelism(),
    text: ({ lines }) => lines,
    peer: ({ graphs, n }) => macaulay2Table(graphs, n),
    result: (output) =>
      output
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
        .map(
          (one) =>
            `= ${one.projectiveDimension} ${one.regularity} ${one.dimension} ${one.multiplicity} ${one.associatedPrimeCount}`,
        ),
  },
};

const P = 32003;

/**
 * Each row: its job, its characteristic, its title, its input, and its target: how many times faster than the peer it should be.
 *
 * Where to look for time. A run of under a second ends before it is fully compiled, and no part dominates. Betti numbers spend
 * theirs in the Mayer–Vietoris tree and in writing JSON. The noncanonical descent meets many distinct complexes, each with its own
 * flows and eliminations. The canonical one spends a third on chains of long integers, and the rest on its many small complexes.
 */
const ROWS = [
  ['reg and depth', P, '50 random edges on 20 vertices', () => sparseGraph(20), 100],
  ['reg and depth', P, '100 random edges on 40 vertices, against the peer’s time above', () => sparseGraph(40), 4],
  ['canonical', 0, '(x,y,z)^140', () => allOfDegree(3, 140), 20],
  ['canonical', 0, '10,000 random of degree 280 in 3 variables', () => randomOfDegree(10_000, 3, 280), 30],
  ['canonical', 0, '5,000 strongly generic of degree 40,000', () => stronglyGeneric(5000, 40_000), 50],
  [
    'noncanonical',
    0,
    '3,000 random of degree 150 in 3 variables, times 100',
    () => randomOfDegree(3000, 3, 150).map((g) => g.map((e) => 100 * e)),
    4,
  ],
  ['canonical', 0, '(a,b,c,d)^30', () => allOfDegree(4, 30), 2],
  ['noncanonical', 0, '2,000 random of degree 36 in 4 variables', () => randomOfDegree(2000, 4, 36), 1],
  ['betti', P, '45 random edges on 18 vertices', () => randomSquarefree(45, 2, 18), 12],
  ['betti', P, '80 random squarefree cubics in 16 variables', () => randomSquarefree(80, 3, 16), 8],
  ['betti', P, '1,500 random of degree 10 in 7 variables', () => randomOfDegree(1500, 7, 10), 10],
  ['betti', P, "The Petersen graph's edge ideal, cubed", () => power(PETERSEN, 3), 2],
  ['betti', P, "The 12-cycle's fourth power", () => power(cycle(12), 4), 12],
  ['noncanonical', P, 'The Petersen cube', () => power(PETERSEN, 3), 2],
  ['noncanonical', P, '60 random squarefree cubics in 14 variables', () => randomSquarefree(60, 3, 14), 1.5],
  ['noncanonical', P, '40 random edges on 16 vertices', () => randomSquarefree(40, 2, 16), 1.5],
  ['noncanonical', P, 'The 20-cycle', () => cycle(20), 2],
  [
    'noncanonical',
    P,
    '60 random, each in 3 to 5 of 10 variables, exponents up to 4',
    () => sparseMonomials(60, 10),
    0.6,
  ],
  ['canonical', 0, '400 random of degree 9 in 6 variables', () => randomOfDegree(400, 6, 9), 1.2],
  ['canonical', 0, "The 10-cycle's fourth power", () => power(cycle(10), 4), 1],
  ['dual', 0, '250 random in 10 variables, exponents up to 30', () => randomInBox(250, 10, 30), 0.5],
  ['dual', 0, '155 random edges on 52 vertices', () => randomSquarefree(155, 2, 52), 0.5],
  ['table', 0, 'All graphs on 8 vertices', () => allGraphs(8), 20],
  ['claim', 0, 'reg I^(2) = reg I^2 on the connected graphs with 7 vertices', () => allGraphs(7, '-c'), 25],
];

export async function peers(chosen) {
  table(
    'Against the fastest peer',
    'Job',
    'Ideal',
    'Peer',
    'Its seconds',
    'Our seconds',
    'Our MB',
    'Cores, its and ours',
    'Times faster',
    'Target',
  );
  for (const [name, p, title, make, target] of ROWS.filter(
    (_, index) => chosen.length === 0 || chosen.includes(index + 1),
  )) {
    const [job, input] = [JOBS[name], make()];
    const words = [...job.words, scratch('input.ideal', job.text(input, p))];
    const peer = await job.peer(input, p);
    const once = timeCommand(words, 1, true);
    const { seconds, status, output } = once.seconds > 4 ? once : timeCommand(words, 7);
    if (status !== 0 && status !== 3) throw new Error(`${name} of ${title} ended with status ${status}.`);
    if (status === 0 && peer.result && job.result(readFileSync(output, 'utf8')).sort().join() !== peer.result.join())
      throw new Error(`${name} of ${title} has another result than ${peer.name}.`);
    const ratio = status ? 0 : peer.seconds / seconds;
    const figures = [peer.seconds, seconds, once.megabytes].map(figure);
    row(
      name + (p ? `, ZZ/${p}` : ''),
      title,
      peer.name,
      ...figures,
      `1, ${job.cores ?? 1}`,
      status ? 'refused' : figure(ratio),
      `${target}${ratio < target ? ', missed' : ''}`,
    );
  }
}
