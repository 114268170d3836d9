import type { ProblemName } from '../../algorithms/algorithm.js';
import type { Settings } from '../../algorithms/parameters.js';
import { InputError } from '../errors.js';
import type { Cell } from '../measure/cell.js';
import { DEFAULT_RING, readRing } from '../text/ring.js';
import { printSettings, readVariant } from '../text/variants.js';

/** Every combination of these. */
export interface Grid {
  readonly problem?: ProblemName;
  /** Each is NAME or NAME:key=value. */
  readonly algorithms: readonly string[];
  readonly n: readonly number[];
  readonly d: readonly number[];
  /** N = round(d^(nθ)), or N itself. Only evaluation has points. */
  readonly sizes?: { readonly theta: readonly number[] } | { readonly points: readonly number[] };
  readonly ring?: string;
  readonly families?: readonly string[];
  readonly supports?: readonly string[];
  readonly seed?: number;
  readonly settings?: Settings;
}

/** The cells of the grids, each once. The algorithms of one instance run next to each other. */
export function cellsOf(grids: readonly Grid[]): Cell[] {
  const cells = new Map<string, Cell>();
  for (const grid of grids) {
    const { problem = 'evaluation', families = ['random'], supports = ['total'], seed = 1 } = grid;
    const ring = readRing(grid.ring ?? DEFAULT_RING, { onNote: console.error }).name;
    const variants = grid.algorithms.map((text) => readVariant(problem, text, grid.settings));
    const shapes = families.flatMap((family) =>
      supports.flatMap((support) =>
        grid.n.flatMap((n) => grid.d.map((d) => ({ family, support, n, d }))),
      ),
    );
    for (const shape of shapes) {
      for (const size of sizesOf(grid, shape.n, shape.d)) {
        for (const { algorithm, settings } of variants) {
          const cell = {
            problem,
            algorithm: algorithm.name,
            parameters: printSettings(settings),
            ring,
            ...shape,
            ...size,
            seed,
          };
          cells.set(JSON.stringify(cell), cell);
        }
      }
    }
  }
  return [...cells.values()];
}

function sizesOf({ sizes }: Grid, n: number, d: number): Pick<Cell, 'theta' | 'points'>[] {
  if (sizes === undefined) return [{}];
  if ('points' in sizes) {
    return sizes.points.map((points) => {
      const theta = Math.log(points) / (n * Math.log(d));
      return { points, theta: Number.isFinite(theta) ? Number(theta.toFixed(6)) : undefined };
    });
  }
  return sizes.theta.map((theta) => {
    const points = Math.round(d ** (n * theta));
    if (!Number.isSafeInteger(points)) {
      throw new InputError(
        `n = ${n}, d = ${d} and θ = ${theta} make more than 2^53 points; lower one of them`,
      );
    }
    return { theta, points };
  });
}
