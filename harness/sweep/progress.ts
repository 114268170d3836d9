import { SingleBar } from 'cli-progress';
import type { Outcome } from '../measure/cell.js';
import { describeCell } from '../results/cells.js';
import { type Planned, secondsOf } from './shards.js';

/** @example duration(4000) // '1 h 7 min' */
function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The pace is taken to be as predicted until about this many predicted seconds have been seen. */
const PRIOR_SECONDS: number = 3;

/** On standard error: a bar in a terminal, and a line for each cell in a log. */
export class Progress {
  private readonly bar?: SingleBar;
  private readonly start: number = performance.now();
  private done: number;
  private predictedDone: number = 0;
  private predictedLeft: number;

  /** `left` are the tasks that an earlier run has not finished, of `total`. */
  constructor(
    left: readonly Planned[],
    private readonly total: number,
  ) {
    [this.done, this.predictedLeft] = [total - left.length, secondsOf(left)];
    if (!process.stderr.isTTY || left.length === 0) return;
    const format = '{bar} {value}/{total} {duration_formatted}, {left} {cell}';
    this.bar = new SingleBar({ format, barsize: 16, clearOnComplete: true, linewrap: false });
    this.bar.start(total, this.done, { cell: '', left: this.timeLeft() });
  }

  begin({ cell, source }: Planned): void {
    this.bar?.update({ cell: describeCell(cell, source) });
  }

  end({ cell, source, seconds }: Planned, outcome: Outcome): void {
    this.done++;
    this.predictedLeft -= seconds;
    if (outcome.status !== 'skipped') this.predictedDone += seconds;
    if (this.bar) return this.bar.update(this.done, { left: this.timeLeft() });
    const verdict = outcome.status === 'ok' ? 'ok' : `${outcome.status}: ${outcome.reason}`;
    const left = this.done < this.total ? ` (${this.timeLeft()})` : '';
    console.error(`[${this.done}/${this.total}] ${describeCell(cell, source)}: ${verdict}${left}`);
  }

  stop(): void {
    this.bar?.stop();
  }

  /** The prediction for what is left, at the pace so far. */
  private timeLeft(): string {
    const elapsed = (performance.now() - this.start) / 1000;
    const pace = (elapsed + PRIOR_SECONDS) / (this.predictedDone + PRIOR_SECONDS);
    return `about ${duration(Math.max(0, this.predictedLeft) * pace)} left`;
  }
}
