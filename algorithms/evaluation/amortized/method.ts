// The parameters of the amortized algorithms, and the arithmetic that they ask for.
import { DEFAULT_LEAF } from '../../arithmetic/context.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { MATRIX_PARAMETERS, type Parameter, type Settings } from '../../parameters.js';
import type { Run } from '../../run.js';
import { sparseTransform } from './reduction/sparse-product.js';
import type { TreeMethod } from './tree.js';

function choice(key: string, words: readonly string[], description: string): Parameter {
  return { key, description, default: words[0], words };
}

export const AMORTIZED_PARAMETERS: readonly Parameter[] = [
  ...MATRIX_PARAMETERS,
  {
    key: 'leaf',
    description: 'a node of at most this many points, or of one, is evaluated directly',
    default: '32',
    withoutCutoffs: '1',
    words: [],
    least: 0,
  },
  choice(
    'basis',
    ['simplest', 'central'],
    "simplest is the paper's B_w; central has better placed leading monomials",
  ),
  choice('reduction', ['relaxed', 'plain'], 'the form of quasi-reduction; plain is quadratic'),
  choice('product', ['kronecker', 'sparse'], 'how slabs are multiplied; sparse is Proposition 2.1'),
  choice(
    'kernel',
    ['divide', 'iterative'],
    'how a B_w is found: by divide and conquer, or point by point',
  ),
];

/** Below this many conditions a product of polynomial matrices saves nothing, however few the rows. */
const FEWEST_DIVIDED: number = 64;

/** What it holds is summed over its life, so one method serves one preparation. */
export function treeMethod<E>(ring: Ring<E>, settings: Settings, run: Run): TreeMethod<E> {
  const hasCutoffs = settings.cutoffs === 'on';
  const context = { ...run.context(ring, settings), leaf: hasCutoffs ? DEFAULT_LEAF : 0 };
  let held = 0;
  const hold = (elements: number, positions: number): void =>
    run.reserve((held += elements * ring.bytesPerElement + 4 * positions), 'the transformed bases');
  const divided = (rows: number): number => (hasCutoffs ? Math.max(FEWEST_DIVIDED, 2 * rows) : 1);
  return {
    run,
    leaf: Math.max(1, Number(settings.leaf)),
    heldBytes: () => held,
    kernel: {
      context,
      isCentral: settings.basis === 'central',
      baseCase: settings.kernel === 'iterative' ? () => Infinity : divided,
      reserve: (entries) =>
        run.reserve(held + entries * ring.bytesPerElement, 'the search for the simplest elements'),
    },
    reduction: {
      context,
      hold,
      form: settings.reduction === 'plain' ? 'plain' : 'relaxed',
      transform:
        settings.product === 'sparse'
          ? sparseTransform(context, hold)
          : (shape) => ring.transform(shape),
    },
  };
}
