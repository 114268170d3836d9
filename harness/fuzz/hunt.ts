// One run of the fuzzer: a search through drawn cases, or the replay of a stored one.
import { join } from 'node:path';
import type { ProblemName } from '../../algorithms/algorithm.js';
import { InputError } from '../errors.js';
import { attempt } from './attempt.js';
import { Campaign, drawCases } from './campaign.js';
import { FUZZ_PROBLEMS } from './problems.js';
import { REPLAY_FILE, readReplay, writeFinding } from './replay.js';
import { type Reported, replayCommand } from './report.js';
import { Sandbox } from './sandbox.js';
import { shrink } from './shrink.js';
import { type Subject, chooseSubjects } from './subjects.js';
import { DEFAULT_LIMITS, type Trial } from './trial.js';
import { knownAlgorithms } from '../plugins/catalogue.js';
import type { UserFlags } from '../plugins/load.js';
import { readRing } from '../text/ring.js';
import { printSettings, readSharedSettings } from '../text/variants.js';

export interface HuntOptions extends UserFlags {
  readonly problem?: readonly ProblemName[];
  readonly algorithm?: readonly string[];
  readonly set?: readonly string[];
  readonly ring?: string;
  readonly seed: number;
  readonly runs: number;
  readonly seconds?: number;
  readonly replay?: string;
  readonly timeout: number;
  readonly memory: number;
  readonly shrinkSeconds: number;
  readonly bail?: boolean;
  readonly out: string;
}

export interface HuntListener {
  onNote?(text: string): void;
  onCase?(count: number): void;
  onFinding?(finding: Reported): void;
}

/** Its members say what the run has come to so far. */
export class Hunt {
  readonly subjects: readonly Subject[];
  readonly seed: number;
  readonly findings: Reported[] = [];
  cases: number = 0;

  private constructor(
    private readonly options: HuntOptions,
    private readonly listener: HuntListener,
    private readonly replayed?: Trial,
  ) {
    this.seed = replayed?.seed ?? options.seed;
    this.subjects = chooseSubjects(
      replayed ? [replayed.problem] : options.problem,
      options.algorithm ?? (replayed && [storedVariant(replayed)]),
      readSharedSettings(options.set ?? []),
    );
  }

  static async of(options: HuntOptions, listener: HuntListener = {}): Promise<Hunt> {
    return new Hunt(
      options,
      listener,
      options.replay === undefined ? undefined : await readReplay(options.replay),
    );
  }

  get hasFailed(): boolean {
    return this.subjects.some(({ hasFailed, neverRan }) => hasFailed || neverRan);
  }

  async run(): Promise<void> {
    const { plugin, external, timeout, memory } = this.options;
    const sandbox = new Sandbox(
      { plugin, external },
      { timeoutSeconds: timeout, memoryMb: memory },
    );
    try {
      await (this.replayed ? this.replay(sandbox, this.replayed) : this.search(sandbox));
    } finally {
      await sandbox.close();
    }
  }

  private async search(sandbox: Sandbox): Promise<void> {
    const { options, listener, subjects, seed } = this;
    const { runs, seconds = Infinity } = options;
    const ring =
      options.ring === undefined
        ? undefined
        : readRing(options.ring, { onNote: listener.onNote }).name;
    const problems = [...new Set(subjects.map(({ algorithm }) => algorithm.problem))];
    const campaign = new Campaign(sandbox, subjects, seed);
    const deadline = performance.now() + seconds * 1000;
    for (const drawn of drawCases(seed, problems, ring)) {
      this.cases++;
      listener.onCase?.(this.cases);
      for await (const [subject, found] of campaign.findings(drawn)) {
        const size = FUZZ_PROBLEMS[drawn.problem].summary(drawn.input);
        listener.onNote?.(`${subject.label} fails on case ${this.cases} (${size}); shrinking it`);
        const how = {
          seconds: options.shrinkSeconds,
          fixed: subject.fixed,
          keepsRing: ring !== undefined,
        };
        const shrunk = await shrink(sandbox, found, how);
        const folder = writeFinding(options.out, shrunk);
        this.report({
          ...shrunk,
          folder,
          replay: replayCommand(join(folder, REPLAY_FILE), replayFlags(options)),
        });
        if (options.bail) return;
      }
      const isOver = this.cases >= runs || performance.now() >= deadline;
      if (isOver || subjects.every(({ hasFailed }) => hasFailed)) return;
    }
  }

  private async replay(sandbox: Sandbox, stored: Trial): Promise<void> {
    this.cases++;
    for (const subject of this.subjects) {
      const trial = { ...stored, algorithm: subject.algorithm.name, settings: subject.fixed };
      const verdict = await attempt(sandbox, trial);
      subject.record(verdict, trial.input.ring);
      if (verdict.status === 'failed') this.report(verdict.finding);
    }
  }

  private report(finding: Reported): void {
    this.findings.push(finding);
    this.listener.onFinding?.(finding);
  }
}

/** A replay file names no code to load: only the user's own command line starts a program. */
function storedVariant({ problem, algorithm, settings }: Trial): string {
  if (knownAlgorithms(problem).some(({ name }) => name === algorithm))
    return `${algorithm}:${printSettings(settings)}`;
  throw new InputError(
    `this replay is of the algorithm ${JSON.stringify(algorithm)}; add it with --plugin or --external, or choose another with -a`,
  );
}

function replayFlags({ plugin = [], external = [], timeout, memory }: HuntOptions): string[] {
  return [
    ...plugin.flatMap((path) => ['--plugin', path]),
    ...external.flatMap((text) => ['--external', text]),
    ...(timeout !== DEFAULT_LIMITS.timeoutSeconds ? ['--timeout', String(timeout)] : []),
    ...(memory !== DEFAULT_LIMITS.memoryMb ? ['--memory', String(memory)] : []),
  ];
}
