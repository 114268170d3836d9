// Fast multivariate multi-point evaluation revisited, Algorithm 6.1, for Theorems 6.2 and 7.4. Segmented,
// f(g) is f(g₁, …, gₙ), where each gᵢ is a power of g modulo h. Unreduced, that has a degree E that is
// only about n·D^(1+1/n), so it is interpolated from E values of a polynomial in n variables.
import type { Context } from '../arithmetic/context.js';
import { ceilPowerOfTwo, evenRanges } from '../arithmetic/integers.js';
import { withScratch } from '../arithmetic/kernels/heap.js';
import type { Matrix } from '../arithmetic/matrices/matrix.js';
import { monomialCount } from '../arithmetic/multivariate/bounds.js';
import { divisor, remainder } from '../arithmetic/polynomials/division.js';
import { interpolator } from '../arithmetic/polynomials/interpolation.js';
import { subproductTree } from '../arithmetic/polynomials/subproduct-tree.js';
import { evaluateOnTree } from '../arithmetic/polynomials/tree-evaluation.js';
import type { Listing } from '../arithmetic/rings/listing.js';
import type { Ring } from '../arithmetic/rings/ring.js';
import { NotApplicableError } from '../errors.js';
import type { Evaluator, Plan } from '../evaluation/algorithm.js';
import { PAPER } from '../evaluation/kedlaya-umans/method.js';
import { type Segmentation, segmentPolynomial } from '../evaluation/kedlaya-umans/segmentation.js';
import {
  groundOf,
  overFiniteFields,
  modelForm,
  simpleForm,
} from '../evaluation/kedlaya-umans/simple-form.js';
import { transformBytes } from '../memory.js';
import { ModelRun, NoModelError } from '../model/model-run.js';
import { modelPlan } from '../model/predict.js';
import { evenLots } from '../model/ranges.js';
import { type Settings, resolveSettings } from '../parameters.js';
import type { Run } from '../run.js';
import type { Composer, CompositionAlgorithm, Residue } from './algorithm.js';
import { STEP_PARAMETERS, multivariateStep } from './multivariate-step.js';

/** The interpolation inverts once. In a quotient that takes a gcd, whose count depends on the data. */
const INVERSION_SHARE: number = 0.02;

/** The interpolation halves its lengths as 32-bit integers. */
const MOST_MODELLED_POINTS: number = 2 ** 31 - 1;

export const kedlayaUmans: CompositionAlgorithm = {
  problem: 'composition',
  name: 'kedlaya-umans',
  summary: 'segmentation, multivariate multi-point evaluation and interpolation',
  source: `${PAPER}, Algorithm 6.1 and Theorems 6.2 and 7.4`,
  needs: 'a finite field; a small one is extended',
  parameters: STEP_PARAMETERS,
  curve: () => undefined,
  applies: overFiniteFields,
  prepare,
  model: prepare,
};

/** The field L in which the points lie, whatever its elements are. */
interface Wider<E> {
  readonly ring: Ring<unknown>;
  into(a: Matrix<E>): Matrix<unknown>;
  back(out: Matrix<E>, a: Matrix<unknown>): void;
}

