import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CANCELLED } from '../../../server/work/outcome';
import { IDLE, Pool } from '../../../server/work/pool';
import { fakeHost } from '../../support/host';

let host, pool, settled;
beforeEach(() => {
  host = fakeHost();
  pool = new Pool(host, () => 64);
  settled = {};
});
afterEach(() => vi.useRealTimers());

const [I, J] = [{}, {}];

function add(name, more = {}) {
  const settle = (attempt) => (settled[name] = attempt);
  pool.add({ topic: I, lane: 'a', rank: 0, order: (isKnown) => ({ name, isKnown }), settle, ...more });
}

const running = () => host.busy().map(({ order }) => order.name);
const finish = (name) =>
  host
    .busy()
    .find(({ order }) => order.name === name)
    .reply({ value: name });

test('a lane runs its tickets in order, in one worker, which is told a topic once', () => {
  add('first');
  add('second');
  add('third', { topic: J });
  expect(running()).toEqual(['first']);
  ['first', 'second', 'third'].forEach(finish);
  expect(host.done.map(({ order }) => order.isKnown)).toEqual([false, true, false]);
  expect(host.workers).toHaveLength(1);
});

test('a lane never waits for another', () => {
  add('long');
  add('short', { lane: 'b' });
  finish('short');
  expect(settled).toEqual({ short: { value: 'short' } });
});

test('a lane gives way to a lower rank, and then starts the other again before those that came later', () => {
  add('long', { rank: 1 });
  add('later', { rank: 1 });
  add('short');
  expect(running()).toEqual(['short']);
  // What the stopped worker had already sent does not count.
  host.workers[0].reply({ value: 'too late' });
  finish('short');
  expect(running()).toEqual(['long']);
  expect(settled).toEqual({ short: { value: 'short' } });
});

test('dropping ends the worker, settles what was chosen, and goes on with the rest', () => {
  add('running');
  add('waiting');
  add('other', { topic: J });
  pool.drop(({ topic }) => topic === I, CANCELLED);
  expect(settled).toEqual({ running: { problem: CANCELLED }, waiting: { problem: CANCELLED } });
  expect(host.alive().map(({ order }) => order.name)).toEqual(['other']);
});

test('a worker that dies fails only its own ticket, and one that dies idle is not used again', () => {
  add('fatal');
  add('next');
  host.workers[0].listener.died('it ran out of memory');
  expect(settled.fatal.problem).toMatchObject({ reason: 'fault', message: expect.stringContaining('memory') });
  finish('next');
  host.workers[1].listener.died('it was killed');
  add('last');
  expect(host.workers[2].order).toEqual({ name: 'last', isKnown: false });
});

test('an idle worker ends, later if it holds a panel’s results, and a busy one does not', () => {
  add('lens');
  add('panel', { lane: 'b', isForPanel: true });
  add('long', { lane: 'c' });
  ['lens', 'panel'].forEach(finish);
  vi.advanceTimersByTime(IDLE.other);
  expect(host.alive()).toEqual(host.workers.slice(1));
  vi.advanceTimersByTime(IDLE.panel);
  expect(host.alive()).toEqual(host.workers.slice(2));
});

test('a panel’s worker is kept for its lane, until its topic is forgotten', () => {
  add('panel', { isForPanel: true });
  finish('panel');
  add('lens', { lane: 'b', topic: J });
  expect(host.workers).toHaveLength(2);
  pool.forget((topic) => topic === I);
  add('another', { lane: 'c', topic: J });
  expect(host.workers[0].order.name).toBe('another');
});

test('looking at many ideals in turn keeps few workers', () => {
  for (let k = 0; k < 30; k++) {
    add('panel', { topic: {}, lane: `ideal ${k}`, isForPanel: true });
    finish('panel');
  }
  expect(host.alive()).toHaveLength(4);
});
