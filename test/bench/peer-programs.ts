/** The other programs, each at its best. A script prints "start", then "seconds S", then its result in lines that start with "=". */
import { spawn, spawnSync } from 'node:child_process';
import { namesOf, spelled } from './inputs';
import { median, scratch } from './measure';

function macaulay2(generators, p, timed, printed) {
  const script = `S = ${p ? `ZZ/${p}` : 'QQ'}[${namesOf(generators[0].length)}];
    I = monomialIdeal apply({${generators.map((g) => `{${g}}`).join(',\n')}}, exps -> S_exps);
    << "start" << endl << flush;
    timed = elapsedTiming (${timed});
    << "seconds " << timed#0 << endl << flush;
    scan(pairs (${printed}), (key, count) -> if key#0 > 0 then << "= " << key#0 - 1 << " " << key#2 << " " << count << endl);`;
  return ['M2', '--script', scratch('peer.m2', script)];
}

function singular(generators, p, timed, printed) {
  const wide = generators.some((g) => g.some((e) => e > 10_000));
  const script = `system("--ticks-per-sec", 1000);
    ring R = ${p},(${namesOf(generators[0].length)}),${wide ? '(dp,L(1000000))' : 'dp'};
    ideal I = ${spelled(generators).join(',\n')};
    attrib(I, "isSB", 1);
    "start";
    int T = rtimer;
    def F = ${timed};
    "seconds", string(rtimer - T) + "e-3";
    def B = ${printed}; int II; int JJ;
    for (II = 2; II <= ncols(B); II++) { for (JJ = 1; JJ <= nrows(B); JJ++) { if (B[JJ, II] > 0) { "=", II - 2, JJ + II - 2, B[JJ, II]; } } }
    quit;`;
  return ['Singular', '-q', '--no-rc', scratch('peer.sing', script)];
}

/** For each job, the ways to do it. Macaulay2 makes the maps of a resolution only on demand, so each is taken. */
export const WAYS = {
  betti: {
    'M2 res': (generators, p) => macaulay2(generators, p, 'res I', 'betti timed#1'),
    // It needs a finite field.
    'M2 minimalBetti': (generators, p) => p && macaulay2(generators, p, 'minimalBetti ideal I', 'timed#1'),
    'Singular fres': (generators, p) => singular(generators, p, 'betti(fres(I, 0))', 'F'),
  },
  resolution: {
    'M2 res': (generators, p) =>
      macaulay2(generators, p, 'C = res I; scan(length C, t -> C.dd_(t + 1)); C', 'betti timed#1'),
    'Singular minres': (generators, p) => singular(generators, p, 'minres(fres(I, 0))', 'betti(F, 0)'),
  },
};

/** A peer's own time and result, or nothing if it is stopped after computing for `patience` seconds. */
export function runPeer([program, ...args], patience) {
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
          result: (output.match(/^= .*/gm) ?? []).map((line) => line.trim()).sort(),
        },
      );
    });
  });
}

/** The ways run one at a time, with more patience each round, until one finishes and the others have had as long. */
export async function fastestWay(ways, generators, p) {
  let best;
  for (let patience = 4; !best; patience *= 6) {
    if (patience > 1000) throw new Error('No peer has finished.');
    for (const [name, way] of Object.entries(ways)) {
      const command = way(generators, p);
      const found = command && (await runPeer(command, best ? best.seconds * 1.2 : patience));
      if (found && !(best?.seconds < found.seconds)) best = { ...found, name, way };
    }
  }
  const again = () => runPeer(best.way(generators, p), 60);
  const repeats = best.seconds > 4 ? [] : [await again(), await again()];
  return { ...best, seconds: median([best, ...repeats].map(({ seconds }) => seconds)) };
}

/** The whole process of Frobby's Alexander dual. */
export function frobbyDual(generators) {
  const input = `${generators.length} ${generators[0].length}\n${generators.map((g) => g.join(' ')).join('\n')}\n`;
  const runs = [0, 1, 2].map(() => {
    const start = performance.now();
    const { stdout, error } = spawnSync('frobby', ['alexdual', '-iformat', '4ti2'], {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (error) throw new Error("frobby is needed. Debian's package is frobby.");
    return { seconds: (performance.now() - start) / 1000, stdout };
  });
  const result = runs[0].stdout
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(/\s+/).join());
  return { name: 'Frobby', seconds: median(runs.map(({ seconds }) => seconds)), result: result.sort() };
}

/** A loop in Macaulay2 over the edge ideals I of some graphs, each given by its edges. Reading them is not timed. */
async function macaulay2Loop(graphs, n, body, rows) {
  const script = `S = QQ[x_0..x_${n - 1}];
    graphs = {${graphs.map((edges) => `{${edges.map((edge) => `{${edge}}`)}}`).join(',\n')}};
    << "start" << endl << flush;
    timed = elapsedTiming apply(graphs, edges -> (
      I := monomialIdeal append(apply(edges, e -> x_(e#0) * x_(e#1)), 0_S);
      ${body}));
    << "seconds " << timed#0 << endl << flush;
    scan(${rows}, row -> << "= " << demark(" ", toString \\ toList row) << endl);`;
  return { name: 'M2 loop', ...(await runPeer(['M2', '--script', scratch('peer.m2', script)], 600)) };
}

export function macaulay2Table(graphs, n) {
  const row = 'B := betti res I; (pdim B, regularity B, dim I, degree I, if #edges == 0 then 1 else numgens dual I)';
  return macaulay2Loop(graphs, n, row, 'timed#1');
}

export function macaulay2Claim(graphs, n) {
  const holds = `J := intersect apply((dual I)_*, m -> (monomialIdeal support m)^2);
    regularity betti res J == regularity betti res I^2`;
  return macaulay2Loop(graphs, n, holds, '{(all(timed#1, identity), #graphs)}');
}
