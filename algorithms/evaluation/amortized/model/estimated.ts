// A node too large to trace. Its sizes follow rules that were fitted to traces in two and three
// variables, and every weight is charged like the balanced one.
import {
  imageOf,
  interpolateValues,
  windowShape,
} from '../../../arithmetic/transforms/transform.js';
import { modelMultiplyAdds, modelProducts, modelSums } from '../../../model/matrix-products.js';
import type { ModelRun } from '../../../model/model-run.js';
import { type Layer, type Outline, planLayers } from '../reduction/layers.js';
import type { TreeMethod } from '../tree.js';
import { KernelModel } from './kernel.js';
import type { NodeModel } from './traced.js';

/** In n > 1 variables, a weight leaves this many monomials a point unreduced, over n. */
const UNREDUCED: Readonly<Record<'simplest' | 'central', number>> = { simplest: 1.3, central: 0.8 };
/** A full reduction meets this many reducible monomials for each of its input, times n/2. */
const GROWTH: Readonly<Record<'simplest' | 'central', number>> = { simplest: 1.6, central: 1.05 };
/** Each halving of the least weight quarters the cost of a kernel, so the others do not count. */
const KERNEL_HALVINGS: number = 10;

function binomial(top: number, k: number): number {
  return top < k ? 0 : k === 0 ? 1 : (binomial(top - 1, k - 1) * top) / k;
}

function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

/** Its input has that many terms, in n variables: a simplex, until it has been reduced. */
export function estimatedNode<E>(
  run: ModelRun,
  method: TreeMethod<E>,
  n: number,
  terms: number,
  isReduced: boolean = false,
): NodeModel {
  const { ring } = method.reduction.context;
  const kind = method.kernel.isCentral ? 'central' : 'simplest';
  return {
    reduce: (m) => {
      const volume = factorial(n) * m;
      const [side, weights] = [volume ** (1 / n), Math.log2(volume) ** (n - 1) / factorial(n - 1)];
      run.part('simplest-elements', () => {
        for (let halvings = 0; halvings <= KERNEL_HALVINGS; halvings++) {
          // A simplex reaches only a little way into the cone of a skewed weight.
          const monomials = Math.min(
            m + 1,
            isReduced ? Infinity : (n * terms) / 2 ** (halvings * (n - 1) + 1),
          );
          const degrees = Math.ceil((factorial(n) * monomials) ** (1 / n) * 2 ** halvings);
          const rows = Math.round((n * monomials) / degrees);
          const alike = binomial(n * halvings + n - 1, n - 1) - binomial(n * halvings - 1, n - 1);
          if (rows >= 1)
            run.repeat(alike, () =>
              new KernelModel(run, method.kernel).element({ rows, degrees, monomials }, m),
            );
        }
      });
      // The input must outgrow the L_w before much of it is reducible.
      const steady = n === 1 ? m : (UNREDUCED[kind] / n) * weights * m;
      const quotients =
        n === 1
          ? terms - m
          : GROWTH[kind] * (n / 2) * terms * Math.min(1, Math.max(0, terms - 2 * m) / steady);
      const remainder = Math.min(steady, terms + quotients);
      const online = run.twoPhases(quotients > 0 ? weights : 0, () =>
        relaxedProduct(run, method, outlineOf(n, m, side, quotients / weights)),
      );
      return {
        online,
        remainder: estimatedNode(run, method, n, remainder, isReduced || quotients > 0),
      };
    },
    evaluate: (m) => run.part('leaves', () => modelMultiplyAdds(ring, (terms - 1) * m)),
  };
}

/** B_w is a simplex of this side. The quotient fills the cone of its weight, and its packing is wider. */
function outlineOf(n: number, m: number, side: number, terms: number): Outline {
  const [height, lines] = [Math.ceil((factorial(n) * terms) ** (1 / n)), Math.ceil(side) + 1];
  return {
    width: Math.ceil((0.5 * n * height + side) ** (n - 1)),
    heights: [height],
    terms,
    lines,
    termsBefore: (line) => m * (1 - (1 - line / lines) ** n),
  };
}

function relaxedProduct<E>(
  run: ModelRun,
  { reduction }: TreeMethod<E>,
  outline: Outline,
): () => void {
  const { ring } = reduction.context;
  const {
    width,
    heights: [height],
    terms,
    lines,
    termsBefore,
  } = outline;
  const layers: readonly Layer[] =
    reduction.form === 'plain'
      ? [{ from: 0, to: lines }]
      : planLayers(reduction.context, outline).pieces;
  const steps = layers.map(({ from, to, cut }) => {
    if (cut === undefined)
      return () => modelMultiplyAdds(ring, terms * (termsBefore(to) - termsBefore(from)));
    const [slabs, parts] = [Math.ceil(height / cut.slab), Math.ceil((to - from) / cut.part)];
    const [sums, period] = [slabs + parts - 1, (cut.slab + cut.part - 1) * width];
    const transform = ring.transform({
      ...windowShape(cut.slab * width, cut.part * width),
      terms: parts,
      period,
    });
    run.part('transforms', () =>
      run.repeat(parts, () => imageOf(transform, ring.matrix(cut.part * width, 1))),
    );
    return () => {
      run.repeat(slabs, () => imageOf(transform, ring.matrix(cut.slab * width, 1)));
      run.repeat(sums, () => {
        interpolateValues(transform, ring.matrix(period, 1), 0, (channel, values) => {
          modelProducts(channel, (values.size * slabs * parts) / sums);
          modelSums(channel, values.size * ((slabs * parts) / sums - 1));
        });
        modelSums(ring, period);
      });
    };
  });
  return () => run.part('quasi-reduction', () => steps.forEach((step) => step()));
}
