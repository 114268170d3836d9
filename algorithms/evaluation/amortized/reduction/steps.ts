// What the parts of a compiled quasi-reduction share. It works on one matrix, with a row for each slot
// of the trace and a column for each set of points. B_w is monic, so when a monomial q·L_w is reached,
// its row is the coefficient of q in the quotient, and stays that.
import type { Context } from '../../../arithmetic/context.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import type { ProductShape, Transform } from '../../../arithmetic/transforms/transform.js';
import type { Box, Frame, Slabs } from './slabs.js';
import type { Reducer } from './trace.js';

export type Step<E> = (work: Matrix<E>) => void;

/** The packed positions that can be non-zero, in any factor or product that a transform will meet. */
export type SlabSupport = () => Int32Array;
export type SlabTransform<E> = (
  shape: ProductShape,
  support: SlabSupport,
  columns: number,
) => Transform<E>;

/** One weight, while its steps are being compiled. It holds the whole trace, so no step keeps it. */
export interface Divisor<E> {
  readonly context: Context<E>;
  readonly transform: SlabTransform<E>;
  readonly reducer: Reducer;
  /** A row for each of `reducer.terms`. */
  readonly coefficients: Matrix<E>;
  /** Told the number of elements or positions that are about to be kept. */
  hold(elements: number, positions: number): void;
  /** Asks for `step` at the start of each reduction, in its scope. */
  atStart(step: () => void): void;
  /** Asks for `step` as soon as this term of `reducer.quotient` is known. */
  after(term: number, step: Step<E>): void;
}

export function packed<E>(
  divisor: Divisor<E>,
  frame: Frame,
  boxes: readonly Box[] = frame.sheets(),
): Slabs {
  divisor.hold(0, frame.size(boxes));
  return frame.pack(boxes);
}
