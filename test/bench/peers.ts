import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import {
  allOfDegree,
  cycle,
  idealFile,
  namesOf,
  randomOfDegree,
  spelled,
  squarefreeCubics,
  stronglyGeneric,
} from './inputs';
import { figure, median, row, scratch, table, timeCommand } from './measure';

const COMMANDS = { betti: ['betti'], resolve: ['resolve'], noncanonical: ['resolve', '--noncanonical'] };

/** Each row: its title, its generators, the targets of its commands, and its characteristic. */
export const ROWS = [
  ['(x,y,z)^140', () => allOfDegree(3, 140), { resolve: 20 }],
  ['10,000 random of degree 280 in 3 variables', () => randomOfDegree(10_000, 3, 280), { resolve: 30 }],
  ['5,000 strongly generic of degree 40,000', () => stronglyGeneric(5000, 40_000), { resolve: 50 }],
  [
    '3,000 random of degree 150, times 100',
    () => randomOfDegree(3000, 3, 150).map((g) => g.map((e) => 100 * e)),
    { resolve: 1, noncanonical: 4 },
  ],
  ['(a,b,c,d)^30', () => allOfDegree(4, 30), { resolve: 2 }],
  [
    '2,000 random of degree 36 in 4 variables',
    () => randomOfDegree(2000, 4, 36),
    { betti: 2, noncanonical: 1, resolve: 0 },
  ],
  ['400 random of degree 9 in 6 variables', () => randomOfDegree(400, 6, 9), { betti: 2, noncanonical: 1, resolve: 0 }],
  ['(x_1..x_9)^5 over ZZ/101', () => allOfDegree(9, 5), { betti: 2 }, 101],
  ['Edge ideal of the 20-cycle', () => cycle(20), { betti: 3 }],
  ['60 random squarefree cubics in 14 variables', () => squarefreeCubics(60, 14), { betti: 1 }],
];

/** Each script prints "start", then "seconds S", then "betti i degree rank" for the ideal. */
const PEERS = {
  Macaulay2(generators, p) {
    const script = `S = ${p ? `ZZ/${p}` : 'QQ'}[${namesOf(generators[0].length)}];
      I = monomialIdeal apply({${generators.map((g) => `{${g}}`).join(',\n')}}, exps -> S_exps);
      << "start" << endl << flush;
      timed = elapsedTiming res I;
      << "seconds " << timed#0 << endl << flush;
      for place from 1 to length timed#1 do scan(pairs tally degrees (timed#1)_place, (deg, count) -> << "betti " << place - 1 << " " << deg#0 << " " << count << endl);`;
    return ['M2', '--script', scratch('peer.m2', script)];
  },
  Singular(generators, p) {
    const wide = generators.some((g) => g.some((e) => e > 10_000));
    const script = `system("--ticks-per-sec", 1000);
      ring R = ${p},(${namesOf(generators[0].length)}),${wide ? '(dp,L(1000000))' : 'dp'};
      ideal I = ${spelled(generators).join(',\n')};
      attrib(I, "isSB", 1);
      "start";
      int T = rtimer;
      resolution F = minres(fres(I, 0));
      "seconds", string(rtimer - T) + "e-3";
      intmat B = betti(F, 0); int II; int JJ;
      for (II = 2; II <= ncols(B); II++) { for (JJ = 1; JJ <= nrows(B); JJ++) { if (B[JJ, II] > 0) { "betti", II - 2, JJ + II - 2 + attrib(B, "rowShift"), B[JJ, II]; } } }
      quit;`;
    return ['Singular', '-q', '--no-rc', scratch('peer.sing', script)];
  },
};

/** A peer's own time and graded Betti numbers, or nothing if it is stopped after computing for `patience` seconds. */
function runPeer([program, ...args], patience) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'], detached: true });
  let [output, timer] = ['', undefined];
  child.stdout.on('data', (data) => {
    output += data;
    if (output.includes('seconds')) clearTimeout(timer);
    else if (output.includes('start')) timer ??= setTimeout(() => process.kill(-child.pid, 'SIGKILL'), 1000 * patience);
  });
  return new Promise((resolve, reject) => {
    child.on('error', () => reject(new Error(`${program} is needed. Debian's packages are macaulay2 and singular.`)));
    child.on('close', () => {
      clearTimeout(timer);
      const seconds = /seconds (\S+)/.exec(output)?.[1];
      resolve(
        seconds && {
          seconds: Number(seconds),
          betti: (output.match(/^betti .*/gm) ?? []).map((line) => line.trim()).sort(),
        },
      );
    });
  });
}

/** The peers run one at a time, with more patience each round, until one finishes and the other has had as long. */
async function fasterPeer(generators, p) {
  let best;
  for (let patience = 4; !best; patience *= 6) {
    for (const [name, script] of Object.entries(PEERS)) {
      const command = script(generators, p);
      const result = await runPeer(command, best ? best.seconds * 1.2 : patience);
      if (result && !(best?.seconds < result.seconds)) best = { ...result, name, command };
    }
  }
  const repeats = best.seconds > 4 ? [] : [await runPeer(best.command, 60), await runPeer(best.command, 60)];
  return { ...best, seconds: median([best, ...repeats].map(({ seconds }) => seconds)) };
}

function gradedBetti({ betti, modules }) {
  const ranks = new Map();
  for (const { i, degree, rank } of betti ??
    modules.flatMap((module, i) => module.map(({ degree }) => ({ i, degree, rank: 1 })))) {
    const key = `betti ${i} ${degree.reduce((s, t) => s + t)}`;
    ranks.set(key, (ranks.get(key) ?? 0) + rank);
  }
  return [...ranks].map((entry) => entry.join(' ')).sort();
}

export async function peers(chosen) {
  table('Against the faster peer', 'Ideal', 'Peer', 'Its seconds', 'Command', 'Our seconds', 'Times faster', 'Target');
  for (const [title, make, targets, p = 0] of ROWS.filter(
    (_, index) => chosen.length === 0 || chosen.includes(index + 1),
  )) {
    const generators = make();
    const file = scratch('input.ideal', idealFile(generators, p));
    const peer = await fasterPeer(generators, p);
    for (const [name, target] of Object.entries(targets)) {
      const { seconds, status, output } = timeCommand([...COMMANDS[name], file], target ? 7 : 1);
      if (status !== 0 && (target || status !== 3)) throw new Error(`${name} of ${title} ended with status ${status}.`);
      if (status === 0 && gradedBetti(JSON.parse(readFileSync(output, 'utf8'))).join() !== peer.betti.join()) {
        throw new Error(`${name} of ${title} has other Betti numbers than ${peer.name}.`);
      }
      const ratio = peer.seconds / seconds;
      row(
        title,
        peer.name,
        figure(peer.seconds),
        name,
        figure(seconds),
        status ? 'refused' : figure(ratio),
        target ? `${target}${ratio < target ? ', missed' : ''}` : 'none',
      );
    }
  }
}
