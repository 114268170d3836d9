// The entry of the process that measures one cell.
import type { Cell, Method } from './cell.js';
import { measureCell } from './measure-cell.js';

process.once('message', ({ cell, method }: { cell: Cell; method: Method }) => {
  process.send?.(measureCell(cell, method), () => process.disconnect());
});
