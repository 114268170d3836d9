// Values are compared with the reference's at every point that it can afford. At the others they must be
// linear, and not depend on the order of the points: c·P + k is evaluated at the shuffled points. Where
// the two runs disagree one of them is wrong, and the reference says which.
import { valuesAt } from '../../../reference/evaluation.js';
import type { Value } from '../../../reference/rings.js';
import { type Random, randomStream } from '../../instances/random.js';
import { isCanonical } from '../../plugins/canonical.js';
import { referenceCost } from '../../problems/workload.js';
import { freeVariables } from '../../text/univariate.js';
import { isSame, plainRing, unitIn } from '../plain-ring.js';
import type { Wrong } from '../problem.js';
import { gpLine, gpRing, nestedText, termsText } from '../text.js';
import type { EvaluationCase, Terms, Values } from './case.js';

/** The reference multiplies about this many times for a case. */
const PRODUCTS: number = 1.5e5;
const LEAST_SAMPLE: number = 4;

/** What is worked out once for a case, and serves all algorithms. */
interface Plan {
  readonly sample: readonly number[];
  readonly expected: Values;
  /** If the sample is not all points. */
  readonly twin?: Twin;
}

interface Twin {
  readonly input: EvaluationCase;
  /** The place that each of its points had. */
  readonly order: readonly number[];
  /** Its value at a point, from that of the original. */
  image(value: Value): Value;
}

const plans: WeakMap<EvaluationCase, Plan> = new WeakMap();

export async function judgeEvaluation(
  input: EvaluationCase,
  run: (input: EvaluationCase) => Promise<Values>,
): Promise<Wrong<EvaluationCase> | undefined> {
  const values = await run(input);
  const plan = plans.get(input) ?? planFor(input);
  plans.set(input, plan);
  const wrong = firstWrong(input, values, plan.sample, plan.expected);
  if (wrong || !plan.twin) return wrong;

  const { input: twin, order, image } = plan.twin;
  const { description } = plainRing(input.ring);
  const others = await run(twin);
  const differs = (value: Value, other: Value): boolean =>
    !isCanonical(value, description) || !isSame(image(value), other);
  const at = order.findIndex((from, k) =>
    values.some((row, i) => differs(row[from], others[i][k])),
  );
  if (at < 0) return undefined;
  return firstWrong(input, values, [order[at]]) ?? firstWrong(twin, others, [at]);
}

function planFor(input: EvaluationCase): Plan {
  const { variables, polynomials, points } = input;
  const { description } = plainRing(input.ring);
  const cost = polynomials.reduce((total, terms) => total + costOf(terms), 0);
  const size = Math.max(LEAST_SAMPLE, PRODUCTS / (variables * cost * referenceCost(description)));
  const order = points.map((_, at) => at);
  if (size >= points.length) return { sample: order, expected: expectedAt(input, order) };

  const random = randomStream(points.length, 'sample');
  order.forEach((_, at) => {
    const other = random.index(at + 1);
    [order[at], order[other]] = [order[other], order[at]];
  });
  const sample = [...new Set([0, points.length - 1, ...order.slice(0, size)])].sort(
    (a, b) => a - b,
  );
  return { sample, expected: expectedAt(input, sample), twin: twinOf(input, order, random) };
}

/** The reference lists all powers up to the degree, however few terms there are. */
function costOf(terms: Terms): number {
  return terms.reduce((most, { exponents }) => Math.max(most, ...exponents), terms.length + 1);
}

function twinOf(input: EvaluationCase, order: readonly number[], random: Random): Twin {
  const { description, oracle } = plainRing(input.ring);
  const [c, k] = [unitIn(description, random.element), random.element(description)];
  const image = (value: Value): Value => oracle.add(oracle.mul(c, value), k);
  const isConstant = ({ exponents }: Terms[number]): boolean => exponents.every((e) => e === 0);
  const polynomials = input.polynomials.map((terms) => [
    {
      coefficient: image(terms.find(isConstant)?.coefficient ?? oracle.zero),
      exponents: new Array<number>(input.variables).fill(0),
    },
    ...terms
      .filter((term) => !isConstant(term))
      .map(({ coefficient, exponents }) => ({
        coefficient: oracle.mul(c, coefficient),
        exponents,
      })),
  ]);
  return {
    input: { ...input, polynomials, points: order.map((at) => input.points[at]) },
    order,
    image,
  };
}

function expectedAt(
  { ring, polynomials, points }: EvaluationCase,
  sample: readonly number[],
): Values {
  const chosen = sample.map((at) => points[at]);
  return polynomials.map((terms) => valuesAt(terms, chosen, plainRing(ring).oracle));
}

function firstWrong(
  input: EvaluationCase,
  values: Values,
  sample: readonly number[],
  expected: Values = expectedAt(input, sample),
): Wrong<EvaluationCase> | undefined {
  for (const [k, at] of sample.entries()) {
    const row = expected.findIndex((known, i) => !isSame(known[k], values[i][at]));
    if (row < 0) continue;
    const { arithmetic, description, generators } = plainRing(input.ring);
    const names = freeVariables(arithmetic, input.variables);
    const text = (value: Value): string => nestedText(value, generators);
    const point = input.points[at].map(text);
    const which = expected.length > 1 ? `polynomial ${row + 1} at ` : '';
    const mismatch = {
      where: `${which}point ${at + 1}, (${point.join(', ')})`,
      expected: text(expected[row][k]),
      actual: text(values[row][at]),
      gp: gpLine(
        [...gpRing(description, generators), ...names.map((x, i) => `${x} = one*(${point[i]})`)],
        `one*(${termsText(input.polynomials[row], generators, names)})`,
      ),
    };
    return { input, mismatch };
  }
  return undefined;
}
