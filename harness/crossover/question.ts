// "From which size does B beat A?", checked and written out.
import type { ProblemName } from '../../algorithms/algorithm.js';
import { InputError } from '../errors.js';
import type { Cell, Measure } from '../measure/cell.js';
import { hasCounts } from '../plugins/catalogue.js';
import { type Grid, cellsOf, pointsOf } from '../sweep/study.js';
import { variantOf } from '../text/variants.js';
import { type Range, firstSizes } from './search.js';

export type Axis = 'd' | 'theta';

/** The most sizes to try, unless the user says otherwise. */
const BUDGETS: Readonly<Record<Measure, number>> = { count: 64, time: 24, model: 400 };
/** Times do not tell sizes apart that are closer than this. Counts do, but N has too many values. */
const TIME_RESOLUTION: number = 1.03;
const POINTS_RESOLUTION: number = 1.005;
const MOST_FIRST_SIZES: number = 48;

export interface Question {
  /** Its two variants are A and B. Only the axis has more than one value. */
  readonly grid: Grid;
  readonly along: Axis;
  readonly measure: Measure;
  /** The cost is that of one precomputation, and of this many evaluations. */
  readonly polynomials: number;
  readonly budget?: number;
}

export function isCountable({ problem, variants }: Grid): boolean {
  return variants.every((variant) =>
    hasCounts(variantOf(problem as ProblemName, variant).algorithm),
  );
}

export function checkQuestion({ grid, along, measure }: Question): void {
  const sizes = grid.points ?? grid.theta;
  if (along === 'theta' && sizes === undefined)
    throw new InputError(`--along theta: the only size of ${grid.problem} is d`);
  const fixed = {
    '--ring': grid.rings,
    '--family': grid.families,
    '--n and --support': grid.shapes,
    ...(along === 'd'
      ? { [grid.points ? '--points' : '--theta']: sizes ?? [] }
      : { '--d': grid.d }),
  };
  const varied = Object.entries(fixed).find(([, values]) => values.length > 1);
  if (varied) throw new InputError(`a crossover along ${along} takes one value of ${varied[0]}`);
  if (along === 'theta' && grid.d[0] === 1) throw new InputError('θ has no meaning at d = 1');
  if (measure === 'count' && !isCountable(grid))
    throw new InputError(
      'an external program, or a plug-in that is not counted, has no counts; use --measure time',
    );
}

export function rangeOf({ grid, along, measure, budget = BUDGETS[measure] }: Question): Range {
  const [{ n }] = grid.shapes;
  const given =
    along === 'd'
      ? grid.d
      : (grid.points ?? grid.theta?.map((theta) => pointsOf(n, grid.d[0], theta)) ?? []).map(
          (points) => Math.max(1, points),
        );
  const octaves = Math.log2(Math.max(...given) / Math.min(...given));
  // A cost grows like a high power of d, and at most like N.
  const wanted = (measure === 'time' ? 1 : 2) / (along === 'd' ? 1 : 2);
  return {
    first: firstSizes(given, Math.min(wanted, MOST_FIRST_SIZES / octaves)),
    resolution: measure === 'time' ? TIME_RESOLUTION : along === 'd' ? 1 : POINTS_RESOLUTION,
    budget,
  };
}

/** The cells of A and of B. */
export function cellsAt({ grid, along }: Question, size: number): Cell[] {
  return cellsOf(
    along === 'd' ? { ...grid, d: [size] } : { ...grid, theta: undefined, points: [size] },
  );
}
