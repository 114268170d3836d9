// What the fuzzer prints: a message for each finding, and the summary.
import { join } from 'node:path';
import { counted } from '../errors.js';
import { alignColumns } from '../text/columns.js';
import { shellCommand } from '../text/shell.js';
import { printSettings } from '../text/variants.js';
import { FUZZ_PROBLEMS } from './problems.js';
import { GP_FILE } from './replay.js';
import type { Shrunk } from './shrink.js';
import type { FuzzSummary } from './summary.js';
import type { Subject } from './subjects.js';
import type { Fault, Finding } from './trial.js';

/** A finding, with where it is kept and the command that replays it. A replay has neither. */
export interface Reported extends Finding {
  readonly state?: Shrunk['state'];
  readonly folder?: string;
  readonly replay?: string;
}

const HEADLINES: Readonly<Record<Fault['kind'], string>> = {
  wrong: 'gave a wrong result',
  check: 'made an intermediate result that fails its checker',
  crash: 'crashed',
  hang: 'hung',
  memory: 'ran out of memory',
};

const NOTES: Readonly<Record<Shrunk['state'], string | undefined>> = {
  smallest: undefined,
  unfinished: 'a smaller input may fail too; --shrink-seconds gives the search more time',
  flaky:
    'it did not fail again in a new process, so it depends on earlier cases, on load or on chance',
};

const LONGEST_TEXT: number = 600;
const MOST_LINES: number = 17;
const MOST_REASONS: number = 4;

export function findingText({ trial, fault, state, folder, replay }: Reported): string {
  const problem = FUZZ_PROBLEMS[trial.problem];
  const files = Object.entries(problem.files(trial.input)).flatMap(([name, text]) => {
    const lines = text.split('\n');
    const isShort = text.length <= LONGEST_TEXT && lines.length <= MOST_LINES;
    const shown = isShort
      ? lines
      : [`${lines[0].slice(0, 60)} … (all of it is in ${join(folder ?? '', name)})`];
    return shown.map((line, i) => [i === 0 ? name.replace(/\..*/, '') : '', line]);
  });
  const rows = [
    ['ring', trial.input.ring],
    ['size', problem.summary(trial.input)],
    ...files,
    ...(fault.kind === 'wrong'
      ? [
          ['differs at', fault.where],
          ['expected', fault.expected],
          ['actual', fault.actual],
          ['PARI/GP', gpText(fault.gp, folder)],
        ]
      : [['cause', fault.reason]]),
    ['note', state && NOTES[state]],
    ['replay', replay],
  ].filter((row): row is string[] => row[1] !== undefined);
  const variant = [trial.algorithm, printSettings(trial.settings)].filter(Boolean).join(':');
  const table = alignColumns(rows.map((row) => ['', ...row]));
  return `FAILED: ${variant} (${trial.problem}) ${HEADLINES[fault.kind]}\n${table}\n`;
}

function gpText(line: string | undefined, folder: string | undefined): string | undefined {
  if (line === undefined || folder === undefined || line.length <= 4 * LONGEST_TEXT) return line;
  return `read(${JSON.stringify(join(folder, GP_FILE))})`;
}

export function replayCommand(file: string, flags: readonly string[]): string {
  return shellCommand(['multipoint', 'fuzz', '--replay', file, ...flags]);
}

function totalSkipped({ skipped }: Subject): number {
  return skipped.reduce((sum, { count }) => sum + count, 0);
}

function resultOf(subject: Subject): string {
  if (subject.hasFailed) return 'FAILED';
  return subject.neverRan ? 'NEVER RAN' : subject.ran === 0 ? 'not run' : 'ok';
}

export function summaryText(subjects: readonly Subject[], cases: number, seed: number): string {
  const rows = subjects.flatMap((subject) => {
    const { skipped } = subject;
    const others = skipped.slice(MOST_REASONS).reduce((sum, { count }) => sum + count, 0);
    const reasons = [
      ...skipped.slice(0, MOST_REASONS).map(({ reason, count }) => `${count}: ${reason}`),
      ...(others > 0 ? [`${others}: other reasons, which --json lists`] : []),
    ];
    const figures = [subject.ran, totalSkipped(subject)].map(String);
    const first = [subject.algorithm.problem, subject.label, resultOf(subject), ...figures];
    return [
      [...first, reasons[0] ?? ''],
      ...reasons.slice(1).map((reason) => [...first.map(() => ''), reason]),
    ];
  });
  const failures = subjects.filter(({ hasFailed }) => hasFailed).length;
  const idle = subjects.filter(({ neverRan }) => neverRan).map(({ label }) => label);
  const verdict = [
    failures === 0 ? 'no fault found' : `${counted(failures, 'algorithm')} failed`,
    ...(idle.length > 0 ? [`asked for but never ran: ${idle.join(', ')}`] : []),
  ];
  const table = alignColumns([
    ['problem', 'algorithm', 'result', 'ran', 'skipped', 'why'],
    ...rows,
  ]);
  return `${table}\n\n${counted(cases, 'case')}, seed ${seed}: ${verdict.join('; ')}`;
}

export function summaryOf(
  subjects: readonly Subject[],
  cases: number,
  seed: number,
  findings: readonly Reported[],
): FuzzSummary {
  return {
    seed,
    cases,
    algorithms: subjects.map((subject) => ({
      problem: subject.algorithm.problem,
      name: subject.label,
      result: resultOf(subject).toLowerCase(),
      ran: subject.ran,
      skipped: totalSkipped(subject),
      reasons: subject.skipped,
    })),
    findings: findings.map(({ trial, fault, ...kept }) => ({
      problem: trial.problem,
      algorithm: trial.algorithm,
      parameters: trial.settings,
      ring: trial.input.ring,
      size: FUZZ_PROBLEMS[trial.problem].summary(trial.input),
      ...fault,
      ...kept,
    })),
  };
}
