import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAULTS, withFault } from './faults.js';

// After a rewrite, plant a like fault in the new code, and run `npm run faults -- NUMBER`.
test.each(FAULTS)('fault $number still applies to $file', (fault) =>
  expect(withFault(fault)).not.toBe(readFileSync(fault.file, 'utf8')),
);
