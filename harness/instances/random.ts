import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Independent streams of one seed. Their order is part of the CSV's format: rows name instances. */
const STREAMS: readonly string[] = ['polynomial', 'points', 'sample'];

export interface Random {
  /** Uniform in [0, limit). */
  index(limit: number): number;
  residue(modulus: bigint): bigint;
}

export function randomStream(seed: number, stream: 'polynomial' | 'points' | 'sample'): Random {
  const generator = xoroshiro128plus(seed);
  for (let jumps = 0; jumps <= STREAMS.indexOf(stream); jumps++) generator.jump();
  const index = (limit: number): number => uniformInt(generator, 0, limit - 1);
  return {
    index,
    residue: (modulus) =>
      modulus <= 2n ** 32n
        ? BigInt(index(Number(modulus)))
        : uniformBigInt(generator, 0n, modulus - 1n),
  };
}
