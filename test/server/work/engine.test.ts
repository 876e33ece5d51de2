import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { Engine } from '../../../server/work/engine';
import { GRACE, TRIALS, Work } from '../../../server/work/work';
import { bettiNumbers, totals } from '../../../src-core/koszul/betti';
import { fakeHost } from '../../support/host';
import { study } from '../../support/ideals';

/** Its Betti numbers are too long for the server itself, and short enough for a first trial. */
const CYCLE = study('I = cycle(17)');
const OTHER = study('J = cycle(18)');
const TOTALS = totals(bettiNumbers(CYCLE));
const RING = { kind: 'canonical', form: 'ring' };

let host, engine, log, cancels, shown;
beforeEach(() => {
  [host, log, cancels, shown] = [fakeHost(), [], {}, {}];
  engine = new Engine(host, {
    budget: () => 1,
    workerMegabytes: () => 64,
    laneProgress: (lane, _, cancel) => (cancels[lane] = cancel),
    viewerProgress: (viewer, progress) => (shown[viewer] = progress),
    learned() {},
    log: (...line) => log.push(line),
  });
  engine.keep(new Set([CYCLE, OTHER].map(topicOf)));
});
afterEach(() => vi.useRealTimers());

const topicOf = ({ ideal }) => engine.topics.ofIdeal(ideal);
const lens = ({ ideal }) => engine.answerInBackground(ideal, 'totals', null, engine.allowance());

/** An object that gets the outcome of a panel's question. */
function ask(subject, job, params = null, { viewer = 1, token } = {}) {
  const got = {};
  void engine
    .answerInFull(engine.topics.viewer(viewer), topicOf(subject), job, params, token)
    .then((outcome) => Object.assign(got, outcome));
  return got;
}

const isBetti = (order) => order.betti;
const isResolution = ({ job }) => job === 'lineCounts' || job === 'report';

test('a click on a Betti number does not wait for the resolution', async () => {
  const resolution = ask(CYCLE, 'lineCounts', RING);
  const cell = ask(CYCLE, 'cell', { i: 1, most: 1, unfolded: [] });
  await host.work(isResolution);
  expect(cell.value.rank).toBe(TOTALS[1]);
  expect(resolution).toEqual({});
});

test('an export does not hold up the next ideal, not even its resolution', async () => {
  ask(CYCLE, 'report', { report: 'resolve', format: 'latex', options: {} });
  const next = ask(OTHER, 'lineCounts', { ...RING, kind: 'noncanonical' });
  await host.work(({ job }) => job === 'report');
  expect(next.value[0]).toBe(18);
});

test.each(['lens', 'panel'])('the Betti numbers are computed once, when the %s asks first', async (first) => {
  const early = first === 'lens' && lens(CYCLE);
  await host.work(isBetti);
  const answers = [ask(CYCLE, 'totals'), ask(CYCLE, 'lineCounts', { ...RING, kind: 'noncanonical' }, { viewer: 2 })];
  await host.work(isBetti);
  const outcome = (early || lens(CYCLE)).want();
  await host.work(isBetti);
  expect(host.busy()).toHaveLength(1);
  await host.work();
  expect([...answers, await outcome]).toEqual(Array(3).fill({ value: TOTALS }));
  expect(host.done.filter(({ order }) => order.betti)).toHaveLength(1);
  expect(host.done.filter(({ order }) => order.syzygies).length).toBeGreaterThan(0);
});

/** Takes the lenses' work on the Betti numbers past its trials. */
async function outlastTrials() {
  for (let worker; await host.work(isBetti), (worker = host.busy().find(({ order }) => order.trial));)
    worker.run({ trial: 1 });
}

test('a lens gets longer and longer trials, and then the whole budget', async () => {
  lens(CYCLE).want();
  await outlastTrials();
  expect(host.done.filter(({ order }) => order.betti).map(({ order }) => order.trial)).toEqual(TRIALS);
  expect(host.busy().map(({ order }) => [order.budget, order.trial])).toEqual([[1, undefined]]);
});

test('a panel’s Betti numbers do not wait behind those of another ideal’s lens', async () => {
  [OTHER, CYCLE].forEach((subject) => lens(subject).want());
  await outlastTrials();
  const [endless] = host.busy();
  const answer = ask(CYCLE, 'totals');
  await host.work((order) => order === endless.order);
  expect([answer, lens(CYCLE)]).toEqual([{ value: TOTALS }, { value: TOTALS }]);
  expect(lens(OTHER)).toBeInstanceOf(Work);
});

test('a panel’s Cancel stops that panel alone, even where the others wait for the same Betti numbers', async () => {
  lens(CYCLE).want();
  const [own, other] = [1, 2].map((viewer) => ask(CYCLE, 'totals', null, { viewer }));
  await host.work(isBetti);
  engine.cancel({ viewer: 1 });
  await vi.advanceTimersByTimeAsync(GRACE);
  expect(own.problem.reason).toBe('cancelled');
  expect(shown).toEqual({ 1: null, 2: expect.objectContaining({ share: 0 }) });
  await host.work();
  expect([other, lens(CYCLE)]).toEqual([{ value: TOTALS }, { value: TOTALS }]);
});

