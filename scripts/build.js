// Installs the dependencies if they are missing or stale, then compiles whatever has changed.
// This file runs before anything is installed, so it imports nothing from outside Node.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Standard output belongs to the command that follows the build. */
const TO_STDERR = { stdio: ['ignore', 2, 2] };
const KERNELS = 'algorithms/arithmetic/kernels';

/** @type {(folder: string) => string[]} */
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .sort();

/**
 * Runs `action` unless `output` exists and `inputs` are as they were when it last succeeded.
 * @type {(name: string, inputs: string[], output: string, action: () => unknown) => Promise<void>}
 */
async function stage(name, inputs, output, action) {
  const hash = createHash('sha256');
  for (const path of inputs) hash.update(path).update(readFileSync(path));
  const digest = hash.digest('hex');
  const stamp = `node_modules/.multipoint-${name}`;
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error(`build: ${name}`);
  rmSync(stamp, { force: true });
  await action();
  writeFileSync(stamp, digest);
}

try {
  // npm calls this file with --installed after an install of its own, and before it packs.
  await stage('install', ['package-lock.json'], 'node_modules/typescript', () => {
    if (process.argv.includes('--installed') && existsSync('node_modules/assemblyscript')) return;
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', TO_STDERR);
  });

  const binaries = `${KERNELS}/binaries.generated.ts`;
  const assembly = ['scripts/kernels.js', ...sourcesIn(`${KERNELS}/assembly`)];
  await stage('kernels', assembly, binaries, async () => {
    const { compileKernels } = await import('./kernels.js');
    writeFileSync(binaries, await compileKernels(`${KERNELS}/assembly`));
  });

  const command = 'dist/harness/cli/main.js';
  const sources = ['algorithms', 'reference', 'harness', 'experiments'].flatMap(sourcesIn);
  const inputs = ['tsconfig.json', 'scripts/bundle.js', ...sources];
  await stage('typescript', inputs, command, async () => {
    rmSync('dist', { recursive: true, force: true });
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], TO_STDERR);
    chmodSync(command, 0o755);
    const { bundleCommand } = await import('./bundle.js');
    await bundleCommand();
  });
} catch (error) {
  console.error(`build failed: ${error.message}`);
  process.exit(1);
}
