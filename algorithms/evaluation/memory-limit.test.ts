// At the end of WebAssembly's 4 GiB, addresses exceed a signed word and sums of them can wrap.
// Pages that are never written take no memory, so the heap is cheap to fill.
import { expect, test } from 'vitest';
import { HEAP_BYTES, allocate, withScratch } from '../arithmetic/kernels/heap.js';
import { degreeBounds, monomialCount } from '../arithmetic/multivariate/bounds.js';
import { integersModulo } from '../arithmetic/rings/integers-modulo.js';
import { galoisField } from '../arithmetic/rings/quotient/galois-field.js';
import { fromRows, randomValues } from '../arithmetic/testing/rings.js';
import { KernelMemoryError, NotApplicableError } from '../errors.js';
import { REGISTRY } from '../registry.js';
import { evaluate } from './evaluate.js';

const RINGS = [
  ...[251n, 998244353n, 4294967291n, 2n ** 61n - 1n, 2n ** 127n - 1n].map(integersModulo),
  galoisField(2n, 4),
];

/** Runs `work` with the heap full up to the byte `start`. */
function from(start, work) {
  return withScratch(() => {
    allocate(start / 4 - allocate(0));
    return work();
  });
}

test.each(RINGS.map((ring) => [ring.name, ring]))(
  'over %s, a run in a nearly full heap gives the values or a refusal',
  (_, ring) => {
    const random = randomValues(ring, 1);
    const outcomes = new Set();
    for (const algorithm of REGISTRY.evaluation) {
      const isTabulated = /^(ku|kedlaya)-/.test(algorithm.name);
      const partial = algorithm.name === 'remainder-tree' ? [70] : isTabulated ? [2, 2] : [20, 20];
      const bounds = degreeBounds(partial, partial[0]);
      const coefficients = fromRows(ring, random.table(monomialCount(bounds), 1));
      const points = fromRows(ring, random.table(partial.length, 45));
      const values = () =>
        evaluate({ algorithm }, ring, [{ bounds, coefficients }], points).toArray();
      let expected;
      try {
        expected = values();
      } catch (error) {
        if (error instanceof NotApplicableError) continue;
        throw error;
      }
      // Across the middle, where the sign changes; then ever closer to the end.
      expect(from(HEAP_BYTES / 2 - 2048, values), algorithm.name).toEqual(expected);
      for (let room = 2 ** 24; room >= 256; room /= 4) {
        try {
          expect(from(HEAP_BYTES - room, values), algorithm.name).toEqual(expected);
          outcomes.add('values');
        } catch (error) {
          if (!(error instanceof KernelMemoryError)) throw error;
          expect(error.message).toMatch(/would need \d+ MB, and WebAssembly has 4096 MB at most/);
          outcomes.add('refusal');
          break;
        }
      }
    }
    expect([...outcomes].sort()).toEqual(['refusal', 'values']);
  },
);
