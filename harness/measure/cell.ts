// What a sweep asks of the process that measures one cell, and what comes back.
import type { Counts } from '../../algorithms/arithmetic/counter.js';
import { DEFAULT_MEMORY_MB } from '../../algorithms/run.js';

/** One algorithm on one instance. */
export interface Cell {
  readonly problem: string;
  readonly algorithm: string;
  /** Every parameter, as key=value:key=value. */
  readonly parameters: string;
  readonly ring: string;
  readonly family: string;
  readonly support: string;
  readonly n: number;
  readonly d: number;
  /** Only evaluation has points. */
  readonly points?: number;
  readonly seed: number;
  /** There is none when d is 1 or there are no points. */
  readonly theta?: number;
}

export type Measure = 'count' | 'time' | 'model';
export const MEASURES: readonly Measure[] = ['count', 'time', 'model'];

/** What is wanted of a cell: a run that is counted, timed or both, or else its model. */
export interface Task {
  readonly cell: Cell;
  readonly source: 'measured' | 'model';
  readonly count: boolean;
  readonly time: boolean;
}

export interface Limits {
  /** For the whole cell, its check included. The time that it waits for its turns is left out. */
  readonly timeoutSeconds: number;
  readonly memoryMb: number;
}

/** Some of an instance's outputs, each under the words that name it. */
export type Sample = readonly (readonly [name: string, value: string])[];

export interface Timing {
  readonly median: number;
  /** The median's 95% interval, which takes six samples or more. */
  readonly interval?: readonly [number, number];
  readonly samples: number;
}

/** The total, a phase or a step. */
export interface PartFigures {
  readonly part: string;
  readonly counts?: Counts;
  readonly timing?: Timing;
}

export interface Measurement {
  readonly status: 'ok';
  readonly parts: readonly PartFigures[];
  /** A model has no outputs to check. */
  readonly sample?: Sample;
  readonly omega?: number;
  readonly details: string;
  readonly peakMb?: number;
  /** That of a model whose count depends on the data. */
  readonly tolerance?: number;
}

export interface Failure {
  readonly status: 'skipped' | 'timeout' | 'memory' | 'wrong' | 'error';
  readonly reason: string;
  readonly sample?: Sample;
}

export type Outcome = Measurement | Failure;

export const DEFAULT_LIMITS: Limits = { timeoutSeconds: 600, memoryMb: DEFAULT_MEMORY_MB };
