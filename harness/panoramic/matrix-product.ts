import type { Variant } from '../../algorithms/algorithm.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { type PanoramicAlgorithm, strategyOf } from '../../algorithms/panoramic/algorithms.js';
import { multiplyOverTower } from '../../algorithms/panoramic/matrix-product.js';
import type { Rows } from '../../algorithms/panoramic/program.js';
import type { List } from '../../algorithms/panoramic/towers/lists.js';
import { Tower } from '../../algorithms/panoramic/towers/tower.js';
import type { Run } from '../../algorithms/run.js';
import type { UserPanoramic } from '../plugins/panoramic.js';
import type { Domain } from './domain.js';

/** The upper half of the rows times the lower half. */
export function matrixProduct(
  { algorithm, settings }: Variant<PanoramicAlgorithm | UserPanoramic>,
  domain: Domain,
  input: Rows<unknown>,
  run: Run,
): Rows<unknown> {
  const strategy = 'plugin' in algorithm ? undefined : strategyOf({ algorithm, settings }, run);
  if (!(domain instanceof Tower) || !strategy?.sharesProjections) {
    throw new NotApplicableError(
      'matrix-product needs a tower, and directed or directed-accelerated',
    );
  }
  const rows = input as Rows<List<unknown>>;
  return multiplyOverTower(
    strategy,
    domain.rebuilt(domain.field, strategy.leaf),
    rows.slice(0, rows.length / 2),
    rows.slice(rows.length / 2),
  );
}
