// The columns of the CSV, in order, and how the text of each is read.
import type { Row } from './row.js';

export interface Column {
  /** `integer` must have all its digits, and a `count` may have lost some. */
  readonly kind: 'text' | 'integer' | 'count' | 'figure';
  /** Whether it may be empty, and whether the file may lack it too. */
  readonly may?: 'be empty' | 'be absent';
  readonly least?: number;
  readonly words?: readonly string[];
}

const NAME: Column = { kind: 'text' };
const TEXT: Column = { kind: 'text', may: 'be empty' };
const SIZE: Column = { kind: 'integer', least: 1 };
const INTEGER: Column = { kind: 'integer', may: 'be absent' };
const COUNT: Column = { kind: 'count', may: 'be absent' };
const FIGURE: Column = { kind: 'figure', may: 'be absent' };

export const COLUMNS: Readonly<Record<keyof Row, Column>> = {
  problem: NAME,
  algorithm: NAME,
  parameters: TEXT,
  ring: NAME,
  family: NAME,
  support: NAME,
  n: SIZE,
  d: SIZE,
  theta: FIGURE,
  points: COUNT,
  seed: { kind: 'integer' },
  phase: NAME,
  source: { kind: 'text', words: ['measured', 'model'] },
  status: { kind: 'text', words: ['ok', 'skipped', 'timeout', 'memory', 'wrong', 'error'] },
  reason: TEXT,
  verified: INTEGER,
  omega: FIGURE,
  add: COUNT,
  mul: COUNT,
  inv: COUNT,
  zero_tests: COUNT,
  ops: COUNT,
  bit_cost: COUNT,
  soft_ops: COUNT,
  time_ms: FIGURE,
  time_low_ms: FIGURE,
  time_high_ms: FIGURE,
  samples: INTEGER,
  peak_mb: FIGURE,
  details: { kind: 'text', may: 'be absent' },
  tolerance: FIGURE,
  machine: { kind: 'text', may: 'be absent' },
  cell_rows: INTEGER,
  format_version: INTEGER,
};

export const COLUMN_NAMES: readonly (keyof Row)[] = Object.keys(COLUMNS) as (keyof Row)[];
