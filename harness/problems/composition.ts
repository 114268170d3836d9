// f and g have d random coefficients, and h is monic of degree d. The reference would take O(d³)
// operations on it, so h is given a random factor u of small degree, and the result is checked
// modulo u. A wrong result passes only if its error is a multiple of u.
import { describeRing, fromPlain, toPlain } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { predictComposition } from '../../algorithms/model/predict.js';
import { type Value, oracleFor, valueText } from '../../reference/rings.js';
import * as reference from '../../reference/univariate.js';
import { randomStream } from '../instances/random.js';
import type { Cell, Sample } from '../measure/cell.js';
import { forModel } from '../plugins/catalogue.js';
import { composeBy } from '../plugins/composition.js';
import { printPolynomial } from '../text/print.js';
import { freeVariable } from '../text/univariate.js';
import { type VariantFor, variantOf } from '../text/variants.js';
import type { Problem, Workload } from './workload.js';

/** The degree of u is the least that leaves 2³² remainders, and not below LEAST_DEGREE. */
const RESIDUE_BITS: number = 32;
const LEAST_DEGREE: number = 8;
/** Over Z/r, u is h itself up to this degree, and the check is complete. */
const WHOLE_DEGREE: number = 32;

const FILES: readonly string[] = ['f.txt', 'g.txt', 'h.txt'];

export const composition: Problem = {
  families: ['random'],
  applies: (ring, cell) => {
    const { algorithm } = variantOf('composition', cell);
    return ('applies' in algorithm ? algorithm.applies?.(ring) : undefined) ?? true;
  },
  // The instance is made of plain values first.
  bytes: (ring, { d }) => 4 * d * 12 * ring.bytesPerElement,
  generate,
  predict: (ring, cell, run) =>
    predictComposition(forModel(variantOf('composition', cell)), ring, cell.d, run),
};

function generate<E>(ring: Ring<E>, cell: Cell): Workload<E> {
  const { d } = cell;
  const [description, random] = [describeRing(ring), randomStream(cell.seed, 'polynomial')];
  const oracle = oracleFor(description);
  const draw = (length: number): Value[] =>
    Array.from({ length }, () => random.element(description));
  const enough = Math.ceil(RESIDUE_BITS / Math.log2(Number(ring.size ?? Infinity)));
  const checked =
    description.kind === 'residues' && d <= WHOLE_DEGREE
      ? d
      : Math.min(d, Math.max(LEAST_DEGREE, enough));

  const [f, g, u] = [draw(d), draw(d), [...draw(checked), oracle.one]];
  const h = reference.multiply(u, [...draw(d - checked), oracle.one], oracle);
  const input = [f, g, h].map((list) => ring.column(list.map((c) => fromPlain(ring, c))));
  const where = checked === d ? '' : ' modulo the planted factor';
  const named = (list: Value[]): Sample =>
    list.map((c, i) => [`the coefficient of degree ${i}${where}`, valueText(c)]);
  // Looked up only to be run: the files of a row do not need its algorithm.
  let variant: VariantFor<'composition'> | undefined;
  return {
    run: (arithmetic, run) =>
      composeBy((variant ??= variantOf('composition', cell)), arithmetic, input, run),
    expected: () => named(reference.compose(f, g, u, oracle)),
    found: (result) => named(reference.divide(result.toArray().map(toPlain), u, oracle).remainder),
    files: () =>
      Object.fromEntries(
        input.map((coefficients, i) => {
          const bounds = { total: coefficients.rows - 1, partial: [coefficients.rows - 1] };
          return [FILES[i], printPolynomial(ring, { bounds, coefficients }, [freeVariable(ring)])];
        }),
      ),
    command: (path) => ['compose', ...FILES.map(path)],
  };
}
