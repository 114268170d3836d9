import { checkPrimeSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { passesBailliePsw } from './baillie-psw.js';
import { asPrimePower, isPrime, smallFactor } from './integers.js';

test('it agrees with OpenSSL', () => {
  const candidates = Array.from({ length: 3000 }, (_, i) => 10n ** 12n + BigInt(i)).filter(
    (n) => smallFactor(n) === undefined,
  );
  expect(candidates.filter(passesBailliePsw)).toEqual(candidates.filter((n) => checkPrimeSync(n)));
});

test.each([-3n, 2n ** 32n - 500n, 2n ** 64n - 500n])('so does isPrime, from %s on', (first) => {
  const candidates = Array.from({ length: 1000 }, (_, i) => first + BigInt(i));
  expect(candidates.filter(isPrime)).toEqual(candidates.filter((n) => n > 1n && checkPrimeSync(n)));
});

test('composite Mersenne numbers pass to base 2, and fail the Lucas test', () => {
  expect([67n, 101n, 107n].map((e) => passesBailliePsw(2n ** e - 1n))).toEqual([
    false,
    false,
    true,
  ]);
});

test('long primes, their powers and their products', () => {
  const [p, q] = [2n ** 2203n - 1n, 2n ** 1279n - 1n];
  expect([p, q * q, p * q, p + 2n].map(isPrime)).toEqual([true, false, false, false]);
  expect(asPrimePower(q ** 6n)).toEqual({ prime: q, k: 6 });
  expect(asPrimePower(1009n ** 1999n)).toEqual({ prime: 1009n, k: 1999 });
  expect(asPrimePower(2n ** 19997n)).toEqual({ prime: 2n, k: 19997 });
  expect([6n ** 7001n, p * q, (1009n * 1013n) ** 5n].map(asPrimePower)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
