import { BINARIES } from './binaries.generated.js';
import { memory } from './heap.js';

type Kernel = (...words: number[]) => void;

/** The exports of assembly/index.ts, where their arguments are described. */
export interface Kernels {
  readonly copy: Kernel;
  readonly add: Kernel;
  readonly subtract: Kernel;
  readonly multiply: Kernel;
  readonly scale: Kernel;
  readonly addScaled: Kernel;
  readonly dot: Kernel;
  readonly convolve: Kernel;
  readonly horner: Kernel;
  readonly multiplyStaircase: Kernel;
  readonly staircaseWorkspace: (depth: number, width: number) => number;
  readonly fourier: Kernel;
  readonly inverseFourier: Kernel;
  readonly gather: Kernel;
  readonly findUpTo: (count: number, out: number, words: number, last: number) => number;
}

const loaded: Map<number, Kernels> = new Map();

/** The fastest kernels that serve `modulus`, which is below 2³². */
export function kernelsFor(modulus: number): Kernels {
  const bits = Math.max(30, 32 - Math.clz32(modulus));
  let kernels = loaded.get(bits);
  if (kernels === undefined) {
    const binary = Uint8Array.from(atob(BINARIES[bits]), (letter) => letter.charCodeAt(0));
    const instance = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
    kernels = instance.exports as unknown as Kernels;
    loaded.set(bits, kernels);
  }
  return kernels;
}
