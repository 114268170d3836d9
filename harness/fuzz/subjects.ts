// Which algorithms a run of the fuzzer tests, and what became of each.
import type { Algorithm, ProblemName } from '../../algorithms/algorithm.js';
import type { Settings } from '../../algorithms/parameters.js';
import { isUsers, knownAlgorithms } from '../plugins/catalogue.js';
import { printSettings, readChoice } from '../text/variants.js';
import type { Verdict } from './attempt.js';

export class Subject {
  ran: number = 0;
  hasFailed: boolean = false;
  /** Reasons that differ only in their numbers and their ring are one, and the first stands for them. */
  private readonly skips: Map<string, { reason: string; count: number }> = new Map();

  constructor(
    readonly algorithm: Algorithm,
    /** The parameters that the user has set. The others are drawn. */
    readonly fixed: Settings,
    /** Named by `-a`, or added by the user. Then it must run. */
    readonly wasAskedFor: boolean,
  ) {}

  get label(): string {
    return [this.algorithm.name, printSettings(this.fixed)].filter(Boolean).join(':');
  }

  get skipped(): { reason: string; count: number }[] {
    return [...this.skips.values()].sort((a, b) => b.count - a.count);
  }

  get neverRan(): boolean {
    return this.wasAskedFor && this.ran === 0;
  }

  record(verdict: Verdict, ring: string): void {
    if (verdict.status === 'skipped') this.skip(verdict.reason, ring);
    else this.ran++;
    this.hasFailed ||= verdict.status === 'failed';
  }

  skip(reason: string, ring: string): void {
    const key = reason.replaceAll(ring, '').replace(/factor .* divides|[\d.]+(e\+\d+)?/g, '#');
    const entry = this.skips.get(key) ?? { reason, count: 0 };
    this.skips.set(key, { ...entry, count: entry.count + 1 });
  }
}

/** With no problem given, a name means that of evaluation if there is one, and no names mean all. */
export function chooseSubjects(
  problems: readonly ProblemName[] | undefined,
  texts: readonly string[] | undefined,
  shared: Settings,
): Subject[] {
  const subject = (problem: ProblemName, text: string): Subject => {
    const { algorithm, settings } = readChoice(problem, text, shared);
    return new Subject(algorithm, settings, texts !== undefined || isUsers(algorithm));
  };
  const candidates = knownAlgorithms().filter(({ problem }) => problems?.includes(problem) ?? true);
  if (texts === undefined) return candidates.map(({ problem, name }) => subject(problem, name));
  return [...new Set(texts)].flatMap((text) => {
    const named = candidates.filter(({ name }) => name === text.split(':')[0]);
    if (named.length === 0) return subject(problems?.[0] ?? 'evaluation', text);
    return named.slice(0, problems ? undefined : 1).map(({ problem }) => subject(problem, text));
  });
}
