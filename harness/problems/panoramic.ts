// The workloads of panoramic evaluation. Their towers split completely, at points that are known, so
// the reference runs the program at a point, over K, and finds the one branch that holds that point.
import { ArrayMatrix, type Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { toPlain } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { predictPanoramic } from '../../algorithms/model/predict.js';
import type { Rows } from '../../algorithms/panoramic/program.js';
import type { Tower } from '../../algorithms/panoramic/towers/tower.js';
import type { Value } from '../../reference/rings.js';
import { randomStream } from '../instances/random.js';
import { generateTower } from '../instances/towers.js';
import type { Cell, Sample } from '../measure/cell.js';
import { type PlainBranch, expectedAt, foundAt } from '../panoramic/check.js';
import { equationsOf, printElement } from '../panoramic/domain.js';
import { WORKLOADS } from '../panoramic/programs.js';
import { forModel } from '../plugins/catalogue.js';
import { panoramaBy } from '../plugins/panoramic.js';
import { variantOf } from '../text/variants.js';
import type { Problem, Workload } from './workload.js';

/** Each point costs the reference a pass over the input and over all branches. */
const CHECKED_POINTS: number = 32;

export const panoramic: Problem = {
  families: Object.keys(WORKLOADS),
  applies: ({ isField, name, characteristic }, { family, d }) => {
    if (!isField) return `a workload needs a field, and ${name} is not known to be one`;
    if (family === 'tall')
      return (
        (d >= 2 && Number.isInteger(Math.log2(d))) ||
        'a tower of levels of degree 2 needs d to be 2, 4, 8, …'
      );
    return !characteristic || characteristic >= d || `1, …, ${d} are not distinct in ${name}`;
  },
  bytes: (ring, { d }) => 16 * d * Math.log2(2 * d) * ring.bytesPerElement,
  generate,
  predict: (ring, cell, run) =>
    predictPanoramic(
      forModel(variantOf('panoramic', cell)),
      ring,
      { workload: cell.family, degree: cell.d },
      run,
    ),
};

function generate<E>(ring: Ring<E>, cell: Cell): Workload<E> {
  const { d, family } = cell;
  const { tower, input, pointAt } = generateTower(ring, cell);
  const program = WORKLOADS[family].program(d);
  const random = randomStream(cell.seed, 'sample');
  const indices = new Set([0, d - 1]);
  while (indices.size < Math.min(d, CHECKED_POINTS)) indices.add(random.index(d));
  const named = (value: (index: number) => string): Sample =>
    [...indices].map((index) => [`point ${index + 1}`, value(index)]);

  return {
    run: (arithmetic, run) => {
      const variant = variantOf('panoramic', cell);
      const { branches, cost } = run.part('online', () =>
        panoramaBy(variant, arithmetic as Ring<unknown>, tower, program, input, run),
      );
      Object.assign(run.details, { branches: branches.length, ...cost });
      const results = branches.map(({ algebra, output }) => [
        (algebra as Tower<unknown>).levels.map(({ top }) => top.modulus),
        output,
      ]);
      return new ArrayMatrix(results, 1, results.length);
    },
    expected: () =>
      named((index) => expectedAt(pointAt(index), program, toPlain(input) as Rows<Value>)),
    found: (output: Matrix<unknown>) => {
      const branches = toPlain(output.toArray()) as unknown as PlainBranch[];
      return named((index) => foundAt(pointAt(index), branches, d));
    },
    files: () => ({
      'tower.txt': `${equationsOf(tower).join('\n')}\n`,
      'input.txt': input
        .map((row) => `${row.map((a) => printElement(tower, a)).join(', ')}\n`)
        .join(''),
    }),
    command: (path) => [
      'panoramic',
      '--tower',
      path('tower.txt'),
      '--program',
      family,
      '--input',
      path('input.txt'),
    ],
  };
}
