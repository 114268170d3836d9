// The entry of the process that measures one cell.
import type { Job } from './cell.js';
import { measureCell } from './measure-cell.js';

process.once('message', (job: Job) => {
  process.send?.(measureCell(job), () => process.disconnect());
});
