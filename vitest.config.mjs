import { defineConfig } from 'vitest/config';

// Time limits only catch hangs.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 400_000,
    expect: { poll: { timeout: 40_000, interval: 100 } },
  },
});
