// A row of the sweep's CSV. docs/results.md describes the columns.
import { totalOperations } from '../../algorithms/arithmetic/counter.js';
import type { Cell, Outcome, Task } from '../measure/cell.js';

/** Format 1 lacks `tolerance`, `machine` and `cell_rows`, and is otherwise the same. */
export const CSV_FORMAT: number = 2;

/** A row names what was run, and then has the figures that were measured or modelled. */
export interface Row extends Cell {
  readonly phase: string;
  readonly source: Task['source'];
  readonly status: Outcome['status'];
  readonly reason: string;
  readonly verified?: number;
  readonly omega?: number;
  readonly add?: number;
  readonly mul?: number;
  readonly inv?: number;
  readonly zero_tests?: number;
  readonly ops?: number;
  readonly bit_cost?: number;
  readonly soft_ops?: number;
  readonly time_ms?: number;
  readonly time_low_ms?: number;
  readonly time_high_ms?: number;
  readonly samples?: number;
  readonly peak_mb?: number;
  readonly details: string;
  readonly tolerance?: number;
  readonly machine?: string;
  readonly cell_rows?: number;
  readonly format_version: number;
}

export type CountColumn = 'add' | 'mul' | 'inv' | 'zero_tests' | 'ops' | 'bit_cost' | 'soft_ops';
export const COUNT_COLUMNS: readonly CountColumn[] = [
  'add',
  'mul',
  'inv',
  'zero_tests',
  'ops',
  'bit_cost',
  'soft_ops',
];

/** The detail of a measured row whose counts a spreadsheet has cut to a few digits. */
export const ROUNDED: string = 'counts=rounded';

export function isRounded(row: Row): boolean {
  return row.details.split(':').includes(ROUNDED);
}

function rounded(value: number | undefined, digits: number): number | undefined {
  return value === undefined ? undefined : Number(value.toPrecision(digits));
}

/** Past 2⁵³, which only a model reaches, the last digits would be noise. */
function count(value: number | undefined): number | undefined {
  return Number.isSafeInteger(value) ? value : rounded(value, 12);
}

/** A row for each part. A cell that failed has only its total, and no figures. */
export function rowsOf({ cell, source }: Task, outcome: Outcome, machine: string): Row[] {
  const common = {
    ...cell,
    source,
    status: outcome.status,
    verified: outcome.sample?.length,
    format_version: CSV_FORMAT,
  };
  // The reason is one line, so that a line of the file is a row.
  if (outcome.status !== 'ok')
    return [
      {
        ...common,
        phase: 'total',
        reason: outcome.reason.replace(/[\s\p{Cc}]+/gu, ' ').trim(),
        details: '',
        cell_rows: 1,
      },
    ];
  return outcome.parts.map(({ part, counts, timing }) => ({
    ...common,
    phase: part,
    reason: '',
    omega: rounded(outcome.omega, 7),
    add: count(counts?.add),
    mul: count(counts?.mul),
    inv: count(counts?.inv),
    zero_tests: count(counts?.zeroTests),
    ops: count(counts && totalOperations(counts)),
    // QQ has no modulus to weigh by.
    bit_cost: cell.ring.startsWith('QQ') ? undefined : count(counts?.bitCost),
    soft_ops: count(counts?.softOps),
    time_ms: rounded(timing?.median, 5),
    time_low_ms: rounded(timing?.interval?.[0], 5),
    time_high_ms: rounded(timing?.interval?.[1], 5),
    samples: timing?.samples,
    peak_mb: part === 'total' ? rounded(outcome.peakMb, 4) : undefined,
    details: outcome.details,
    tolerance: rounded(outcome.tolerance, 3),
    machine: timing && machine,
    cell_rows: outcome.parts.length,
  }));
}
