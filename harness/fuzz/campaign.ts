// Draws case after case, and tries each algorithm on each.
import fc from 'fast-check';
import type { ProblemName } from '../../algorithms/algorithm.js';
import { isUsers } from '../plugins/catalogue.js';
import { Account, TERMS } from './allowance.js';
import { attempt } from './attempt.js';
import { SEED, drawOne, weighted } from './draw/sample.js';
import { settingsFor } from './draw/settings.js';
import { type Tier, tiersAt } from './draw/sizes.js';
import { plainRing } from './plain-ring.js';
import type { Case } from './problem.js';
import { FUZZ_PROBLEMS } from './problems.js';
import type { Sandbox } from './sandbox.js';
import type { Subject } from './subjects.js';
import type { Finding, Trial } from './trial.js';

export interface Drawn {
  readonly problem: ProblemName;
  /** Among the cases of its problem. */
  readonly index: number;
  readonly tier: Tier;
  readonly input: Case;
}

/** Case k of a problem depends on the seed, on k and on the ring, if that is fixed, and on nothing else. */
export function* drawCases(
  seed: number,
  problems: readonly ProblemName[],
  ring?: string,
): Generator<Drawn> {
  const turns = problems.flatMap((name) =>
    new Array<ProblemName>(FUZZ_PROBLEMS[name].weight).fill(name),
  );
  const counts = new Map<ProblemName, number>();
  // Each problem has one of the first cases.
  for (let round = problems; ; round = turns) {
    for (const name of round) {
      const [problem, index] = [FUZZ_PROBLEMS[name], counts.get(name) ?? 0];
      counts.set(name, index + 1);
      const tier = drawOne(tiersAt(index), seed, name, index, 'tier');
      const text = ring ?? drawOne(problem.rings(tier), seed, name, index, 'ring');
      const cases = problem.cases(plainRing(text).arithmetic.name, tier);
      yield { problem: name, index, tier, input: drawOne(cases, seed, name, index) };
    }
  }
}

/** It cuts the points into more batches. */
const TIGHT_BUDGET_MB: number = 1;

export class Campaign {
  private readonly accounts: Map<string, Account> = new Map();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly subjects: readonly Subject[],
    private readonly seed: number,
  ) {}

  /** Tries each algorithm of the case's problem that has not failed yet. */
  async *findings(drawn: Drawn): AsyncGenerator<[Subject, Finding]> {
    const { problem, input } = drawn;
    const isTrivial = FUZZ_PROBLEMS[problem].isTrivial(input);
    const obstacle = FUZZ_PROBLEMS[problem].obstacle?.(input.ring);
    for (const subject of this.subjects) {
      if (subject.algorithm.problem !== problem) continue;
      const account = this.accountOf(subject, drawn.tier);
      const limit = account ? account.nextLimit() : Infinity;
      const excuse = subject.hasFailed ? 'it had failed already' : obstacle;
      if (excuse || limit === undefined) {
        subject.skip(excuse ?? 'it had used up its share of the work', input.ring);
        continue;
      }
      const trial = this.trialFor(subject, drawn);
      // A trivial case has no limit, so that an endless loop shows. Some run on the ring that does not count.
      const isMetered = account && !(isTrivial && trial.seed % 3 === 0);
      const workLimit = isMetered ? (isTrivial ? Infinity : limit) : undefined;
      const verdict = await attempt(this.sandbox, { ...trial, workLimit });
      account?.charge(verdict.work);
      subject.record(verdict, input.ring);
      if (verdict.status === 'failed') yield [subject, verdict.finding];
    }
  }

  /** The user's algorithms have none: they run on every case. */
  private accountOf(subject: Subject, tier: Tier): Account | undefined {
    if (isUsers(subject.algorithm)) return undefined;
    const key = `${this.subjects.indexOf(subject)} ${tier}`;
    const peers = this.subjects.filter(
      ({ algorithm }) => algorithm.problem === subject.algorithm.problem,
    );
    if (!this.accounts.has(key)) this.accounts.set(key, new Account(TERMS[tier], peers.length));
    return this.accounts.get(key);
  }

  private trialFor({ algorithm, fixed }: Subject, { problem, index, tier, input }: Drawn): Trial {
    const budget = weighted(
      [7, fc.constant(TERMS[tier].budgetMb)],
      [1, fc.constant(TIGHT_BUDGET_MB)],
    );
    const choices = fc.tuple(settingsFor(algorithm.parameters), SEED, budget);
    const [settings, seed, budgetMb] = drawOne(
      choices,
      this.seed,
      problem,
      index,
      'algorithm',
      algorithm.name,
    );
    return {
      problem,
      algorithm: algorithm.name,
      settings: { ...settings, ...fixed },
      seed,
      budgetMb,
      input,
    };
  }
}
