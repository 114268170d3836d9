// Draws case after case, and tries each algorithm on each.
import fc from 'fast-check';
import type { ProblemName } from '../../algorithms/algorithm.js';
import { isUsers } from '../plugins/catalogue.js';
import { attempt } from './attempt.js';
import { SEED, drawOne, weighted } from './draw/sample.js';
import { settingsFor } from './draw/settings.js';
import { TIER, type Tier } from './draw/sizes.js';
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
      const tier = drawOne(TIER, seed, name, index, 'tier');
      const text = ring ?? drawOne(problem.rings(), seed, name, index, 'ring');
      const cases = problem.cases(plainRing(text).arithmetic.name, tier);
      yield { problem: name, index, tier, input: drawOne(cases, seed, name, index) };
    }
  }
}

interface Allowance {
  /** In the meter's units: what all our algorithms together may spend on a case, on average. */
  readonly shared: number;
  /** What one of them may spend at most. */
  readonly limit: number;
  readonly budgetMb: number;
}

const ALLOWANCES: Readonly<Record<Tier, Allowance>> = {
  tiny: { shared: 1e7, limit: 5e6, budgetMb: 4 },
  small: { shared: 2e7, limit: 1e7, budgetMb: 4 },
  medium: { shared: 6e7, limit: 5e7, budgetMb: 16 },
  large: { shared: 3e8, limit: 2e8, budgetMb: 64 },
};

/** It cuts the points into more batches. */
const TIGHT_BUDGET_MB: number = 1;

export class Campaign {
  /** The work that an algorithm has done on the cases of a tier, beyond its share. */
  private readonly debts: Map<string, number> = new Map();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly subjects: readonly Subject[],
    private readonly seed: number,
  ) {}

  /** Tries each algorithm of the case's problem that has not failed yet. */
  async *findings(drawn: Drawn): AsyncGenerator<[Subject, Finding]> {
    const subjects = this.subjects.filter(({ algorithm }) => algorithm.problem === drawn.problem);
    const isTrivial = FUZZ_PROBLEMS[drawn.problem].isTrivial(drawn.input);
    for (const [place, subject] of subjects.entries()) {
      const account = `${drawn.problem} ${place} ${drawn.tier}`;
      const { shared, limit } = ALLOWANCES[drawn.tier];
      const debt = Math.max(-limit, (this.debts.get(account) ?? 0) - shared / subjects.length);
      this.debts.set(account, debt);
      const isMetered = !isUsers(subject.algorithm) && !isTrivial;
      if (subject.hasFailed || (isMetered && debt > 0)) {
        subject.skip(
          subject.hasFailed ? 'it had failed already' : 'it had used up its share of the work',
          drawn.input.ring,
        );
        continue;
      }
      const verdict = await attempt(
        this.sandbox,
        this.trialFor(subject, drawn, isMetered ? limit : undefined),
      );
      this.debts.set(account, debt + Math.min(verdict.work, limit));
      subject.record(verdict, drawn.input.ring);
      if (verdict.status === 'failed') yield [subject, verdict.finding];
    }
  }

  private trialFor(
    { algorithm, fixed }: Subject,
    { problem, index, tier, input }: Drawn,
    workLimit?: number,
  ): Trial {
    const budget = weighted(
      [7, fc.constant(ALLOWANCES[tier].budgetMb)],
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
      workLimit,
      input,
    };
  }
}
