// The kernels' memory, used as a stack. WebAssembly memory has no garbage collector, so space is
// taken inside a scope and all of it is given back when the scope ends, by return or by exception.
import { KernelMemoryError } from '../../errors.js';

const PAGE_BYTES: number = 65536;
const MAX_PAGES: number = 65536;
/** All that WebAssembly can address. */
export const HEAP_BYTES: number = MAX_PAGES * PAGE_BYTES;
/** The kernels' static data lies below this word. Resident tables follow, and then the stack. */
const FIRST_RESIDENT: number = PAGE_BYTES / 4;
const RESIDENT_WORDS: number = 2 ** 21;
const FIRST_WORD: number = FIRST_RESIDENT + RESIDENT_WORDS;
/** The kernels may read this far past an operand. */
const SLACK_WORDS: number = 32;
const NO_WORDS: Uint32Array = new Uint32Array(0);

/** Where the words of a matrix live: in an open scope of the heap, or in an array of their own. */
export interface Storage {
  /** Replaced whenever the heap grows, and empty once the scope has ended. */
  words: Uint32Array;
  readonly inHeap: boolean;
}

export const memory: WebAssembly.Memory = new WebAssembly.Memory({
  initial: (4 * FIRST_WORD) / PAGE_BYTES + 16,
  maximum: MAX_PAGES,
});

let words: Uint32Array = new Uint32Array(memory.buffer);
let top: number = FIRST_WORD;
const scopes: Storage[] = [];
let hidden: number = 0;
let residents: WeakMap<Uint32Array, number> = new WeakMap();
let residentTop: number = FIRST_RESIDENT;

/**
 * Runs `work` in a new scope. The matrices that it allocates end with it, so a function allocates
 * its result first. Outside every scope, matrices belong to the garbage collector.
 * @example
 * const out = ring.matrix(rows, columns);
 * withScratch(() => ring.addEach(out, product(context, a, b), c));
 */
export function withScratch<T>(work: () => T): T {
  const scope: Storage = { words, inHeap: true };
  const mark = top;
  scopes.push(scope);
  try {
    return work();
  } finally {
    scopes.pop();
    scope.words = NO_WORDS;
    top = mark;
  }
}

/** Runs `work` as if no scope were open, for matrices that a long-lived object keeps. */
export function outsideScopes<T>(work: () => T): T {
  const hiddenBefore = hidden;
  hidden = scopes.length;
  try {
    return work();
  } finally {
    hidden = hiddenBefore;
  }
}

export function currentScope(): Storage | undefined {
  return scopes.length === hidden ? undefined : scopes[scopes.length - 1];
}

/** Takes `count` words in the current scope, aligned to a cache line, and gives their index. */
export function allocate(count: number): number {
  const start = top;
  const end = start + Math.ceil(count / 16) * 16;
  if (end + SLACK_WORDS > words.length) grow(end + SLACK_WORDS);
  top = end;
  return start;
}

/** Copies `values` into the current scope, and gives their address in bytes. */
export function place(values: Uint32Array | Int32Array): number {
  const start = allocate(values.length);
  words.set(values, start);
  return start * 4;
}

/** As `place`, for a table that never changes and is seldom copied again. The address holds until the next call. */
export function placeResident(table: Uint32Array): number {
  const known = residents.get(table);
  if (known !== undefined) return known;
  if (table.length > RESIDENT_WORDS / 2) return place(table);
  if (residentTop + table.length > FIRST_WORD)
    [residents, residentTop] = [new WeakMap(), FIRST_RESIDENT];
  const start = residentTop;
  residentTop += Math.ceil(table.length / 16) * 16;
  words.set(table, start);
  residents.set(table, start * 4);
  return start * 4;
}

function grow(wordsNeeded: number): void {
  const pages = memory.buffer.byteLength / PAGE_BYTES;
  const needed = Math.ceil((wordsNeeded * 4) / PAGE_BYTES);
  try {
    // Pages that are never written cost nothing, so doubling does not raise the resident size.
    memory.grow(Math.max(needed, Math.min(2 * pages, MAX_PAGES)) - pages);
  } catch {
    const most = needed > MAX_PAGES ? 'WebAssembly has 4096 MB at most' : 'the system refuses them';
    throw new KernelMemoryError(`the kernels would need ${Math.ceil(needed / 16)} MB, and ${most}`);
  }
  words = new Uint32Array(memory.buffer);
  for (const scope of scopes) scope.words = words;
}
