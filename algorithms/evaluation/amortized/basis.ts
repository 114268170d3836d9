// Quasi-reduction by the heterogeneous basis of a set of points.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { reversedRows } from '../../arithmetic/matrices/rows.js';
import {
  type QuasiReduction,
  type ReductionMethod,
  compileReduction,
} from './reduction/quasi-reduction.js';
import { type Trace, traceReduction } from './reduction/trace.js';
import { firstMonomials } from './segments.js';
import type { SimplestElements } from './simplest.js';
import type { Exponents, Logarithms, Weight } from './weights.js';

/** What a monomial of a trace takes, in entries of a word. */
const MONOMIAL_ENTRIES: number = 64;

function sizeOf<E>(basis: SimplestElements<E>, weight: Weight, limit: number): number {
  return basis.upTo(weight, limit)?.rows ?? 0;
}

/** Finds the B_w of Ω_D^# that can reduce a polynomial with this support, and no others. */
export function traceFor<E>(
  basis: SimplestElements<E>,
  support: readonly Exponents[],
  D: number,
): Trace {
  return traceReduction(
    support,
    D,
    (weight, limit) => sizeOf(basis, weight, limit),
    (monomials) => basis.method.reserve(MONOMIAL_ENTRIES * monomials),
  );
}

export function fitsTrace<E>(basis: SimplestElements<E>, { queries }: Trace): boolean {
  return queries.every(({ weight, limit, size }) => sizeOf(basis, weight, limit) === size);
}

/** With a column for each of the bases, which all fit the trace. */
export function reductionFor<E>(
  method: ReductionMethod<E>,
  trace: Trace,
  bases: readonly SimplestElements<E>[],
): QuasiReduction<E> {
  const { ring } = method.context;
  return compileReduction(method, trace, ({ weight, size }) => {
    const rising = ring.matrix(size, bases.length);
    bases.forEach((basis, column) =>
      rising.piece(column, 1).copyFrom(basis.upTo(weight) as Matrix<E>),
    );
    return reversedRows(ring, rising);
  });
}

export interface Term<E> {
  readonly coefficient: E;
  readonly exponents: readonly number[];
}

/** P = Σ quotient·element + remainder. No term is zero, and each list runs from its largest down. */
export interface ExtendedReduction<E> {
  readonly parts: readonly { weight: Logarithms; element: Term<E>[]; quotient: Term<E>[] }[];
  readonly remainder: Term<E>[];
}

/** One quasi-reduction, with its quotients. The terms have distinct monomials. */
export function extendedReduction<E>(
  method: ReductionMethod<E>,
  basis: SimplestElements<E>,
  terms: readonly Term<E>[],
  D: number,
): ExtendedReduction<E> {
  if (terms.length === 0) return { parts: [], remainder: [] };
  const { ring } = method.context;
  const trace = traceFor(
    basis,
    terms.map(({ exponents }) => exponents),
    D,
  );
  const nonZero = (list: Term<E>[]): Term<E>[] =>
    list.filter(({ coefficient }) => !ring.isZero(coefficient));
  return withScratch(() => {
    const work = reductionFor(method, trace, [basis])(
      ring.column(terms.map(({ coefficient }) => coefficient)),
    );
    const read = (slots: Iterable<number>, divisor?: Exponents): Term<E>[] =>
      nonZero(
        Array.from(slots, (slot) => ({
          coefficient: work.get(slot, 0),
          exponents: Array.from(trace.monomials.at(slot), (e, v) => e - (divisor?.[v] ?? 0)),
        })),
      );
    const parts = trace.reducers.map(({ weight, terms: [leading], quotient }) => ({
      weight: weight.logarithms,
      element: simplestTerms(basis, weight),
      quotient: read(quotient, leading),
    }));
    return {
      parts: parts.filter(({ quotient }) => quotient.length > 0),
      remainder: read(trace.remainder),
    };
  });
}

/** The non-zero terms of B_w, from L_w down. */
export function simplestTerms<E>(basis: SimplestElements<E>, weight: Weight): Term<E>[] {
  const coefficients = (basis.upTo(weight) as Matrix<E>).toArray();
  return firstMonomials(weight, coefficients.length)
    .map((exponents, rank) => ({
      coefficient: coefficients[rank],
      exponents: Array.from(exponents),
    }))
    .filter(({ coefficient }) => !basis.method.context.ring.isZero(coefficient))
    .reverse();
}
