import { expect, test } from 'vitest';
import { powerModulo } from './integers.js';
import { elementOfLargeOrder } from './large-order.js';
import { integersModulo } from './rings/integers-modulo.js';

function orderOf(a, p) {
  let order = 1;
  while (powerModulo(BigInt(a), BigInt(order), p) !== 1n) order++;
  return order;
}

test.each([2n, 13n, 61n, 211n, 577n])(
  'modulo %s, also when every given element has a small order',
  (p) => {
    const byOrder = Array.from({ length: Number(p) - 1 }, (_, i) => [
      i + 1,
      orderOf(i + 1, p),
    ]).sort((a, b) => a[1] - b[1]);
    for (let N = 1; N < p; N += 1 + (N >> 3)) {
      const given = byOrder.slice(0, N).map(([a]) => a);
      for (const elements of [given, given.toReversed()]) {
        expect(orderOf(elementOfLargeOrder(integersModulo(p), elements), p)).toBeGreaterThanOrEqual(
          N,
        );
      }
    }
  },
);
