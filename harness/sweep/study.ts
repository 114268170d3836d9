// A study, as it is run and stored: grids in which every name has been checked and written out.
import { InputError } from '../errors.js';
import type { Cell, Limits, Measure, Task } from '../measure/cell.js';
import type { UserFlags } from '../plugins/load.js';
import { keyOf } from '../results/cells.js';

const MOST_CELLS: number = 100_000;

/** Every combination of these. */
export interface Grid {
  readonly problem: string;
  readonly variants: readonly Pick<Cell, 'algorithm' | 'parameters'>[];
  readonly rings: readonly string[];
  readonly families: readonly string[];
  readonly shapes: readonly Pick<Cell, 'support' | 'n'>[];
  readonly d: readonly number[];
  /** N = round(d^(nθ)), or N itself. Only evaluation has points. */
  readonly theta?: readonly number[];
  readonly points?: readonly number[];
  readonly seeds: readonly number[];
  readonly measure: readonly Measure[];
}

export interface Study {
  readonly title?: string;
  readonly grids: readonly Grid[];
  readonly limits: Limits;
  readonly users: UserFlags;
}

/** Counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/**
 * The tasks of the grids, each once: the models, then the counts, then the timed ones. The algorithms
 * of one instance stand together, and a series rises in size.
 */
export function tasksOf(grids: readonly Grid[]): Task[] {
  const total = grids.reduce((sum, grid) => sum + cellCount(grid), 0);
  if (total > MOST_CELLS)
    throw new InputError(`the study has ${total} cells, and the most is ${MOST_CELLS}; split it`);
  const tasks = new Map<string, Task>();
  for (const grid of grids) {
    const [count, time, model] = (['count', 'time', 'model'] as const).map((measure) =>
      grid.measure.includes(measure),
    );
    for (const cell of cellsOf(grid)) {
      if (model)
        tasks.set(keyOf(cell, 'model'), { cell, source: 'model', count: true, time: false });
      if (!count && !time) continue;
      const key = keyOf(cell, 'measured');
      const known = tasks.get(key);
      tasks.set(key, {
        cell,
        source: 'measured',
        count: count || !!known?.count,
        time: time || !!known?.time,
      });
    }
  }
  const stage = ({ source, time }: Task): number => (source === 'model' ? 0 : time ? 2 : 1);
  return [...tasks.values()].sort((a, b) => stage(a) - stage(b));
}

function cellCount({ variants, rings, families, shapes, d, theta, points, seeds }: Grid): number {
  return [variants, rings, families, shapes, d, points ?? theta ?? [0], seeds].reduce(
    (count, list) => count * list.length,
    1,
  );
}

export function cellsOf(grid: Grid): Cell[] {
  if (cellCount(grid) === 0) return [];
  const rising = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);
  const series = grid.rings.flatMap((ring) =>
    grid.seeds.flatMap((seed) =>
      grid.families.flatMap((family) =>
        grid.shapes.map((shape) => ({ problem: grid.problem, ring, family, ...shape, seed })),
      ),
    ),
  );
  return series.flatMap((shared) =>
    rising(grid.d).flatMap((d) => {
      const sizes = grid.points
        ? rising(grid.points).map((points) => ({ points, theta: thetaOf(shared.n, d, points) }))
        : grid.theta &&
          rising(grid.theta).map((theta) => ({ theta, points: pointsOf(shared.n, d, theta) }));
      return (sizes ?? [{}]).flatMap((size) =>
        grid.variants.map((variant) => ({ ...shared, ...variant, d, ...size })),
      );
    }),
  );
}

function thetaOf(n: number, d: number, points: number): number | undefined {
  const theta = Math.log(points) / (n * Math.log(d));
  return Number.isFinite(theta) ? Number(theta.toFixed(6)) : undefined;
}

export function pointsOf(n: number, d: number, theta: number): number {
  const points = Math.round(d ** (n * theta));
  if (points < 1e300) return points;
  throw new InputError(
    `n = ${n}, d = ${d} and θ = ${theta} make more than 10^300 points; lower one of them`,
  );
}
