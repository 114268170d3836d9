// Runs a small eval from the bundle, and saves the bytecode that this compiled for later starts.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BYTECODE, runBundle } from '../dist/harness/cli/bundle.js';

const folder = mkdtempSync(join(tmpdir(), 'multipoint-build-'));
const [poly, points] = ['poly', 'points'].map((name) => join(folder, name));
writeFileSync(poly, '3*x^2*y - (y + 1)/2\n');
writeFileSync(points, 'x,y\n2,3\n');
process.argv.push('eval', '--ring', 'GF(17)', '--poly', poly, '--points', points);

const script = runBundle();
process.on('exit', () => {
  rmSync(folder, { recursive: true });
  writeFileSync(BYTECODE, script.createCachedData());
});
