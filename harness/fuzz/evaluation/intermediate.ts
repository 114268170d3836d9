// The values of the amortized algorithm stay right with any polynomials that vanish on the points; only
// its cost would show that they are not the simplest. So the library's checkers test what lies between.
import { byValue } from '../../../algorithms/arithmetic/partition.js';
import { fromPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import type { Ring as Arithmetic } from '../../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError, NotInvertibleError } from '../../../algorithms/errors.js';
import { amortized } from '../../../algorithms/evaluation/amortized/algorithms.js';
import { LeadingTerms } from '../../../algorithms/evaluation/amortized/kernel/interpolants.js';
import {
  basisRow,
  popovTransitions,
} from '../../../algorithms/evaluation/amortized/kernel/popov.js';
import { treeMethod } from '../../../algorithms/evaluation/amortized/method.js';
import type { Settings } from '../../../algorithms/parameters.js';
import type { Run } from '../../../algorithms/run.js';
import type { Value } from '../../../reference/rings.js';
import { isPopovBasis, isReduced, quasiReduce, vanishesOn } from '../../library/bases.js';
import { Element, Ring } from '../../library/rings.js';
import type { Term } from '../../library/terms.js';
import { type VariantFor, printSettings } from '../../text/variants.js';
import { CheckError } from '../trial.js';
import type { EvaluationCase } from './case.js';

// The checkers are cubic, or worse.
const MOST_POINTS: number = 12;
const MOST_VARIABLES: number = 3;
/** For Π (eᵢ + 1). */
const LARGEST_BOX: number = 64;

/** Throws CheckError. It takes as much of the case as the checkers can afford. */
export function checkIntermediate(
  input: EvaluationCase,
  { algorithm, settings }: VariantFor<'evaluation'>,
  arithmetic: Arithmetic<unknown>,
  run: Run,
): void {
  if (algorithm !== amortized || input.points.length === 0 || input.variables > MOST_VARIABLES)
    return;
  const field = new Ring(arithmetic);
  const element = (value: Value): Element => new Element(field, fromPlain(arithmetic, value));
  const points = input.points.slice(0, MOST_POINTS).map((point) => point.map(element));
  const terms = input.polynomials[0]
    .filter(({ exponents }) => exponents.reduce((box, e) => box * (e + 1), 1) <= LARGEST_BOX)
    .map(({ coefficient, exponents }) => ({ coefficient: element(coefficient), exponents }));
  try {
    checkKernel(field, points, settings, run);
    if (terms.length > 0) checkReduction(field, terms, points, settings);
  } catch (error) {
    // The values are still judged when the checkers have taken too much work.
    if (!(error instanceof NotApplicableError) || error instanceof NotInvertibleError) throw error;
  }
}

function expect(condition: boolean, complaint: string): void {
  if (!condition) throw new CheckError(complaint);
}

function checkReduction(
  field: Ring,
  terms: readonly Term[],
  points: readonly Element[][],
  settings: Settings,
): void {
  const algorithm = `${amortized.name}:${printSettings(settings)}`;
  const { parts, remainder } = quasiReduce(field, terms, points, LARGEST_BOX, { algorithm });
  for (const { weight, element } of parts)
    expect(
      vanishesOn(field, element, points),
      `vanishesOn: B_w for the weight ${JSON.stringify(weight)} does not`,
    );
  const negated = remainder.map((term) => ({ ...term, coefficient: term.coefficient.mul(-1) }));
  expect(
    vanishesOn(field, [...terms, ...negated], points),
    'vanishesOn: the polynomial minus its quasi-remainder does not',
  );
  if (settings.basis === 'simplest')
    expect(
      isReduced(field, remainder, points, LARGEST_BOX),
      `isReduced: the quasi-remainder for D = ${LARGEST_BOX} is not`,
    );
}

/** The relations in x₁ among 1, x₂, …, xₙ, shifted by their degrees. */
function checkKernel(
  field: Ring,
  points: readonly Element[][],
  settings: Settings,
  run: Run,
): void {
  const { arithmetic } = field;
  const [n, N] = [points[0].length, points.length];
  // Equal nodes must stand together.
  const { classes } = byValue(arithmetic, N, (k) => points[k][0].bare);
  const conditions = points
    .map(([node, ...rest], k) => ({ node, values: [field.element(1), ...rest], label: classes[k] }))
    .sort((a, b) => a.label - b.label);
  const nodes = arithmetic.matrix(1, N).assign((_, k) => conditions[k].node.bare);
  const values = arithmetic.matrix(n, N).assign((j, k) => conditions[k].values[j].bare);
  const labels = classes.toSorted();
  const shift = Int32Array.from({ length: n }, (_, j) => Math.sign(j));

  const { context, baseCase } = treeMethod(arithmetic, settings, run).kernel;
  const leading = new LeadingTerms(shift, Int32Array.from(shift.keys()), N + 1);
  const transitions = popovTransitions(context, leading, { nodes, labels, values }, baseCase);
  const rows = Array.from(shift, (_, row) => {
    const entries = basisRow(context, transitions, row, [leading.degrees[row] + 1, n]);
    return Array.from(shift, (_, j) =>
      entries
        .piece(j, 1)
        .toArray()
        .map((c) => new Element(field, c)),
    );
  });
  expect(
    isPopovBasis(field, rows, [...shift], conditions, { weak: true }),
    'isPopovBasis: the relations in x1 among 1 and the other variables are none',
  );
}
