import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{algorithms,reference,harness,experiments}/**/*.test.ts', 'scripts/**/*.test.js'],
    maxWorkers: '100%',
    // Only a guard against a hang: no test asserts anything about time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
