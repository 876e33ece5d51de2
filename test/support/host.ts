import { vi } from 'vitest';
import { serveOrders } from '../../server/work/orders';

/** A host on Vitest's fake clock, whose workers do an order only when a test says so. */
export function fakeHost() {
  vi.useFakeTimers();
  const workers = [];
  const done = [];
  return {
    workers,
    /** Each order that has been done, with its attempt. */
    done,
    alive: () => workers.filter(({ isStopped }) => !isStopped),
    busy: () => workers.filter(({ order, isStopped }) => order && !isStopped),
    after(milliseconds, action) {
      const timer = setTimeout(action, milliseconds);
      return () => clearTimeout(timer);
    },
    startWorker(_megabytes, listener) {
      const worker = {
        listener,
        send: (order) => (worker.order = structuredClone(order)),
        stop: () => (worker.isStopped = true),
        reply(attempt) {
          done.push({ order: worker.order, attempt });
          worker.order = undefined;
          listener.replied({ attempt });
        },
        run: (change?) => serve({ ...worker.order, ...change }),
      };
      const serve = serveOrders((reply) => reply.attempt && worker.reply(structuredClone(reply.attempt)));
      workers.push(worker);
      return worker;
    },
    /** Does all orders but those that are to go on for ever. */
    async work(isEndless = () => false) {
      for (
        let worker;
        await vi.advanceTimersByTimeAsync(1), (worker = this.busy().find(({ order }) => !isEndless(order)));
      )
        worker.run();
    },
  };
}
