// A row of the sweep's CSV. docs/results.md describes the columns.
import { z } from 'zod';
import { totalOperations } from '../../algorithms/arithmetic/counter.js';
import type { Cell, Outcome } from '../measure/cell.js';

export const CSV_FORMAT: number = 1;

/** A row names what was run, and then has the figures that were measured. */
export interface Row extends Cell {
  readonly phase: string;
  readonly source: 'measured' | 'model';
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
  readonly format_version: number;
}

const name: z.ZodType<string> = z.string().min(1, 'it is empty');
const figure: z.ZodType<number, string> = z
  .string()
  .regex(/^(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i, 'expected a number')
  // Spreadsheets in many languages save a decimal comma.
  .transform((text) => Number(text.replace(',', '.')));
const whole: z.ZodType<number, string> = figure.refine(Number.isSafeInteger, 'expected an integer');
const positive: z.ZodType<number, string> = whole.refine((value) => value > 0, 'expected 1 or more');
const optional: z.ZodType<number | undefined> = z.preprocess((text) => text || undefined, figure.optional());

/** From the text of each cell to its value, in the order of the columns. */
export const COLUMNS: { readonly [Column in keyof Row]-?: z.ZodType<Row[Column]> } = {
  problem: name,
  algorithm: name,
  parameters: z.string(),
  ring: name,
  family: name,
  support: name,
  n: positive,
  d: positive,
  theta: optional,
  points: z.preprocess((text) => text || undefined, whole.optional()),
  seed: whole,
  phase: name,
  source: z.enum(['measured', 'model']),
  status: z.enum(['ok', 'skipped', 'timeout', 'memory', 'wrong', 'error']),
  reason: z.string(),
  verified: optional,
  omega: optional,
  add: optional,
  mul: optional,
  inv: optional,
  zero_tests: optional,
  ops: optional,
  bit_cost: optional,
  soft_ops: optional,
  time_ms: optional,
  time_low_ms: optional,
  time_high_ms: optional,
  samples: optional,
  peak_mb: optional,
  details: z.string().default(''),
  format_version: whole.default(CSV_FORMAT),
};

function rounded(value: number | undefined, digits: number): number | undefined {
  return value === undefined ? undefined : Number(value.toPrecision(digits));
}

/** A row for each part. A cell that failed has only its total, and no figures. */
export function rowsOf(cell: Cell, outcome: Outcome): Row[] {
  const common = {
    ...cell,
    source: 'measured',
    status: outcome.status,
    verified: outcome.sample?.length,
    format_version: CSV_FORMAT,
  } as const;
  if (outcome.status !== 'ok') return [{ ...common, phase: 'total', reason: outcome.reason, details: '' }];
  return outcome.parts.map(({ part, counts, timing }) => ({
    ...common,
    phase: part,
    reason: '',
    omega: rounded(outcome.omega, 7),
    add: counts?.add,
    mul: counts?.mul,
    inv: counts?.inv,
    zero_tests: counts?.zeroTests,
    ops: counts && totalOperations(counts),
    // QQ has no modulus to weigh by.
    bit_cost: cell.ring.startsWith('QQ') ? undefined : counts?.bitCost,
    soft_ops: counts?.softOps,
    time_ms: rounded(timing?.median, 5),
    time_low_ms: rounded(timing?.interval?.[0], 5),
    time_high_ms: rounded(timing?.interval?.[1], 5),
    samples: timing?.samples,
    peak_mb: part === 'total' ? rounded(outcome.peakMb, 4) : undefined,
    details: outcome.details,
  }));
}
