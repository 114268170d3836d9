// Values are compared with the reference's at every point that it can afford. At the others, P = A + B
// must hold when A and B are evaluated at the points in another order. Where it fails, one of the
// three values is wrong, and the reference says which.
import { valuesAt } from '../../../reference/evaluation.js';
import { type Value, valueText } from '../../../reference/rings.js';
import { randomStream } from '../../instances/random.js';
import { referenceCost } from '../../problems/workload.js';
import { freeVariables } from '../../text/univariate.js';
import { plainRing } from '../plain-ring.js';
import type { Wrong } from '../problem.js';
import { gpLine, gpRing, nestedText, termsText } from '../text.js';
import type { EvaluationCase, Values } from './case.js';

/** The reference multiplies about this many times for a case. */
const PRODUCTS: number = 4e5;
const LEAST_SAMPLE: number = 6;

/** What is worked out once for a case, and serves all algorithms. */
interface Plan {
  readonly sample: readonly number[];
  readonly expected: Values;
  /** If the sample is not all points: A and B, and where each point of theirs came from. */
  readonly split?: { readonly input: EvaluationCase; readonly order: readonly number[] };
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
  if (wrong || !plan.split) return wrong;

  const { input: parts, order } = plan.split;
  const { oracle } = plainRing(input.ring);
  const partValues = await run(parts);
  const sum = (rows: Values, at: number): string =>
    valueText(rows.reduce<Value>((total, row) => oracle.add(total, row[at]), oracle.zero));
  const at = order.findIndex((from, k) => sum(values, from) !== sum(partValues, k));
  if (at < 0) return undefined;
  return firstWrong(input, values, [order[at]]) ?? firstWrong(parts, partValues, [at]);
}

function planFor(input: EvaluationCase): Plan {
  const { variables, polynomials, points } = input;
  const { description } = plainRing(input.ring);
  const cost = polynomials.reduce((total, terms) => total + costOf(terms), 0);
  const size = Math.max(LEAST_SAMPLE, PRODUCTS / (variables * cost * referenceCost(description)));
  const all = points.map((_, at) => at);
  if (size >= points.length) return { sample: all, expected: expectedAt(input, all) };

  const random = randomStream(points.length, 'sample');
  const order = all
    .map((at) => [random.index(2 ** 30), at])
    .sort(([a], [b]) => a - b)
    .map(([, at]) => at);
  const sample = [...new Set([0, points.length - 1, ...order.slice(0, size)])].sort(
    (a, b) => a - b,
  );
  return {
    sample,
    expected: expectedAt(input, sample),
    split: {
      order,
      input: { ...input, polynomials: splitSum(input), points: order.map((at) => points[at]) },
    },
  };
}

/** The reference lists all powers up to the degree, however few terms there are. */
function costOf(terms: EvaluationCase['polynomials'][number]): number {
  return terms.reduce((most, { exponents }) => Math.max(most, ...exponents), terms.length + 1);
}

/** A random A, and B with A + B equal to the sum of the polynomials. */
function splitSum({ ring, polynomials }: EvaluationCase): EvaluationCase['polynomials'] {
  const { description, oracle } = plainRing(ring);
  const random = randomStream(polynomials[0].length, 'polynomial');
  const sum = new Map<string, (typeof polynomials)[number][number]>();
  for (const { coefficient, exponents } of polynomials.flat()) {
    const earlier = sum.get(exponents.join())?.coefficient ?? oracle.zero;
    sum.set(exponents.join(), { coefficient: oracle.add(earlier, coefficient), exponents });
  }
  const terms = [...sum.values()];
  const A = terms.map(({ exponents }) => ({ coefficient: random.element(description), exponents }));
  const B = terms.map(({ coefficient, exponents }, k) => ({
    coefficient: oracle.add(coefficient, oracle.neg(A[k].coefficient)),
    exponents,
  }));
  return [A, B];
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
    const row = expected.findIndex((known, i) => valueText(known[k]) !== valueText(values[i][at]));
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
