// After a time-out, the larger sizes of that series are not tried.
import type { Cell, Failure, Limits, Task } from '../measure/cell.js';
import { keyOf, totalOf } from '../results/cells.js';
import type { Metadata } from '../results/metadata.js';
import type { Row } from '../results/row.js';

const AFTER_TIMEOUT: string = 'a smaller size ran out of time';

export function seriesOf(cell: Cell, source: Task['source']): string {
  return keyOf({ ...cell, d: 0, points: undefined, theta: undefined }, source);
}

export class TimeOuts {
  private readonly bySeries: Map<string, Row[]> = new Map();

  note(row: Row): void {
    if (row.status !== 'timeout') return;
    const series = seriesOf(row, row.source);
    this.bySeries.set(series, [...(this.bySeries.get(series) ?? []), row]);
  }

  /** The task's outcome, if a cell with no larger d and no more points ran out of time. */
  skip({ cell, source }: Task): Failure | undefined {
    const smaller = this.bySeries
      .get(seriesOf(cell, source))
      ?.find(({ d, points = 0 }) => d <= cell.d && points <= (cell.points ?? 0));
    if (smaller === undefined) return undefined;
    const size = `d=${smaller.d}${smaller.points === undefined ? '' : ` N=${smaller.points}`}`;
    return { status: 'skipped', reason: `${AFTER_TIMEOUT}: at ${size} ${smaller.reason}` };
  }
}

/** A resumed study tries again what crashed, and what ran into a limit that has since been raised. */
export function stands(
  rows: readonly Row[],
  { limits: earlier }: Metadata,
  limits: Limits,
): boolean {
  const { status, reason } = totalOf(rows) as Row;
  if (status === 'timeout' || reason.startsWith(AFTER_TIMEOUT))
    return limits.timeoutSeconds <= (earlier?.timeout_s ?? 0);
  if (status === 'memory') return limits.memoryMb <= (earlier?.memory_mb ?? 0);
  return status !== 'error';
}
