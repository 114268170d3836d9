import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { type RingDescription, type Value, fraction } from '../../reference/rings.js';

/** Independent streams of one seed. Their order is part of the CSV's format: rows name instances. */
const STREAMS: readonly string[] = ['polynomial', 'points', 'sample'];

export interface Random {
  /** Uniform in [0, limit). */
  index(limit: number): number;
  /** Uniform in a finite ring. A rational has a numerator below 1000 in size, over 1, 2, 3 or 4. */
  element(ring: RingDescription): Value;
}

export function randomStream(seed: number, stream: 'polynomial' | 'points' | 'sample'): Random {
  const generator = xoroshiro128plus(seed);
  for (let jumps = 0; jumps <= STREAMS.indexOf(stream); jumps++) generator.jump();
  const index = (limit: number): number => uniformInt(generator, 0, limit - 1);
  const element = (ring: RingDescription): Value => {
    if (ring.kind === 'quotient') return ring.modulus.slice(1).map(() => element(ring.base));
    if (ring.kind === 'rationals') return fraction(BigInt(index(1999) - 999), BigInt(index(4) + 1));
    const { modulus } = ring;
    return modulus <= 2n ** 32n
      ? BigInt(index(Number(modulus)))
      : uniformBigInt(generator, 0n, modulus - 1n);
  };
  return { index, element };
}
