// Times of different machines are never put on one curve in silence. Machines of different kinds
// have their own curves. Those of one kind, such as the nodes of a cluster, share one, with a note.
import { kindOf } from '../results/machine.js';
import type { Row } from '../results/row.js';
import { variantLabel } from '../text/variants.js';

export type Figure = 'ops' | 'soft_ops' | 'time_ms';

function machinesOf(rows: readonly Row[]): (string | undefined)[] {
  return [...new Set(rows.filter((row) => row.time_ms !== undefined).map((row) => row.machine))];
}

/** The name of the curve that a row's figure lies on, among these rows. */
export function curveNames(rows: readonly Row[], figure: Figure): (row: Row) => string {
  const isMixed = figure === 'time_ms' && new Set(machinesOf(rows).map(kindOf)).size > 1;
  return isMixed ? (row) => `${variantLabel(row)} on ${kindOf(row.machine)}` : variantLabel;
}

export function machineNote(rows: readonly Row[]): string | undefined {
  const machines = machinesOf(rows);
  const kinds = new Set(machines.map(kindOf)).size;
  if (machines.length < 2) return undefined;
  const curves = kinds === 1 ? 'of one kind' : `of ${kinds} kinds, each kind with its own curves`;
  return `times from ${machines.length} different machines ${curves}`;
}
