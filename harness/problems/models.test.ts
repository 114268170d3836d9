// Every registered cost model is held to the counter: exactly, or within the tolerance that it states.
import { expect, test } from 'vitest';
import { totalOperations } from '../../algorithms/arithmetic/counter.js';
import { withScratch } from '../../algorithms/arithmetic/kernels/heap.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { ModelRun } from '../../algorithms/model/model-run.js';
import { ALGORITHMS } from '../../algorithms/registry.js';
import { Run } from '../../algorithms/run.js';
import { countParts } from '../measure/counting.js';
import { readRing } from '../text/ring.js';
import { printSettings, readVariant } from '../text/variants.js';
import { PROBLEMS } from './problems.js';

const P = '998244353';
const FAST = { cutoffs: 'off', strassen: 'on' };
const RINGS = [
  '1000000007',
  'GF(2^61-1)',
  'Z/1000',
  'QQ',
  'GF(2^8)',
  'GF(65537^2)',
  'GF(7^3)[y]/(y^2+z)',
];
const evaluation = (n, d, points, rest = {}) => ({ n, d, points, ...rest });
const workloads = (d, rest = {}) =>
  PROBLEMS.panoramic.families.map((family) => ({ family, d, ...rest }));

/** A case that an algorithm refuses, or would need more than `MEMORY_MB` for, is left out. */
const CASES = {
  evaluation: [
    evaluation(1, 1, 1),
    evaluation(1, 70, 300),
    evaluation(1, 100, 37, { settings: FAST }),
    evaluation(2, 1, 5),
    evaluation(2, 3, 40),
    evaluation(2, 5, 1100),
    evaluation(2, 20, 7),
    evaluation(2, 24, 300),
    evaluation(2, 19, 150, { support: 'box' }),
    evaluation(2, 13, 90, { settings: FAST }),
    evaluation(3, 2, 30),
    evaluation(3, 9, 200),
    evaluation(3, 7, 60, { support: 'box', settings: FAST }),
    evaluation(3, 8, 70, { settings: FAST }),
    evaluation(4, 4, 50, { support: 'box' }),
    evaluation(2, 3, 40, { ring: '17' }),
    evaluation(2, 24, 600, { ring: '97' }),
    evaluation(3, 6, 400, { ring: '101', support: 'box' }),
    ...RINGS.flatMap((ring) => [evaluation(1, 20, 30, { ring }), evaluation(2, 4, 14, { ring })]),
  ],
  composition: [
    ...[1, 2, 7, 40, 100].map((d) => ({ d })),
    { d: 27, settings: FAST },
    ...RINGS.map((ring) => ({ ring, d: ring === 'QQ' ? 5 : 18 })),
  ],
  panoramic: [
    ...workloads(2),
    ...workloads(4),
    ...workloads(16),
    ...workloads(45),
    ...workloads(8, { settings: { cutoffs: 'off', first: 'nonzero' } }),
    { family: 'dense', d: 150 },
    { family: 'tall', d: 64, settings: { leaf: '2', delta: '17' } },
    ...workloads(8, { ring: 'GF(2^61-1)' }),
  ],
};
const MEMORY_MB = 256;

function cellOf({ problem, name }, { ring = P, settings, ...sizes }) {
  const parameters = printSettings(readVariant(problem, name, settings).settings);
  return {
    problem,
    algorithm: name,
    parameters,
    ring,
    family: 'random',
    support: 'total',
    n: 1,
    seed: 1,
    ...sizes,
  };
}

function bothWays(cell) {
  const [ring, problem, model] = [readRing(cell.ring), PROBLEMS[cell.problem], new ModelRun()];
  if (problem.applies(ring, cell) !== true) return undefined;
  try {
    problem.predict(ring, cell, model);
    // What would take seconds is left to the model.
    if (totalOperations(model.counts.get('total')) > 3e8) return undefined;
    const [run, counts] = countParts((counter, observer) => {
      const run = new Run({ observer, memoryMb: MEMORY_MB });
      withScratch(() => void problem.generate(ring, cell).run(ring.counting(counter), run));
      return run;
    });
    return { model, run, counts };
  } catch (error) {
    if (error instanceof NotApplicableError) return undefined;
    throw error;
  }
}

const modelled = ALGORITHMS.filter((algorithm) => algorithm.model);

test.each(modelled.map((algorithm) => [algorithm.problem, algorithm.name, algorithm]))(
  'the model of %s by %s counts what a run counts',
  (problem, _, algorithm) => {
    let compared = 0;
    for (const sizes of CASES[problem]) {
      const both = bothWays(cellOf(algorithm, sizes));
      if (both === undefined) continue;
      const { model, run, counts } = both;
      const place = JSON.stringify(sizes);
      compared++;
      if (!model.tolerance) {
        const worked = (parts) =>
          Object.fromEntries([...parts].filter(([, part]) => totalOperations(part) > 0));
        expect.soft(worked(model.counts), place).toEqual(worked(counts));
        expect.soft(model.omega, place).toBe(run.omega);
        continue;
      }
      for (const figure of [totalOperations, (part) => part.bitCost, (part) => part.softOps]) {
        const of = (parts, name) => (parts.has(name) ? figure(parts.get(name)) : 0);
        for (const name of new Set([...counts.keys(), ...model.counts.keys()])) {
          const error = Math.abs(of(model.counts, name) - of(counts, name));
          expect
            .soft(error, `${name} of ${place}`)
            .toBeLessThanOrEqual(model.tolerance * of(counts, 'total'));
        }
      }
    }
    expect(compared).toBeGreaterThanOrEqual(2);
  },
  120_000,
);
