import { bitLength } from '../integers.js';
import { BINARIES } from './binaries.generated.js';
import { memory } from './heap.js';

type Kernel = (...words: number[]) => void;

/** The exports of assembly/index.ts or assembly/wide/index.ts, where their arguments are described. */
export interface Kernels {
  readonly add: Kernel;
  readonly subtract: Kernel;
  readonly multiply: Kernel;
  readonly scale: Kernel;
  readonly addScaled: Kernel;
  readonly dot: Kernel;
  readonly convolve: Kernel;
  readonly horner: Kernel;
  readonly multiplyStaircase: Kernel;
  readonly staircaseWorkspace: (depth: number, width: number, entryBytes: number) => number;
  readonly gather: Kernel;
  readonly scatter: Kernel;
  readonly findUpTo: (...words: number[]) => number;
  /** Only in the word-size kernels. */
  readonly copy: Kernel;
  readonly subtractAt: Kernel;
  readonly fourier: Kernel;
  readonly inverseFourier: Kernel;
  readonly splitFactors: Kernel;
  readonly tabulateFirst: Kernel;
  readonly tabulateNext: Kernel;
  readonly tableWorkspace: (length: number) => number;
  readonly lookUp: Kernel;
  readonly addAt: Kernel;
  readonly addFractions: Kernel;
  /** Only in the wide kernels. */
  readonly combine: Kernel;
}

const loaded: Map<string, Kernels> = new Map();

/** Whether the products of assembly/halves.ts apply. */
export function isServedByHalves(modulus: bigint): boolean {
  return modulus < 2n ** 30n && modulus % 2n ** 16n === 1n;
}

function binaryFor(modulus: bigint): string {
  if (isServedByHalves(modulus)) return 'halves';
  const bits = bitLength(modulus);
  return bits <= 32 ? `${Math.max(30, bits)} bits` : bits <= 64 ? 'two limbs' : 'many limbs';
}

/** The fastest kernels that serve a modulus. */
export function kernelsFor(modulus: bigint): Kernels {
  const name = binaryFor(modulus);
  let kernels = loaded.get(name);
  if (kernels === undefined) {
    const module = new WebAssembly.Module(Buffer.from(BINARIES[name], 'base64'));
    kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
    loaded.set(name, kernels);
  }
  return kernels;
}
