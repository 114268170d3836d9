import type { Counts } from '../../algorithms/arithmetic/counter.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import { ModelRun, NoModelError } from '../../algorithms/model/model-run.js';
import { PROBLEMS } from '../problems/problems.js';
import { readRing } from '../text/ring.js';
import { printSettings } from '../text/variants.js';
import type { Cell, Measurement } from './cell.js';

/** The counts that the cell's cost model gives. Throws NotApplicableError if there are none. */
export function modelCell(cell: Cell): Measurement {
  const [ring, problem, run] = [readRing(cell.ring), PROBLEMS[cell.problem], new ModelRun()];
  const verdict = problem.applies(ring, cell);
  if (verdict !== true) throw new NotApplicableError(verdict);
  problem.predict(ring, cell, run);
  if (!Object.values(run.counter.snapshot()).every(Number.isFinite))
    throw new NoModelError('its count is beyond 10^308');
  const details = Object.entries(run.details).map(([key, value]) => [
    key,
    typeof value === 'number' ? Number(value.toPrecision(12)) : value,
  ]);
  return {
    status: 'ok',
    parts: [...run.counts].map(([part, counts]) => ({ part, counts: whole(counts) })),
    omega: run.omega,
    details: printSettings(Object.fromEntries(details) as Record<string, string>),
    tolerance: run.tolerance,
  };
}

/** A model may count a share of a step. */
function whole(counts: Counts): Counts {
  const rounded = { ...counts };
  for (const key of Object.keys(counts) as (keyof Counts)[]) rounded[key] = Math.round(counts[key]);
  return rounded;
}
