import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{algorithms,reference,harness,experiments}/**/*.test.ts', 'scripts/**/*.test.js'],
    // The thresholds of whoever runs the tests must not reach them.
    env: { MULTIPOINT_TUNING: 'no-such-folder/tuning.json' },
    maxWorkers: '100%',
    // Only a guard against a hang: no test asserts anything about time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
