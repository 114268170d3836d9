// Compiles the AssemblyScript kernels, once for each class of modulus, into a TypeScript module.
// The binaries are embedded because `algorithms/` reads no files.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

/** A binary serves the moduli below 2^bits. */
const MODULUS_BITS = [30, 31, 32];

/**
 * Decorators on functions are not TypeScript, and would keep ESLint, Prettier and tsc out of the
 * kernels. So the sources say `// @inline`, and it becomes the decorator here.
 * @type {(name: string, folder: string) => Promise<string | null>}
 */
async function readSource(name, folder) {
  const text = await readFile(resolve(folder, name), 'utf8').catch(() => null);
  return text?.replace(/^\/\/ @inline\r?$/gm, '@inline') ?? null;
}

/** @type {(entry: string, bits: number) => Promise<string>} */
async function compile(entry, bits) {
  let binary;
  const flags = '-O3 --enable simd --runtime stub --importMemory --noAssert --outFile kernels.wasm';
  const { error, stderr } = await asc.main(
    [entry, ...flags.split(' '), '--use', `MODULUS_BITS=${bits}`],
    { readFile: readSource, writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return Buffer.from(binary).toString('base64');
}

/** @type {(entry: string) => Promise<string>} */
export async function compileKernels(entry) {
  const lines = [];
  for (const bits of MODULUS_BITS) lines.push(`  ${bits}: '${await compile(entry, bits)}',`);
  return [
    '// Written by scripts/kernels.js from assembly/.',
    'export const BINARIES: Readonly<Record<number, string>> = {',
    ...lines,
    '};\n',
  ].join('\n');
}
