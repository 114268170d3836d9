import type { Case } from './problem.js';
import { FUZZ_PROBLEMS } from './problems.js';
import type { Sandbox } from './sandbox.js';
import type { Finding, Reply, Trial } from './trial.js';

export type Verdict = { readonly work: number } & (
  | { readonly status: 'passed' }
  | { readonly status: 'skipped'; readonly reason: string }
  | { readonly status: 'failed'; readonly finding: Finding }
);

/** Ends the judging of a case at a run that gave no output. */
class NoOutput {
  constructor(
    readonly input: Case,
    readonly reply: Exclude<Reply, { status: 'done' }>,
  ) {}
}

/** Runs a trial in the sandbox, and judges its output here. */
export async function attempt(sandbox: Sandbox, trial: Trial, seconds?: number): Promise<Verdict> {
  let work = 0;
  const run = async (input: Case): Promise<unknown> => {
    const reply = await sandbox.run({ ...trial, input }, seconds);
    work += reply.work;
    if (reply.status !== 'done') throw new NoOutput(input, reply);
    return reply.output;
  };
  const failed = (input: Case, fault: Finding['fault']): Verdict => ({
    status: 'failed',
    finding: { trial: { ...trial, input }, fault },
    work,
  });
  try {
    const wrong = await FUZZ_PROBLEMS[trial.problem].judge(trial.input, run);
    return wrong
      ? failed(wrong.input, { kind: 'wrong', ...wrong.mismatch })
      : { status: 'passed', work };
  } catch (error) {
    if (!(error instanceof NoOutput)) throw error;
    const { input, reply } = error;
    return reply.status === 'failed' ? failed(input, reply.fault) : { ...reply, work };
  }
}
