// `npm run bench:memory`: whether a process grows as it goes on evaluating. It needs --expose-gc.
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { REGISTRY } from '../../algorithms/registry.js';
import { MEGABYTE } from '../../algorithms/run.js';
import { runProgram } from '../../harness/cli/exit.js';
import { generateInstance } from '../../harness/instances/instance.js';
import { alignColumns } from '../../harness/text/columns.js';
import { DEFAULT_RING, readRing } from '../../harness/text/ring.js';

const CALLS: number = 1000;
const ROUNDS: readonly number[] = [1, 2, 3];

await runProgram('npm run bench:memory', async () => {
  const { gc } = globalThis;
  if (gc === undefined) throw new Error('run node with --expose-gc');
  const ring = readRing(DEFAULT_RING);
  const lines = REGISTRY.evaluation.map((algorithm) => {
    const n = algorithm.name === 'remainder-tree' ? 1 : 2;
    const name = { family: 'shared-x', support: 'total', n, d: 32, points: 512, seed: 1 };
    const { polynomial, points } = generateInstance(ring, name);
    const sizes = ROUNDS.map(() => {
      for (let call = 0; call < CALLS; call++) evaluate({ algorithm }, ring, [polynomial], points);
      gc();
      gc();
      const { rss, heapUsed, external } = process.memoryUsage();
      return `${(rss / MEGABYTE).toFixed(0)} / ${((heapUsed + external) / MEGABYTE).toFixed(1)}`;
    });
    return [algorithm.name, ...sizes];
  });
  console.log('Resident / live MB of one process, at d = 32 and N = 512');
  console.log(
    alignColumns([['after calls', ...ROUNDS.map((round) => String(round * CALLS))], ...lines]),
  );
});
