// A one-shot evaluation on several threads. The points are independent, so each thread takes pieces
// of them and runs the whole algorithm on those. This thread only deals the pieces out.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import type { Variant } from '../../algorithms/algorithm.js';
import type { Range } from '../../algorithms/arithmetic/integers.js';
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Polynomial } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { KernelMemoryError, MemoryLimitError } from '../../algorithms/errors.js';
import type { EvaluationAlgorithm } from '../../algorithms/evaluation/algorithm.js';
import { evaluate, instanceOf } from '../../algorithms/evaluation/evaluate.js';
import type { Run } from '../../algorithms/run.js';
import { PACKAGE_ROOT } from '../package.js';
import { isUsers } from '../plugins/catalogue.js';
import { type Division, divide, threadsFor } from './division.js';
import { type Answer, type Job, type Refusal, errorOf } from './messages.js';
import { packMatrix, packPolynomial, unpackInto } from './parcel.js';

const WORKER: string = join(PACKAGE_ROOT, 'dist/harness/threads/worker.js');

/**
 * As `evaluate`, on at most `most` threads; by default on as many as the job repays. The detail
 * `threads` has their number if there were several. The ring is one that its name reads back as, and
 * no scope is open. A user's algorithm stays on this thread, which alone has loaded it.
 */
export async function evaluateOnThreads<E>(
  variant: Variant<EvaluationAlgorithm>,
  ring: Ring<E>,
  polynomials: readonly Polynomial<E>[],
  points: Matrix<E>,
  run: Run,
  most?: number,
): Promise<Matrix<E>> {
  const { algorithm, settings } = variant;
  const instance = instanceOf(ring, polynomials, points.columns);
  let limit = isUsers(algorithm) ? 1 : (most ?? threadsFor(algorithm.name, instance, run));
  for (;;) {
    const division = divide(variant, instance, run.memoryMb, limit);
    if (division === undefined) return evaluate(variant, ring, polynomials, points, run);
    const job = {
      ring: ring.name,
      algorithm: algorithm.name,
      settings,
      polynomials: polynomials.map(packPolynomial),
      points: points.columns,
      seed: run.seed,
      memoryMb: division.memoryMb,
    };
    const out = ring.matrix(polynomials.length, points.columns);
    try {
      report(run, await deal(job, division, out, points));
      return out;
    } catch (error) {
      // Some needs show only in the points. Fewer threads have more memory each.
      if (!(error instanceof MemoryLimitError) || error instanceof KernelMemoryError) throw error;
      limit = Math.floor(division.threads / 2);
    }
  }
}

/** Fills `out`, and gives the last answer of each thread. None outlives the call. */
async function deal<E>(
  job: Job,
  { threads, pieces }: Division,
  out: Matrix<E>,
  points: Matrix<E>,
): Promise<Answer[]> {
  // Loaded here, so that a small job does not wait for it.
  const { Worker } = createRequire(import.meta.url)('node:worker_threads') as typeof Threads;
  const workers: Threads.Worker[] = [];
  const waiting = pieces.slice(threads);

  const keepBusy = async (first: Range): Promise<Answer> => {
    // The flags of the user's process, such as --input-type, may not suit a worker.
    const worker = new Worker(WORKER, { workerData: job, execArgv: [] });
    workers.push(worker);
    for (let piece: Range | undefined = first; ;) {
      worker.postMessage(packMatrix(points.columnRange(piece.from, piece.to)));
      const [reply] = (await once(worker, 'message')) as [Answer | Refusal];
      if ('kind' in reply) throw errorOf(reply);
      unpackInto(out.columnRange(piece.from, piece.to), reply.values);
      if ((piece = waiting.shift()) === undefined) return reply;
    }
  };
  try {
    return await Promise.all(pieces.slice(0, threads).map(keepBusy));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

function report(run: Run, answers: readonly Answer[]): void {
  for (const { details, tallied } of answers) {
    for (const [key, value] of Object.entries(details)) {
      if (tallied.has(key)) run.tally(key, Number(value));
      else run.details[key] = value;
    }
  }
  run.details.threads = answers.length;
}
