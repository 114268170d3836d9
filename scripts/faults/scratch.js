// A copy of the project in a temporary folder. A fault is planted in its source, and only that file,
// or the kernels, are compiled again.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { compileKernels } from '../kernels.js';
import { withFault } from './faults.js';

const KERNELS = 'algorithms/arithmetic/kernels';

const { options } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config.compilerOptions,
  '.',
);

export class Scratch {
  folder = mkdtempSync(join(tmpdir(), 'multipoint-faults-'));

  constructor() {
    for (const path of ['algorithms', 'dist', 'package.json'])
      cpSync(path, join(this.folder, path), { recursive: true });
    symlinkSync(resolve('node_modules'), join(this.folder, 'node_modules'), 'junction');
  }

  /** Runs `work` while the copy has the fault. */
  async planted(fault, work) {
    const inKernels = fault.file.startsWith(`${KERNELS}/assembly/`);
    const module = inKernels ? `${KERNELS}/binaries.generated.ts` : fault.file;
    const output = join('dist', module.replace(/\.ts$/, '.js'));
    const source = withFault(fault, this.folder);
    const originals = [fault.file, output]
      .map((path) => join(this.folder, path))
      .map((path) => [path, readFileSync(path)]);
    writeFileSync(join(this.folder, fault.file), source);
    try {
      const text = inKernels
        ? await compileKernels(join(this.folder, KERNELS, 'assembly'))
        : source;
      const { outputText, diagnostics } = ts.transpileModule(text, {
        compilerOptions: { ...options, module: ts.ModuleKind.ESNext },
        reportDiagnostics: true,
      });
      // A file that does not parse would be found by any test.
      if (diagnostics.some(({ file }) => file))
        throw new Error(`the fault in ${fault.file} does not compile`);
      writeFileSync(join(this.folder, output), outputText);
      return await work();
    } finally {
      for (const [path, bytes] of originals) writeFileSync(path, bytes);
    }
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
