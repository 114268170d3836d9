// The iterative method for interpolants (Beckermann and Labahn; Kötter): one condition at a time, the
// least row that fails it clears it from the others, and is then multiplied by x − a. With r rows and
// N conditions it takes about 2·r·N² operations.
import { outsideScopes, withScratch } from '../../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import type { Ring } from '../../../arithmetic/rings/ring.js';
import type { Conditions, LeadingTerms, Transition } from './interpolants.js';

/** Gives a column to each term xᵗ in place j that can be non-zero, in the order that they arise. */
class Terms {
  count: number = 0;
  /** columns[j][t]. A place whose row was never a pivot has none. */
  readonly columns: number[][];
  /** For each column, that of the term divided by x, or −1. */
  readonly lower: Int32Array;

  constructor(rows: number, capacity: number) {
    this.columns = Array.from({ length: rows }, () => []);
    this.lower = new Int32Array(capacity);
  }

  add(place: number): void {
    this.lower[this.count] = this.columns[place].at(-1) ?? -1;
    this.columns[place].push(this.count++);
  }
}

/** From the basis with these leading terms to one that also meets the conditions; nothing if it does. */
export function iterativeTransition<E>(
  field: Ring<E>,
  leading: LeadingTerms,
  { nodes, values }: Conditions<E>,
): Transition<E> | undefined {
  const [rows, N, start] = [values.rows, values.columns, leading.degrees.slice()];
  const capacity = leading.order.reduce(
    (sum, j) => sum + Math.min(N, leading.ceiling - start[j]) + 1,
    0,
  );
  const terms = new Terms(rows, capacity);
  let [lowest, highest] = [Infinity, 0];

  return withScratch(() => {
    // Each row has its values at the conditions, and then its coefficients.
    const work = field.matrix(rows, N + capacity);
    work.columnRange(0, N).copyFrom(values);
    const addTerm = (place: number): void => {
      work.piece(N + terms.count, 1).fill(field.zero);
      terms.add(place);
    };
    for (let k = 0; k < N; k++) {
      const pivot = leading.order.find((row) => !field.isZero(work.get(row, k)));
      if (pivot === undefined) continue;
      if (terms.columns[pivot].length === 0) {
        addTerm(pivot);
        work.set(pivot, N + terms.count - 1, field.one);
      }
      clearColumn(field, work.columnRange(k, N + terms.count), pivot);
      lowest = Math.min(lowest, leading.degrees[pivot]);
      highest = Math.max(highest, leading.degrees[pivot]);
      if (!leading.raise(pivot)) continue;
      highest = Math.max(highest, leading.degrees[pivot]);
      terms.columns.forEach(({ length }, place) => {
        if (length > 0 && leading.admits(pivot, start[place] + length, place)) addTerm(place);
      });
      multiplyByLinear(field, work.row(pivot).columnRange(k + 1), nodes.columnRange(k), terms);
    }
    return terms.count === 0 ? undefined : { ...readOff(field, work, N, terms), lowest, highest };
  });
}

/** Subtracts from every other row the multiple of the pivot's that would clear the first column. */
function clearColumn<E>(field: Ring<E>, work: Matrix<E>, pivot: number): void {
  if (work.rows === 1) return;
  withScratch(() => {
    const rest = work.columnRange(1);
    const [factors, multiples] = [
      field.copyOf(work.piece(0, 1)),
      field.matrix(rest.rows, rest.columns),
    ];
    field.scale(factors, factors, field.inv(work.get(pivot, 0)));
    factors.set(pivot, 0, field.zero);
    field.multiplyMatrices(multiples, factors, rest.row(pivot));
    field.subEach(rest, rest, multiples);
  });
}

/** Multiplies by x − nodes[0] the row that holds its values at the other nodes, and then its terms. */
function multiplyByLinear<E>(field: Ring<E>, row: Matrix<E>, nodes: Matrix<E>, terms: Terms): void {
  withScratch(() => {
    const later = nodes.columnRange(1);
    const [values, live] = [row.piece(0, later.columns), row.piece(0, later.columns + terms.count)];
    const timesX = field.matrix(1, live.columns);
    field.mulEach(timesX.piece(0, later.columns), values, later);
    timesX
      .columnRange(later.columns)
      .copyFrom(
        field.gather(live.columnRange(later.columns), terms.lower.subarray(0, terms.count)),
      );
    field.addScaled(live, timesX, live, field.neg(nodes.get(0, 0)));
  });
}

function readOff<E>(
  field: Ring<E>,
  work: Matrix<E>,
  first: number,
  terms: Terms,
): Pick<Transition<E>, 'columns' | 'entries'> {
  const places = terms.columns.slice(
    0,
    terms.columns.findLastIndex(({ length }) => length > 0) + 1,
  );
  const length = Math.max(...places.map((powers) => powers.length));
  const entries = outsideScopes(() => field.matrix(length, work.rows * places.length));
  const positions = new Int32Array(entries.columns);
  for (let t = 0; t < length; t++) {
    places.forEach((powers, j) => {
      for (let i = 0; i < work.rows; i++)
        positions[i * places.length + j] =
          t < powers.length ? i * work.columns + first + powers[t] : -1;
    });
    withScratch(() => entries.row(t).copyFrom(field.gather(work, positions)));
  }
  places.forEach(
    (powers, j) => powers.length === 0 && entries.set(0, j * places.length + j, field.one),
  );
  return { columns: places.length, entries };
}
