// A composition plug-in does the whole job, its reduction modulo h included.
import type { Variant } from '../../algorithms/algorithm.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import { madeMonic } from '../../algorithms/arithmetic/polynomials/division.js';
import { trimmed } from '../../algorithms/arithmetic/polynomials/euclid.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import type { CompositionAlgorithm } from '../../algorithms/composition/algorithm.js';
import { compose } from '../../algorithms/composition/compose.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { resolveSettings } from '../../algorithms/parameters.js';
import type { Run } from '../../algorithms/run.js';
import { type Described, PluginBorder } from './border.js';
import type { UserAlgorithm } from './catalogue.js';
import type { CompositionPlugin } from './contract.js';

export interface UserComposition extends UserAlgorithm {
  readonly problem: 'composition';
  readonly plugin: CompositionPlugin;
}

export function compositionAlgorithm(
  plugin: CompositionPlugin,
  described: Described,
): UserComposition {
  return { ...described, problem: 'composition', plugin };
}

/** `compose`, by one of our algorithms or one of the user's. */
export function composeBy<E>(
  { algorithm, settings = {} }: Variant<CompositionAlgorithm | UserComposition>,
  ring: Ring<E>,
  [f, g, h]: readonly Matrix<E>[],
  run: Run,
): Matrix<E> {
  if (!('plugin' in algorithm)) return compose({ algorithm, settings }, ring, [f, g, h], run);
  const [{ plugin }, border] = [algorithm, new PluginBorder(algorithm, ring)];
  const verdict = border.verdict(() => plugin.applies?.(border.ring));
  if (verdict !== true) throw new NotApplicableError(verdict);
  const context = border.context(resolveSettings(algorithm.parameters, settings), run);
  const step = <T>(name: string, work: () => T): T =>
    run.part('online', () => run.part(name, work));

  const [outer, inner, modulus] = step('convert', () => {
    const given = trimmed(ring, h);
    if (given.rows === 0) throw new NotApplicableError('h is zero');
    return [f, g, madeMonic(ring, given).monic].map((column) => column.toArray());
  });
  const degree = modulus.length - 1;
  if (degree === 0) return ring.zeros(0, 1);
  const result = step('plugin', () =>
    border.call(() => plugin.compose(border.ring, outer, inner, modulus, context)),
  );
  return step('convert', () => {
    const list = border
      .list(result, 'the coefficients')
      .map((c, i) => border.element(c, () => `the coefficient of degree ${i}`));
    if (list.slice(degree).some((c) => !ring.isZero(c)))
      throw border.failure(`returned a remainder whose degree is not below ${degree}`);
    return ring.matrix(degree, 1).assign((row) => list[row] ?? ring.zero);
  });
}
