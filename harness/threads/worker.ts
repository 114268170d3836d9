// One thread of an evaluation, with kernels and memory of its own.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { NotApplicableError } from '../../algorithms/errors.js';
import type { EvaluationAlgorithm, Plan } from '../../algorithms/evaluation/algorithm.js';
import { evaluateByPlan, instanceOf, planFor } from '../../algorithms/evaluation/evaluate.js';
import { findAlgorithm } from '../../algorithms/registry.js';
import { Run } from '../../algorithms/run.js';
import { readRing } from '../text/ring.js';
import { type Answer, type Job, type Refusal, refusalOf } from './messages.js';
import { type Parcel, packMatrix, unpackMatrix, unpackPolynomial } from './parcel.js';

function serve(port: MessagePort, job: Job): void {
  const [ring, run] = [readRing(job.ring), new Run(job)];
  const algorithm = findAlgorithm('evaluation', job.algorithm) as EvaluationAlgorithm;
  const polynomials = job.polynomials.map((parcel) => unpackPolynomial(ring, parcel));
  const instance = instanceOf(ring, polynomials, job.points);
  let plan: Plan<unknown> | undefined;

  const answer = (points: Parcel): Answer | Refusal => {
    try {
      plan ??= planFor({ algorithm, settings: job.settings }, instance, run);
      const values = evaluateByPlan(plan, ring, polynomials, unpackMatrix(ring, points), run);
      return { values: packMatrix(values), details: run.details, tallied: run.tallied };
    } catch (error) {
      if (error instanceof NotApplicableError) return refusalOf(error);
      throw error;
    }
  };
  port.on('message', (points: Parcel) => port.postMessage(answer(points)));
}

serve(parentPort as MessagePort, workerData as Job);
