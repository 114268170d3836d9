// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there as a
// stranger would. The git URL has the last commit, without any changes since.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PROGRAM = `
import { type Element, evaluate, readPoints, readPolynomial, ring } from 'multipoint-lab';

const R = ring('GF(17)');
const terms = readPolynomial(R, 'x^2*y + 2*x + 3', ['x', 'y']);
const values: Element[] = evaluate(R, terms, readPoints(R, '5,1\\n2,7', ['x', 'y']));
console.log(values.join());
// @ts-expect-error The types are real ones: a ring is no text.
export const wrong = () => evaluate('GF(17)', terms, []);
`;

function run(cwd, program, ...words) {
  return execFileSync(program, words, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function useAsStranger(folder, source, ...flags) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...flags, source);
  const installed = (name, ...words) =>
    run(folder, join(folder, 'node_modules/.bin', name), ...words);

  copyFileSync(
    join(folder, 'node_modules/multipoint-lab/examples/plugin.ts'),
    join(folder, 'mine.ts'),
  );
  installed(
    'multipoint',
    'sweep',
    '--plugin',
    'mine.ts',
    '-a',
    'nz-probabilistic,power-tables',
    '--d',
    '4,8',
    '--theta',
    '1',
    '--measure',
    'count',
    '--out',
    'mine.csv',
  );
  assert.equal(
    readFileSync(join(folder, 'mine.csv'), 'utf8').match(/,total,measured,ok,/g).length,
    4,
  );
  installed('multipoint', 'report', 'mine.csv', '--out', 'page');
  assert.match(readFileSync(join(folder, 'page/index.html'), 'utf8'), /power-tables/);

  writeFileSync(join(folder, 'use.ts'), PROGRAM);
  // With no `types`, the library's own must stand without those of Node.
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  installed('tsc');
  assert.equal(run(folder, process.execPath, 'use.js'), '4,1\n');
}

const scratch = mkdtempSync(join(tmpdir(), 'multipoint-package-'));
try {
  const tarball = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  // With no script run, nothing can be compiled.
  useAsStranger(join(scratch, 'from tarball'), join(scratch, tarball), '--ignore-scripts');
  console.log('the tarball installs and works');
  useAsStranger(
    join(scratch, 'from git'),
    `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`,
  );
  console.log('the git URL installs and works');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
