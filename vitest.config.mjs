import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The files that drive a browser take longest, so they start first, and no worker is left alone with one at the end. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      [/legibility|typing/, /workbench|standalone|packages|released/, /./].findIndex((kind) => kind.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

// Time limits only catch hangs.
export default defineConfig({
  test: {
    include: [process.env.SYLVAN_QUICK ? 'test/{core,server,client}/**/*.test.ts' : 'test/**/*.test.ts'],
    maxWorkers: 2,
    // Loading the core again for each file would take a third of the quick run.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    testTimeout: 180_000,
    hookTimeout: 400_000,
    expect: { poll: { timeout: 40_000, interval: 100 } },
  },
});
