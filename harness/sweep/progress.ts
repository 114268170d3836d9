import { SingleBar } from 'cli-progress';
import type { Cell, Outcome } from '../measure/cell.js';
import { variantLabel } from '../text/variants.js';

export function describeCell(cell: Cell): string {
  const { problem, family, support, n, d, points } = cell;
  const sizes =
    points === undefined
      ? `${problem} ${family} d=${d}`
      : `${family} ${support} n=${n} d=${d} N=${points}`;
  return `${variantLabel(cell)} ${sizes}`;
}

/** On standard error: a bar in a terminal, and a line for each cell in a log. */
export class Progress {
  private readonly bar?: SingleBar;
  private done: number = 0;

  constructor(private readonly total: number) {
    if (!process.stderr.isTTY) return;
    const format = '{bar} {value}/{total} {duration_formatted} {cell}';
    this.bar = new SingleBar({ format, barsize: 16, clearOnComplete: true, linewrap: false });
    this.bar.start(total, 0, { cell: '' });
  }

  begin(cell: Cell): void {
    this.bar?.update(this.done, { cell: describeCell(cell) });
  }

  end(cell: Cell, outcome: Outcome): void {
    this.done++;
    if (this.bar) return;
    const verdict = outcome.status === 'ok' ? 'ok' : `${outcome.status}: ${outcome.reason}`;
    console.error(`[${this.done}/${this.total}] ${describeCell(cell)}: ${verdict}`);
  }

  stop(): void {
    this.bar?.stop();
  }
}
