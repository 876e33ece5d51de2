/**
 * A worker's process. The work is done in a second thread, which leaves the first free to report a lack of memory
 * and to end the process when its parent is gone.
 */
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { serveOrders } from '../work/orders';

if (isMainThread) {
  const megabytes = Number(process.argv[2]);
  const thread = new Worker(__filename, { resourceLimits: { maxOldGenerationSizeMb: megabytes } });
  process.on('message', (order) => thread.postMessage(order));
  process.on('disconnect', () => process.exit());
  thread.on('message', (reply) => process.send!(reply));
  thread.on('error', ({ code, message, stack }: NodeJS.ErrnoException) =>
    process.send!({
      died: code === 'ERR_WORKER_OUT_OF_MEMORY' ? `it ran out of its ${megabytes} MB of memory` : message,
      stack,
    }),
  );
} else {
  parentPort!.on(
    'message',
    serveOrders((reply) => parentPort!.postMessage(reply)),
  );
}