function prepare<E>(
  context: Context<E>,
  residue: Residue<E>,
  length: number,
  run: Run,
  given: Settings,
): Composer<E> {
  const { ring: K } = context;
  const D = residue.g.rows;
  const {
    cut,
    points: E,
    extension,
    algorithm,
    settings,
  } = multivariateStep(K, length, D, given, run);
  if (run instanceof ModelRun && E > MOST_MODELLED_POINTS)
    throw new NoModelError('its cost model ends at 2^31 points of interpolation');
  const { bounds } = cut;
  const { ring: L, into, back } = widen(K, extension, run);
  if (run instanceof ModelRun && L.generators.size > 0) run.dependsOnData(INVERSION_SHARE);
  const inL = { ...context, ring: L };
  const treeEntries = ceilPowerOfTwo(E) * (3 * Math.log2(2 * E) + 12);
  run.reserve(treeEntries * transformBytes(L, E), `the subproduct tree of ${E} points`);

  const instance = { ring: L, bounds, points: E, terms: monomialCount(bounds) };
  const verdict = algorithm.applies(instance);
  if (verdict !== true)
    throw new NotApplicableError(`its multivariate step, ${algorithm.name}, refuses: ${verdict}`);
  const plan =
    run instanceof ModelRun
      ? modelPlan(algorithm, instance, settings, run)
      : algorithm.plan(instance, resolveSettings(algorithm.parameters, settings), run);
  const [variables, multivariate] = [bounds.partial.length, algorithm.name];
  Object.assign(run.details, { variables, points: E, 'field-extension': extension, multivariate });

  const powers = run.part('powers-of-g', () => powersOf(K, residue, cut));
  const { tree, reciprocal, points } = run.part('points', () => {
    const listing = L.listing as Listing<unknown>;
    const gamma = L.matrix(E, 1);
    if (!(run instanceof ModelRun)) gamma.assign((i) => listing.element(BigInt(i)));
    const tree = subproductTree(inL, gamma);
    const { reciprocal } = divisor(inL, tree.vanishing, Math.max(E, D));
    const points = L.matrix(variables, E);
    powers.forEach((g, i) =>
      withScratch(() =>
        points.row(i).copyFrom(evaluateOnTree(inL, tree, reciprocal, into(g)).flat()),
      ),
    );
    return { tree, reciprocal, points };
  });
  const evaluator = inBatches(L, plan, points, run);
  const interpolate = run.part('interpolation', () => interpolator(inL, tree, reciprocal, [E]));
  const modulus = run.part('remainder-by-h', () => divisor(context, residue.h, E - D));

  return (out, f) => {
    const coefficients = run.part('segmentation', () =>
      into(
        run instanceof ModelRun
          ? K.matrix(instance.terms, 1)
          : segmentPolynomial(K, cut, f).coefficients,
      ),
    );
    const [values, unreduced] = [L.matrix(1, E), K.matrix(E, 1)];
    withScratch(() => evaluator(values, { bounds, coefficients }));
    run.part('interpolation', () => back(unreduced, interpolate(values.reshape(E, 1))));
    run.part('remainder-by-h', () => out.copyFrom(remainder(context, unreduced, modulus)));
  };
}

function widen<E>(field: Ring<E>, degree: number, run: Run): Wider<E> {
  if (degree > 1 || groundOf(field).levels > 1)
    return (run instanceof ModelRun ? modelForm : simpleForm)(field, degree);
  return { ring: field, into: (a) => a, back: (out, a) => void out.copyFrom(a as Matrix<E>) };
}

/** g₁ = g, and gᵢ₊₁ = gᵢᵇ rem h. */
function powersOf<E>(
  ring: Ring<E>,
  { g, multiplierBy }: Residue<E>,
  cut: Segmentation,
): Matrix<E>[] {
  const powers = [g];
  for (const { base } of cut.digits.slice(1)) {
    const previous = powers[powers.length - 1];
    const power = ring.copyOf(previous);
    withScratch(() => {
      const bits = base.toString(2).slice(1);
      const timesPrevious = bits.includes('1') ? multiplierBy(previous) : undefined;
      for (const bit of bits) {
        withScratch(() => multiplierBy(ring.copyOf(power))(power, power));
        if (bit === '1') timesPrevious?.(power, power);
      }
    });
    powers.push(power);
  }
  return powers;
}

/** Points that make one batch are prepared at once. More are prepared batch by batch, with each f. */
function inBatches<E>(ring: Ring<E>, plan: Plan<E>, points: Matrix<E>, run: Run): Evaluator<E> {
  if (points.columns <= plan.batch) return plan.prepare(points);
  return (out, f) => {
    const evaluateRange = (from: number, to: number): void =>
      withScratch(() =>
        plan.prepare(ring.copyOf(points.columnRange(from, to)))(out.columnRange(from, to), f),
      );
    if (run instanceof ModelRun) {
      for (const { size, count } of evenLots(points.columns, plan.batch, plan.unit))
        run.repeat(count, () => evaluateRange(0, size));
    } else {
      for (const { from, to } of evenRanges(points.columns, plan.batch, plan.unit))
        evaluateRange(from, to);
    }
  };
}
