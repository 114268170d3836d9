import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import type { Context } from './arithmetic/context.js';
import { HEAP_BYTES } from './arithmetic/kernels/heap.js';
import type { Ring } from './arithmetic/rings/ring.js';
import { KernelMemoryError, MemoryLimitError } from './errors.js';
import type { Settings } from './parameters.js';

export const MEGABYTE: number = 2 ** 20;
export const DEFAULT_MEMORY_MB: number = 2048;

/** Wraps each stretch of a phase or of one of the paper's steps, to count or time it. */
export type Observer = <T>(part: string, work: () => T) => T;

export interface RunOptions {
  readonly seed?: number;
  readonly memoryMb?: number;
  readonly observer?: Observer;
}

/** The randomness and the budget of one run of an algorithm, and what it reports about itself. */
export class Run {
  /** The choices that the run made. */
  readonly details: Record<string, string | number> = {};
  /** The details that are sums over the batches. */
  readonly tallied: Set<string> = new Set();
  /** The least exponent of its matrix products, if it had any. */
  omega?: number;
  /** The budget as it was given, and as much of it as one thread can use. A cost model has no limit. */
  readonly memoryMb: number;
  readonly memoryBytes: number;
  /** Marks a phase or a step. Steps do not nest, and all counted work lies in one. */
  readonly part: Observer;
  readonly seed: number;
  private generator?: RandomGenerator;

  constructor({ seed = 1, memoryMb = DEFAULT_MEMORY_MB, observer }: RunOptions = {}) {
    this.seed = seed;
    this.memoryMb = memoryMb;
    this.memoryBytes = memoryMb === Infinity ? Infinity : Math.min(memoryMb * MEGABYTE, HEAP_BYTES);
    this.part = observer ?? ((_, work) => work());
  }

  /** Uniform in [0, limit). */
  random(limit: bigint): bigint {
    if (this.generator === undefined) {
      this.generator = xoroshiro128plus(this.seed);
      // The first outputs still resemble the seed.
      for (let skipped = 0; skipped < 32; skipped++) this.generator.next();
    }
    return uniformBigInt(this.generator, 0n, limit - 1n);
  }

  /** Adds to a detail that is summed over the batches. */
  tally(detail: string, amount: number): void {
    this.tallied.add(detail);
    this.details[detail] = Number(this.details[detail] ?? 0) + amount;
  }

  /** Refuses to go on if `what` would exceed the memory budget. */
  reserve(bytes: number, what: string): void {
    if (bytes <= this.memoryBytes) return;
    const megabytes = Math.ceil(bytes / MEGABYTE);
    const need = megabytes < 1e9 ? `about ${megabytes} MB` : 'more memory than any machine has';
    if (this.memoryBytes === HEAP_BYTES)
      throw new KernelMemoryError(
        `${what} would take ${need}, and WebAssembly has 4096 MB at most`,
      );
    throw new MemoryLimitError(
      `${what} would take ${need}, and the budget is ${this.memoryBytes / MEGABYTE} MB`,
    );
  }

  /** The arithmetic that resolved `settings` ask for. */
  context<E>(ring: Ring<E>, settings: Settings): Context<E> {
    return {
      ring,
      leaf: Number(settings.leaf ?? 0),
      strassenLeaf: settings.strassen === 'on' ? Number(settings['strassen-leaf']) : Infinity,
      onMatrixProduct: (omega) => (this.omega = Math.min(this.omega ?? omega, omega)),
    };
  }
}
