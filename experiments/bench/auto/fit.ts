// Fits the weights of the amounts of work to timings, and prints them as a module.
import { CANDIDATES, METHODS } from '../../../algorithms/evaluation/auto/estimate.js';
import { WORK } from '../../../algorithms/evaluation/auto/work.js';
import { DEFAULT_MEMORY_MB, MEGABYTE } from '../../../algorithms/run.js';
import { type Timings, bestOf } from './timings.js';

const SWEEPS: number = 20_000;

interface Observation {
  readonly amounts: readonly number[];
  readonly nanoseconds: number;
  readonly importance: number;
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, x, at) => sum + x * b[at], 0);
}

/**
 * The weights, none negative, that minimise Σ importance·(q − 1 − log q), for q = expected/measured.
 * That is convex, fears too low an estimate more than too high a one, and falls at each of the
 * multiplicative steps of Richardson and Lucy.
 */
function fitted(observations: readonly Observation[]): number[] {
  const rows = observations.map(({ amounts, nanoseconds }) => amounts.map((a) => a / nanoseconds));
  const importances = observations.map(({ importance }) => importance);
  const columns = rows[0].map((_, at) => rows.map((row) => row[at]));
  const totals = columns.map((column) => dot(column, importances));
  let weights = totals.map((total) => total && 1 / total);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const pulls = rows.map((row, at) => importances[at] / dot(row, weights));
    weights = weights.map(
      (weight, at) => weight && (weight * dot(columns[at], pulls)) / totals[at],
    );
  }
  // What explains less than a thousandth of every time is dropped.
  return weights.map((weight, at) =>
    weight * Math.max(...columns[at]) < 1e-3 ? 0 : Number(weight.toPrecision(3)),
  );
}

export function weightsModule(all: readonly Timings[]): string {
  const kinds = [...new Set(all.map(({ sizes }) => sizes.kind))].map((kind) => {
    const methods = METHODS.flatMap((method) => {
      const { name } = CANDIDATES[method];
      const observations = all.flatMap((timings): Observation[] => {
        const [{ sizes, times }, [, best]] = [timings, bestOf(timings)];
        if (sizes.kind !== kind || !(name in times)) return [];
        const amounts = WORK[method](sizes, DEFAULT_MEMORY_MB * MEGABYTE);
        // An estimate matters most where the algorithm is close to the best.
        const importance = Math.min(1, (2 * best) / times[name]) ** 1.5;
        return amounts ? [{ amounts, nanoseconds: 1e6 * times[name], importance }] : [];
      });
      if (observations.length === 0) return [];
      return [`    ${method}: [${fitted(observations).join(', ')}],\n`];
    });
    return `  '${kind}': {\n${methods.join('')}  },\n`;
  });
  return `// Written by \`npm run bench:auto -- --fit\`: the nanoseconds of each amount of work.ts.
import type { Method, RingKind } from './work.js';

// prettier-ignore
export const WEIGHTS: Readonly<Record<RingKind, Partial<Record<Method, readonly number[]>>>> = {
${kinds.join('')}};
`;
}
