// Times `auto` and the named algorithms on one cell of the grid, in turns.
import { isDeepStrictEqual } from 'node:util';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError } from '../../../algorithms/errors.js';
import { type Sizes, sizesOf } from '../../../algorithms/evaluation/auto/work.js';
import { evaluate } from '../../../algorithms/evaluation/evaluate.js';
import { Run } from '../../../algorithms/run.js';
import { readVariant } from '../../../harness/text/variants.js';
import { type RaceOptions, race } from '../../../harness/tuning/race.js';
import { type GridCell, instanceOf, labelOf } from './grid.js';

export interface Timings {
  readonly cell: GridCell;
  readonly sizes: Sizes;
  /** Milliseconds, by the name of the algorithm. */
  readonly times: Readonly<Record<string, number>>;
  readonly chose: string;
}

/** A larger table takes far longer to fill than any cell of the grid takes otherwise. */
const LARGEST_TABLE: number = 2 ** 21;
/** Over QQ the numbers in the trees grow so fast that a run takes seconds beyond this degree. */
const RATIONAL_TREE_DEGREE: number = 8;

/** An algorithm whose first run takes this long, and this many times another's, is not run again. */
const HOPELESS_MS: number = 100;
const HOPELESS_FACTOR: number = 8;

/** The algorithms that are fastest somewhere. `nz-deterministic` does all the work of its twin, and more. */
function contenders({ ring, bounds, variables }: Sizes): string[] {
  const hasTrees = ring.size !== undefined || bounds.total <= RATIONAL_TREE_DEGREE;
  return [
    'naive',
    'brent-kung',
    ...(hasTrees ? [variables === 1 ? 'remainder-tree' : 'nz-probabilistic'] : []),
    ...(Number(ring.size) ** variables <= LARGEST_TABLE ? ['ku-exhaustive'] : []),
  ];
}

/** Every algorithm must give the same values. */
export function timeCell<E>(
  ring: Ring<E>,
  cell: GridCell,
  withAuto: boolean,
  options: RaceOptions,
): Timings {
  const { polynomial, points } = instanceOf(ring, cell);
  const { bounds, coefficients } = polynomial;
  const sizes = sizesOf({ ring, bounds, points: points.columns, terms: coefficients.rows });
  const works = new Map<string, () => unknown>();
  const first: Record<string, number> = {};
  let [chose, expected]: [string, E[] | undefined] = ['', undefined];
  for (const name of [...contenders(sizes), ...(withAuto ? ['auto'] : [])]) {
    const [variant, run] = [readVariant('evaluation', name), new Run()];
    try {
      let values: E[] = [];
      const work = (): unknown =>
        (values = evaluate(variant, ring, [polynomial], points, run).toArray());
      [first[name]] = race([work], { rounds: 1, turnMs: 0 });
      if (!isDeepStrictEqual(values, (expected ??= values)))
        throw new Error(`${labelOf(cell)}: ${name} gives other values than naive`);
    } catch (error) {
      if (name !== 'auto' && error instanceof NotApplicableError) continue;
      throw error;
    }
    chose = String(run.details.chose ?? '');
    const hopeless = Math.max(HOPELESS_MS, HOPELESS_FACTOR * Math.min(...Object.values(first)));
    if (name === 'auto' || first[name] < hopeless)
      works.set(name, () => evaluate(variant, ring, [polynomial], points));
  }
  const times = race([...works.values()], options);
  const entries = [...works.keys()].map((name, at) => [name, times[at]] as const);
  return { cell, sizes, times: { ...first, ...Object.fromEntries(entries) }, chose };
}

/** The fastest named algorithm, and its time. */
export function bestOf({ times }: Timings): [string, number] {
  return Object.entries(times)
    .filter(([name]) => name !== 'auto')
    .reduce((a, b) => (b[1] < a[1] ? b : a));
}
