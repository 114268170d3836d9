import { constants } from 'node:os';
import { join } from 'node:path';
import type { ProblemName } from '../../algorithms/algorithm.js';
import { InputError } from '../errors.js';
import { attempt } from '../fuzz/attempt.js';
import { Campaign, drawCases } from '../fuzz/campaign.js';
import { FUZZ_PROBLEMS } from '../fuzz/problems.js';
import { REPLAY_FILE, readReplay, writeFinding } from '../fuzz/replay.js';
import {
  type Reported,
  findingText,
  replayCommand,
  summaryJson,
  summaryText,
} from '../fuzz/report.js';
import { Sandbox } from '../fuzz/sandbox.js';
import { shrink } from '../fuzz/shrink.js';
import { type Subject, chooseSubjects } from '../fuzz/subjects.js';
import { DEFAULT_LIMITS, type Trial } from '../fuzz/trial.js';
import { knownAlgorithms } from '../plugins/catalogue.js';
import type { UserFlags } from '../plugins/load.js';
import { readRing } from '../text/ring.js';
import { printSettings, readSharedSettings } from '../text/variants.js';

export interface FuzzOptions extends UserFlags {
  readonly problem?: ProblemName[];
  readonly algorithm?: string[];
  readonly set?: string[];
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
  readonly json?: boolean;
}

/** What a run has come to so far. */
interface Session {
  readonly options: FuzzOptions;
  readonly sandbox: Sandbox;
  readonly subjects: readonly Subject[];
  readonly findings: Reported[];
  cases: number;
}

export async function fuzz(options: FuzzOptions): Promise<void> {
  const replayed = options.replay === undefined ? undefined : await readReplay(options.replay);
  const subjects = chooseSubjects(
    replayed ? [replayed.problem] : options.problem,
    options.algorithm ?? (replayed && [storedVariant(replayed)]),
    readSharedSettings(options.set ?? []),
  );
  const sandbox = new Sandbox(options, {
    timeoutSeconds: options.timeout,
    memoryMb: options.memory,
  });
  const session: Session = { options, sandbox, subjects, findings: [], cases: 0 };
  const summarize = (): void => {
    const seed = replayed?.seed ?? options.seed;
    console.log(
      (options.json ? summaryJson : summaryText)(subjects, session.cases, seed, session.findings),
    );
  };

  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      summarize();
      process.exit(128 + constants.signals[signal]);
    });
  }
  try {
    await (replayed ? replay(session, replayed) : search(session));
  } finally {
    await sandbox.close();
  }
  summarize();
  if (subjects.some(({ hasFailed, neverRan }) => hasFailed || neverRan)) process.exitCode = 1;
}

async function search(session: Session): Promise<void> {
  const { options, sandbox, subjects } = session;
  const { seed, runs, seconds = Infinity } = options;
  const ring =
    options.ring === undefined ? undefined : readRing(options.ring, { onNote: console.error }).name;
  const problems = [...new Set(subjects.map(({ algorithm }) => algorithm.problem))];
  const campaign = new Campaign(sandbox, subjects, seed);
  const deadline = performance.now() + seconds * 1000;
  for (const drawn of drawCases(seed, problems, ring)) {
    session.cases++;
    if (process.stderr.isTTY) process.stderr.write(`case ${session.cases}\r`);
    for await (const [subject, found] of campaign.findings(drawn)) {
      const size = FUZZ_PROBLEMS[drawn.problem].summary(drawn.input);
      console.error(`${subject.label} fails on case ${session.cases} (${size}); shrinking it`);
      const how = {
        seconds: options.shrinkSeconds,
        fixed: subject.fixed,
        keepsRing: ring !== undefined,
      };
      const shrunk = await shrink(sandbox, found, how);
      const folder = writeFinding(options.out, shrunk);
      const flags = replayFlags(options);
      report(session, {
        ...shrunk,
        folder,
        replay: replayCommand(join(folder, REPLAY_FILE), flags),
      });
      if (options.bail) return;
    }
    const isOver = session.cases >= runs || performance.now() >= deadline;
    if (isOver || subjects.every(({ hasFailed }) => hasFailed)) return;
  }
}

async function replay(session: Session, stored: Trial): Promise<void> {
  session.cases++;
  for (const subject of session.subjects) {
    const trial = { ...stored, algorithm: subject.algorithm.name, settings: subject.fixed };
    const verdict = await attempt(session.sandbox, trial);
    subject.record(verdict, trial.input.ring);
    if (verdict.status === 'failed') report(session, verdict.finding);
  }
}

function report({ options, findings }: Session, finding: Reported): void {
  findings.push(finding);
  if (!options.json) console.log(findingText(finding));
}

/** A replay file names no code to load: only the user's own command line starts a program. */
function storedVariant({ problem, algorithm, settings }: Trial): string {
  if (knownAlgorithms(problem).some(({ name }) => name === algorithm))
    return `${algorithm}:${printSettings(settings)}`;
  throw new InputError(
    `this replay is of the algorithm ${JSON.stringify(algorithm)}; add it with --plugin or --external, or choose another with -a`,
  );
}

function replayFlags({ plugin = [], external = [], timeout, memory }: FuzzOptions): string[] {
  return [
    ...plugin.flatMap((path) => ['--plugin', path]),
    ...external.flatMap((text) => ['--external', text]),
    ...(timeout !== DEFAULT_LIMITS.timeoutSeconds ? ['--timeout', String(timeout)] : []),
    ...(memory !== DEFAULT_LIMITS.memoryMb ? ['--memory', String(memory)] : []),
  ];
}
