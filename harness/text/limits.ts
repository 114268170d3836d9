// The limits of the readers. docs/limits.md states them for users.
import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import { DEFAULT_MEMORY_MB, MEGABYTE } from '../../algorithms/run.js';
import { InputError } from '../errors.js';

/** The engine holds no string of 512 MB. */
export const LARGEST_FILE_MB: number = 500;
/** Well inside what the call stack holds. */
export const DEEPEST_NESTING: number = 1000;
/** Of one integer. Converting as many takes a second or two. */
export const MOST_DIGITS: number = 10 ** 7;
/** Of multiplying out. A step is a product of two terms over a word-size ring. */
export const MOST_STEPS: number = 2 * 10 ** 7;
/** Of a table, or of one point of a list. */
export const MOST_COLUMNS: number = 2 ** 16;
export const MOST_MODULUS_BITS: number = 2 ** 20;
/** Of a modulus that has no small factor, and so needs a test of primality. */
export const MOST_TESTED_BITS: number = 20_000;
/** Of a quotient over its first base, or of a tower. An element is an array of that many numbers. */
export const HIGHEST_DEGREE: number = 2 ** 20;
/** Of an element of a quotient. The ring works out its number of elements, which has as many. */
export const MOST_ELEMENT_BITS: number = 2 ** 26;
/** Of nested quotients, or of a tower. */
export const MOST_LEVELS: number = 64;
/** The search for an irreducible polynomial takes minutes at this degree. */
export const HIGHEST_SEARCHED_DEGREE: number = 4096;
/** That the polynomials of a tower, or of a program's input, spread over before they are reduced. */
export const MOST_COEFFICIENTS: number = 2 ** 24;
/** Of one evaluation. */
export const MOST_THREADS: number = 256;
/** Any heap holds this much. */
const SMALL_MB: number = 64;

/** Once a reader holds this much, the rest of its text tells how much more will come. */
export const SAMPLED_BYTES: number = 2 ** 24;

/** The limits that the user can raise, under the names of their flags. */
export interface Budget {
  /** In MB. */
  readonly memory?: number;
  /** A factor on `MOST_STEPS`. */
  readonly expand?: number;
}

/** A refusal from code that does not know the place in the text. Whoever does adds it. */
export class UnplacedError extends InputError {}

/** Refuses to go on if `what` would exceed the memory budget, or what the engine can hold. */
export function reserve({ memory = DEFAULT_MEMORY_MB }: Budget, bytes: number, what: string): void {
  const megabytes = Math.ceil(bytes / MEGABYTE);
  if (megabytes <= Math.min(memory, SMALL_MB)) return;
  const need = `${what} would take ${megabytes < 1e9 ? `about ${megabytes} MB` : 'more memory than any machine has'}`;
  if (megabytes > memory)
    throw new UnplacedError(`${need}, and the budget is ${memory} MB; --memory sets it`);
  // Loaded here, so that a small input does not wait for it.
  const { getHeapStatistics } = createRequire(import.meta.url)('node:v8') as typeof V8;
  const heap = Math.floor(getHeapStatistics().heap_size_limit / MEGABYTE);
  if (megabytes > heap)
    throw new UnplacedError(
      `${need}, and Node allows ${heap} MB; NODE_OPTIONS=--max-old-space-size=MB sets it`,
    );
}
