// Compiles the AssemblyScript kernels, once for each class of modulus, into a TypeScript module.
// The binaries are embedded because `algorithms/` reads no files.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

/** Each binary's name, its entry file and its compile-time constants. */
const BINARIES = [
  ['halves', 'index.ts', 'MODULUS_BITS=30', 'BY_HALVES=1'],
  ['30 bits', 'index.ts', 'MODULUS_BITS=30', 'BY_HALVES=0'],
  ['31 bits', 'index.ts', 'MODULUS_BITS=31', 'BY_HALVES=0'],
  ['32 bits', 'index.ts', 'MODULUS_BITS=32', 'BY_HALVES=0'],
  ['two limbs', 'wide/index.ts', 'TWO_LIMBS=1'],
  ['many limbs', 'wide/index.ts', 'TWO_LIMBS=0'],
];

/**
 * Decorators on functions are not TypeScript, and would keep ESLint, Prettier and tsc out of the
 * kernels. So the sources say `// @inline`, and it becomes the decorator here.
 * @type {(name: string, folder: string) => Promise<string | null>}
 */
async function readSource(name, folder) {
  const text = await readFile(resolve(folder, name), 'utf8').catch(() => null);
  return text?.replace(/^\/\/ @inline\r?$/gm, '@inline') ?? null;
}

/** @type {(entry: string, constants: string[]) => Promise<string>} */
async function compile(entry, constants) {
  let binary;
  const flags = '-O3 --enable simd --runtime stub --importMemory --noAssert --outFile kernels.wasm';
  const { error, stderr } = await asc.main(
    [entry, ...flags.split(' '), ...constants.flatMap((constant) => ['--use', constant])],
    {
      readFile: readSource,
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return Buffer.from(binary).toString('base64');
}

/** @type {(folder: string) => Promise<string>} */
export async function compileKernels(folder) {
  const lines = [];
  for (const [name, entry, ...constants] of BINARIES) {
    lines.push(`  '${name}': '${await compile(`${folder}/${entry}`, constants)}',`);
  }
  return [
    '// Written by scripts/kernels.js from assembly/.',
    'export const BINARIES: Readonly<Record<string, string>> = {',
    ...lines,
    '};\n',
  ].join('\n');
}
