import { constants } from 'node:os';
import { Hunt, type HuntOptions } from '../fuzz/hunt.js';
import { findingText, summaryOf, summaryText } from '../fuzz/report.js';

export interface FuzzOptions extends HuntOptions {
  readonly json?: boolean;
}

export async function fuzz(options: FuzzOptions): Promise<void> {
  const hunt = await Hunt.of(options, {
    onNote: console.error,
    onCase: (count) => process.stderr.isTTY && process.stderr.write(`case ${count}\r`),
    onFinding: (finding) => options.json || console.log(findingText(finding)),
  });
  const summarize = (): void => {
    const { subjects, cases, seed, findings } = hunt;
    console.log(
      options.json
        ? JSON.stringify(summaryOf(subjects, cases, seed, findings), null, 2)
        : summaryText(subjects, cases, seed),
    );
  };
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      summarize();
      process.exit(128 + constants.signals[signal]);
    });
  }
  await hunt.run();
  summarize();
  if (hunt.hasFailed) process.exitCode = 1;
}
