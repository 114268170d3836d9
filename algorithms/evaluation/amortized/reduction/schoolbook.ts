import { withScratch } from '../../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../../arithmetic/matrices/matrix.js';
import type { Sheet, Slabs } from './slabs.js';
import type { Divisor } from './steps.js';

/** After each term of the quotient, subtracts its product by the terms [from, to) of B_w. */
export function subtractTermByTerm<E>(
  divisor: Divisor<E>,
  slabs: Slabs,
  from: number,
  to: number,
): void {
  if (from === to) return;
  const { ring } = divisor.context;
  divisor.hold((to - from) * divisor.coefficients.columns, to - from);
  const [factors, offsets] = [
    ring.copyOf(divisor.coefficients.rowRange(from, to)),
    slabs.terms.slice(from, to),
  ];
  const rows = new Int32Array(offsets.length);
  const subtract = (work: Matrix<E>, { quotient, targets }: Sheet, position: number): void =>
    withScratch(() => {
      const [q, products] = [work.row(quotient[position]), ring.matrix(rows.length, work.columns)];
      if (work.columns === 1) ring.scale(products, factors, q.get(0, 0));
      else ring.mulEach(products, factors, q.repeatRow(rows.length));
      lookUp(rows, targets, position, offsets);
      ring.subtractFromRows(work, rows, products);
    });
  for (const sheet of slabs.sheets) {
    for (const [index, position] of sheet.positions.entries())
      divisor.after(sheet.from + index, (work) => subtract(work, sheet, position));
  }
}

function lookUp(
  rows: Int32Array,
  targets: Int32Array,
  position: number,
  offsets: Int32Array,
): void {
  for (let at = 0; at < rows.length; at++) rows[at] = targets[position + offsets[at]];
}
