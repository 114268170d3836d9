// `npm run bench:memory`: whether a process grows as it goes on evaluating. It needs --expose-gc.
import { evaluate } from '../../algorithms/evaluation/evaluate.js';
import { REGISTRY } from '../../algorithms/registry.js';
import { MEGABYTE } from '../../algorithms/run.js';
import { runProgram } from '../../harness/cli/exit.js';
import { generateInstance } from '../../harness/instances/instance.js';
import { alignColumns } from '../../harness/text/columns.js';
import { DEFAULT_RING, readRing } from '../../harness/text/ring.js';

const ROUNDS: readonly number[] = [1, 2, 3];

/** The algorithms with tables or bases get a case that they can afford that often. */
function caseFor(name: string): {
  ring: string;
  n: number;
  d: number;
  points: number;
  calls: number;
} {
  if (name.startsWith('ku-')) return { ring: '5', n: 2, d: 2, points: 50, calls: 200 };
  if (name.startsWith('amortized'))
    return { ring: DEFAULT_RING, n: 2, d: 10, points: 50, calls: 200 };
  return {
    ring: DEFAULT_RING,
    n: name === 'remainder-tree' ? 1 : 2,
    d: 32,
    points: 512,
    calls: 1000,
  };
}

await runProgram('npm run bench:memory', async () => {
  const { gc } = globalThis;
  if (gc === undefined) throw new Error('run node with --expose-gc');
  const lines = REGISTRY.evaluation.map((algorithm) => {
    const { ring: text, calls, ...size } = caseFor(algorithm.name);
    const [ring, name] = [
      readRing(text),
      { family: 'shared-x', support: 'total', seed: 1, ...size },
    ];
    const { polynomial, points } = generateInstance(ring, name);
    const sizes = ROUNDS.map(() => {
      for (let call = 0; call < calls; call++) evaluate({ algorithm }, ring, [polynomial], points);
      gc();
      gc();
      const { rss, heapUsed, external } = process.memoryUsage();
      return `${(rss / MEGABYTE).toFixed(0)} / ${((heapUsed + external) / MEGABYTE).toFixed(1)}`;
    });
    return [algorithm.name, String(calls), ...sizes];
  });
  console.log('Resident / live MB of one process');
  console.log(
    alignColumns([['', 'calls a round', ...ROUNDS.map((round) => `round ${round}`)], ...lines]),
  );
});
