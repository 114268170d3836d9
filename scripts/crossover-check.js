// Checks of `crossover` that take minutes, or depend on times: dense, planted and itself.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';

const MAIN = fileURLToPath(new URL('../dist/harness/cli/main.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'multipoint-check-'));
const run = (line) =>
  execFileSync(process.execPath, [MAIN, ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
  });
const crossover = (line) => JSON.parse(run(`crossover ${line} --json`));

const PLANTED = 20;
/** They wait for d² and for 20·d tenths of a millisecond, and then use Horner's rule. */
const PLUGINS = `
  const waiting = (name, tenths) => ({
    name,
    prepare: (ring, points, { totalDegree: d }) => (terms) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, tenths(d) / 10);
      const falling = terms.toSorted((a, b) => b.exponents[0] - a.exponents[0]);
      return points.map(([x]) => falling.reduce((v, t) => ring.add(ring.mul(v, x), t.coefficient), ring.zero));
    },
  });
  export default [waiting('square', (d) => d * d), waiting('line', (d) => ${PLANTED} * d)];`;

/** Each gives whether it holds, and what it found. */
const CHECKS = {
  dense() {
    const sizes = '--n 2 --theta 1 --measure count';
    const { first_win: first, d } = crossover(`naive nz-probabilistic ${sizes} --d 8,160`);
    const range = `${first - 8}..${d + 8}`;
    const csv = run(`sweep -a naive,nz-probabilistic ${sizes} --d ${range} --out -`);
    const totals = parse(csv, { columns: true }).filter(({ phase }) => phase === 'total');
    const where = (isWin) =>
      totals
        .filter((b, i) => i % 2 === 1 && b.ops - totals[i - 1].ops < 0 === isWin)
        .map((b) => Number(b.d));
    return [
      where(true)[0] === first && where(false).at(-1) + 1 === d,
      `first win ${first}, always from ${d}; a sweep of d = ${range} has its losses at ${where(false).join(' ')}`,
    ];
  },
  planted() {
    writeFileSync(join(folder, 'planted.mjs'), PLUGINS);
    const { d, interval } = crossover(
      'square line --plugin planted.mjs --n 1 --points 1 --d 8,48 --measure time',
    );
    return [
      interval !== null &&
        !interval.includes(null) &&
        interval[0] < PLANTED &&
        PLANTED < interval[1],
      `planted at ${PLANTED}; found ${d}, in ${JSON.stringify(interval)}`,
    ];
  },
  itself() {
    const answers = Array.from({ length: 20 }, (_, at) => {
      const name = ['naive', 'brent-kung'][at % 2];
      return crossover(`${name} ${name} --d 8,32 --measure time --seed ${at}`);
    });
    const clean = answers.filter((answer) => answer.first_win === null && answer.d === null).length;
    return [clean >= 19, `no crossover in ${clean} of 20 runs`];
  },
};

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
  for (const name of names) {
    if (!Object.hasOwn(CHECKS, name))
      throw new Error(`the checks are ${Object.keys(CHECKS).join(', ')}`);
    const [holds, found] = CHECKS[name]();
    console.log(`${name}: ${holds ? 'ok' : 'FAILED'}: ${found}`);
    if (!holds) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
