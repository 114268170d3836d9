// From the flags of `sweep` and `crossover` to the fields of an experiment.
import { constants } from 'node:os';
import type { Command } from 'commander';
import type { UserFlags } from '../plugins/load.js';
import type { Experiment } from '../sweep/experiment.js';
import type { Shard } from '../sweep/study.js';
import { readSharedSettings } from '../text/variants.js';

export interface StudyFlags extends Omit<Experiment, 'set' | 'plugin' | 'external'>, UserFlags {
  readonly set?: string[];
  readonly out?: string;
  readonly fresh?: boolean;
  readonly tuned?: boolean;
  readonly jobs?: number;
  readonly shard?: Shard;
  readonly slurm?: number;
  readonly sbatch?: string[];
}

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];

/** Only those that were given: a default must not override an experiment. */
export function givenFields(command: Command): Experiment {
  const flags = command.opts<StudyFlags>();
  const given = Object.entries(flags).filter(
    ([key]) => command.getOptionValueSource(key) === 'cli',
  );
  return { ...Object.fromEntries(given), set: flags.set && readSharedSettings(flags.set) };
}

export function commandWords(): string[] {
  return ['multipoint', ...process.argv.slice(2)];
}

/** Runs `work` with a signal that SIGINT and SIGTERM abort, and then gives the exit status for it. */
export async function untilInterrupted(
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await work(interruption.signal);
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  const signal = interruption.signal.reason as NodeJS.Signals | undefined;
  if (signal === undefined) return;
  console.error(`stopped by ${signal}; with --out, the same command goes on from here`);
  process.exitCode = 128 + constants.signals[signal];
}
