// What the threads of one evaluation tell each other. A worker starts with the job, and then answers
// each parcel of points with their values.
import {
  KernelMemoryError,
  MemoryLimitError,
  NotApplicableError,
  NotInvertibleError,
} from '../../algorithms/errors.js';
import type { Settings } from '../../algorithms/parameters.js';
import type { Run } from '../../algorithms/run.js';
import type { Parcel, PolynomialParcel } from './parcel.js';

export interface Job {
  readonly ring: string;
  readonly algorithm: string;
  readonly settings?: Settings;
  readonly polynomials: readonly PolynomialParcel[];
  /** Of all the threads, so that each makes the plan that one thread would. */
  readonly points: number;
  readonly seed: number;
  readonly memoryMb: number;
}

/** The details cover all that the worker has done so far. */
export type Answer = { readonly values: Parcel } & Pick<Run, 'details' | 'tallied'>;

/** An error loses its class between threads. */
export interface Refusal {
  readonly kind: number;
  readonly message: string;
  readonly factor?: string;
}

/** Each comes before the class that it extends. */
const KINDS: readonly (new (text?: string) => NotApplicableError)[] = [
  NotInvertibleError,
  KernelMemoryError,
  MemoryLimitError,
  NotApplicableError,
];

export function refusalOf(error: NotApplicableError): Refusal {
  const factor = error instanceof NotInvertibleError ? error.factor : undefined;
  return { kind: KINDS.findIndex((kind) => error instanceof kind), message: error.message, factor };
}

export function errorOf({ kind, message, factor }: Refusal): NotApplicableError {
  return KINDS[kind] === NotInvertibleError
    ? new NotInvertibleError(factor)
    : new KINDS[kind](message);
}
