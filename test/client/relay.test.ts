import { expect, test } from 'vitest';
import { Relay } from '../../client/shared/relay';

const place = { uri: 'untitled:a', name: 'I', occurrence: 0 };

/** The intents that a panel's pages are told, when a command opens it and they start with these saved places. */
async function intentsFor(...places) {
  const told = [];
  const relay = new Relay(
    { request: async () => ({ place, idealId: 1 }), notify() {}, listen: () => ({ dispose() {} }) },
    {
      post: (message) => message.type === 'focus' && told.push(message.intent?.show),
      settings: () => ({}),
      fileName: String,
    },
  );
  await relay.show(place, undefined, { show: 'resolution' });
  for (const saved of places) await relay.receive({ type: 'ready', place: saved, pinned: false });
  relay.release();
  return told;
}

test('a page that is loaded again before it has saved anything still opens where the command said', async () => {
  expect(await intentsFor(undefined, undefined)).toEqual(['resolution', 'resolution']);
});

test('a page that has saved its state stays where the user left it', async () => {
  expect(await intentsFor(undefined, place)).toEqual(['resolution', undefined]);
});

/** A relay whose server answers only when the test says so. */
async function slowRelay() {
  const [posted, notified, requests] = [[], [], []];
  const relay = new Relay(
    {
      request: (method, params, signal) => new Promise((resolve) => requests.push({ params, signal, resolve })),
      notify: (...message) => notified.push(message),
      listen: () => ({ dispose() {} }),
    },
    { post: (message) => posted.push(message), settings: () => ({}), fileName: String, cursor() {} },
  );
  await relay.receive({ type: 'ready', pinned: false });
  posted.length = 0;
  return { relay, posted, notified, requests };
}

test('a focus that comes after a newer one is dropped', async () => {
  const { relay, posted, requests } = await slowRelay();
  const other = { ...place, name: 'J' };
  const [old, newer] = [relay.show(place), relay.show(other)];
  requests[1].resolve({ place: other, idealId: 2 });
  await newer;
  requests[0].resolve({ place, idealId: 1 });
  await old;
  expect(posted.map(({ focus }) => focus.idealId)).toEqual([2]);
  expect(relay.place).toEqual(other);
});

test('a question that the page has forgotten is withdrawn, and its answer is not passed on', async () => {
  const { relay, posted, requests } = await slowRelay();
  const asked = relay.receive({ type: 'ask', id: 1, question: { idealId: 1, job: 'totals', params: null } });
  await relay.receive({ type: 'forget', id: 1 });
  requests[0].resolve({ value: [1] });
  await asked;
  expect([requests[0].signal.aborted, posted]).toEqual([true, []]);
});

test('Cancel names its panel', async () => {
  const { relay, notified, requests } = await slowRelay();
  void relay.show(place);
  await relay.receive({ type: 'cancel' });
  expect(notified).toEqual([['sylvan/cancel', { viewer: requests[0].params.viewer }]]);
});