test('a lens’s Cancel stops its ideal’s lenses alone, and a panel can still have their numbers', async () => {
  [CYCLE, OTHER].forEach((subject) => lens(subject).want());
  const resolution = ask(CYCLE, 'lineCounts', RING);
  await host.work((order) => isBetti(order) || isResolution(order));
  engine.cancel({ topics: [topicOf(CYCLE).id] });
  await host.work(isResolution);
  expect([lens(CYCLE).problem.reason, lens(OTHER).value[0], resolution]).toEqual(['cancelled', 18, {}]);
  const answer = ask(CYCLE, 'totals');
  await host.work(isResolution);
  expect(answer).toEqual({ value: TOTALS });
});

test('the status bar’s Cancel stops the work that it shows, and the command stops all', async () => {
  [CYCLE, OTHER].forEach((subject) => lens(subject).want());
  await outlastTrials();
  cancels.lenses();
  await host.work(isBetti);
  expect([lens(CYCLE).problem.reason, lens(OTHER) instanceof Work]).toEqual(['cancelled', true]);
  engine.cancel();
  await host.work(isBetti);
  expect([lens(OTHER).problem.reason, host.busy()]).toEqual(['cancelled', []]);
});

test('work that nobody wants stops after a grace, and so do the Betti numbers that it waits for', async () => {
  const source = new CancellationTokenSource();
  ask(CYCLE, 'totals', null, { token: source.token });
  await host.work(isBetti);
  source.cancel();
  await vi.advanceTimersByTimeAsync(GRACE - 1);
  expect(host.busy()).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(2 * GRACE);
  expect(host.busy()).toEqual([]);
});

test('a long list of degrees travels as bytes, both ways', async () => {
  const { generators } = study('I = <x_1..x_12>^3').ideal;
  const calculation = { name: '*', variableCount: 12, ideals: [generators, generators], numbers: [] };
  const outcome = engine
    .calculate(engine.topics.ofCalculation(calculation), { calculation }, engine.allowance())
    .want();
  await host.work();
  expect((await outcome).value).toEqual(study('I = <x_1..x_12>^6').ideal.generators);
  const { order, attempt } = host.done.at(-1);
  for (const list of [order.calculation.ideals[0], attempt.value]) expect(list.degreeBytes).toBeInstanceOf(Uint8Array);
});

test('faults are logged with their stacks, and slow work with its time', async () => {
  const broken = ask(CYCLE, 'degree', { degree: null });
  ask(CYCLE, 'totals');
  await vi.advanceTimersByTimeAsync(3000);
  expect(broken.problem.reason).toBe('fault');
  host.busy()[0].listener.died('it broke', 'Error: it broke\n    at somewhere');
  ask(OTHER, 'totals');
  await host.work(isBetti);
  await vi.advanceTimersByTimeAsync(5000);
  await host.work();
  expect(log.slice(0, 3)).toEqual([
    ['error', expect.stringMatching(/^degree .* of I \(17 generators, 17 variables\)[^]*\n +at /)],
    ['error', expect.stringMatching(/^totals .*it broke[^]*at somewhere/)],
    ['info', expect.stringMatching(/^the Betti numbers of J .*: 5\.0 s/)],
  ]);
});

test('a panel that visits heavy ideals in turn leaves them to the lenses’ lane', async () => {
  const subjects = [17, 18, 19, 20].map((n) => study(`I = cycle(${n})`));
  engine.keep(new Set(subjects.map(topicOf)));
  for (const subject of subjects) {
    lens(subject).want();
    const source = new CancellationTokenSource();
    ask(subject, 'totals', null, { token: source.token });
    await outlastTrials();
    source.cancel();
  }
  expect(host.busy()).toHaveLength(2);
  engine.closeViewer(1);
  await outlastTrials();
  expect(host.busy()).toHaveLength(1);
});

test('a lens’s Cancel leaves the Betti numbers to a panel that waits for them', async () => {
  lens(CYCLE).want();
  const answer = ask(CYCLE, 'totals');
  await host.work(isBetti);
  engine.cancel({ topics: [topicOf(CYCLE).id] });
  await vi.advanceTimersByTimeAsync(2 * GRACE);
  await host.work();
  expect(answer).toEqual({ value: TOTALS });
});

test('a new budget forgets the refusals of a table’s row that a panel shows', async () => {
  const row = study('K = cycle(19)');
  engine.topics.viewer(1).ideal = topicOf(row);
  const refused = ask(row, 'totals');
  await host.work(isBetti);
  host.busy()[0].run({ budget: 0.0001 });
  await host.work();
  engine.retry(true);
  const answer = ask(row, 'totals');
  await host.work();
  expect([refused.problem.reason, answer.value[0]]).toEqual(['work', 19]);
});
