import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weightsOf } from '../../../reference/heterogeneous-bases.js';
import { popovDefect, primeField } from '../../../reference/linear-algebra.js';
import { Counter, totalOperations } from '../../arithmetic/counter.js';
import { degreeBounds, monomialCount } from '../../arithmetic/multivariate/bounds.js';
import { integersModulo } from '../../arithmetic/rings/integers-modulo.js';
import { fromRows, randomValues, toColumns } from '../../arithmetic/testing/rings.js';
import { Run } from '../../run.js';
import { evaluate, prepare } from '../evaluate.js';
import { naive } from '../naive.js';
import { amortized, amortizedBlocks, amortizedHorner } from './algorithms.js';
import { LeadingTerms } from './kernel/interpolants.js';
import { basisRow, popovTransitions } from './kernel/popov.js';
import { Cone, logarithmBound } from './weights.js';

const FIELD = integersModulo(998244353n);

function instance(n, d, N, ring = FIELD) {
  const [random, bounds] = [randomValues(ring, 1), degreeBounds(new Array(n).fill(d), d)];
  const coefficients = fromRows(ring, random.table(monomialCount(bounds), 1));
  return { polynomial: { bounds, coefficients }, points: fromRows(ring, random.table(n, N)) };
}

/** The counts of both phases, and the details, of a run whose values are right. */
function measured(algorithm, settings, { polynomial, points }) {
  const [counter, run] = [new Counter(), new Run()];
  const prepared = prepare(
    { algorithm, settings },
    FIELD.counting(counter),
    points,
    polynomial.bounds,
    run,
  );
  const precompute = totalOperations(counter);
  expect(prepared.evaluate(polynomial).toArray()).toEqual(
    evaluate({ algorithm: naive }, FIELD, [polynomial], points).toArray(),
  );
  return { precompute, online: totalOperations(counter) - precompute, ...run.details };
}

test("a monomial's weights are those of least level, in order", () => {
  const exponents = fc
    .array(fc.constantFrom(0, 1, 2, 3, 7, 15, 40), { minLength: 1, maxLength: 4 })
    .filter((e) => e.some(Boolean));
  const property = fc.property(exponents, fc.constantFrom(1, 2, 5, 64), (e, D) => {
    const all = weightsOf(e.map(Boolean), D);
    const levels = all.map((w) =>
      w.reduce((sum, a, i) => (a === null ? sum : sum + 2 ** a * (e[i] + 1)), 0),
    );
    const cone = new Cone(e, logarithmBound(D));
    expect(cone.level).toBe(Math.min(...levels));
    expect([...cone.weights()]).toEqual(all.filter((_, i) => levels[i] === cone.level));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the kernel is a shifted weak Popov basis, for any shift, with repeated nodes', () => {
  const shifts = fc.array(fc.nat(9), { minLength: 1, maxLength: 6 });
  const property = fc.property(
    fc.constantFrom(2n, 11n, 998244353n),
    shifts,
    fc.integer({ min: 1, max: 40 }),
    fc.constantFrom(1, 5, Infinity),
    fc.constantFrom(0, 16),
    fc.nat(),
    (p, shift, N, base, leaf, seed) => {
      const [ring, rows] = [integersModulo(p), shift.length];
      const random = randomValues(ring, seed);
      const [nodes, values] = [random.list(N).sort(), random.table(rows, N)];
      const context = { ring, leaf, strassenLeaf: Infinity };
      const leading = new LeadingTerms(Int32Array.from(shift), Int32Array.from(shift.keys()), 100);
      const conditions = {
        nodes: fromRows(ring, [nodes]),
        labels: Int32Array.from(nodes, Number),
        values: fromRows(ring, values),
      };
      const transitions = popovTransitions(context, leading, conditions, () => base);
      const basis = shift.map((_, row) =>
        toColumns(basisRow(context, transitions, row, [leading.degrees[row] + 1, rows])),
      );
      const met = nodes.map((node, k) => ({ node, values: values.map((row) => row[k]) }));
      expect(popovDefect(basis, shift, met, true, primeField(p))).toBeUndefined();
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('at d = 64 and 2048 points, the online phase stays within 4e7 operations', () => {
  expect(measured(amortized, {}, instance(2, 64, 2048)).online).toBeLessThanOrEqual(4e7);
});

test('each parameter changes the work that it names', () => {
  const input = instance(2, 36, 600);
  const [usual, plain, iterative, central, sparse] = [
    {},
    { reduction: 'plain' },
    { kernel: 'iterative' },
    { basis: 'central' },
    { product: 'sparse' },
  ].map((settings) => measured(amortized, settings, input));
  expect(usual.elements).toBeGreaterThan(50);
  expect(plain.online).toBeGreaterThan(usual.online);
  expect(sparse.online).toBeGreaterThan(usual.online);
  expect(central.online).toBeLessThan(usual.online);
  expect(iterative.online).toBe(usual.online);
  expect(iterative.precompute).toBeGreaterThan(usual.precompute);
});

test('the blocks have the sizes of the theorems, at the ω in use', () => {
  const block = (algorithm, n, d, strassen = 'off') =>
    measured(algorithm, { strassen }, instance(n, d, 3)).block;
  expect([block(amortized, 2, 10), block(amortized, 3, 4)]).toEqual([60, 62]);
  expect([block(amortizedBlocks, 2, 100), block(amortizedBlocks, 2, 100, 'on')]).toEqual([
    100, 126,
  ]);
  expect([block(amortizedHorner, 3, 16), block(amortizedHorner, 3, 16, 'on')]).toEqual([64, 79]);
});

test('the sparse product says when the field is too small for it', () => {
  const ring = integersModulo(5n);
  const { polynomial, points } = instance(2, 9, 20, ring);
  const variant = { algorithm: amortized, settings: { product: 'sparse', cutoffs: 'off' } };
  expect(() => evaluate(variant, ring, [polynomial], points)).toThrow('needs an element of order');
});
