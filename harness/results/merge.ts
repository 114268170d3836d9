// Joins result files: the shards of one study, or whole sweeps that do not contradict each other.
import { basename } from 'node:path';
import { InputError, counted } from '../errors.js';
import type { Task } from '../measure/cell.js';
import { tasksOf } from '../sweep/study.js';
import { byCell, describeCell, isWhole, keyOf, totalOf } from './cells.js';
import { kindOf } from './machine.js';
import { METADATA_FORMAT, type Metadata, type StudyRecord } from './metadata.js';
import { COUNT_COLUMNS, CSV_FORMAT, type Row, isRounded } from './row.js';
import type { Stored } from './stored.js';

/** A spreadsheet keeps three digits at least. */
const ROUNDING: number = 5e-3;
const NAMED_CELLS: number = 10;

export interface Merged {
  readonly rows: readonly Row[];
  readonly metadata: Metadata;
  /** What the user should know of the result. */
  readonly notes: readonly string[];
  /** What it lacks. */
  readonly missing: readonly string[];
}

interface Found {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** Throws InputError at a conflict. */
export function merge(parts: readonly Stored[], command: readonly string[]): Merged {
  const study = commonStudy(parts);
  const planned = new Map(
    parts
      .filter(
        ({ metadata }, at) =>
          parts.findIndex((part) => part.metadata?.study?.id === metadata?.study?.id) === at,
      )
      .flatMap(({ metadata }) => tasksOf(metadata?.study?.grids ?? []))
      .map((task) => [keyOf(task.cell, task.source), task]),
  );
  const cells = new Map<string, Found>();
  const torn = new Map<string, Pick<Task, 'cell' | 'source'>>();
  let retimed = 0;
  for (const { name, rows: all } of parts) {
    for (const [key, rows] of byCell(all.map((row) => withMachine(row, name)))) {
      if (study?.shard && !planned.has(key))
        throw new InputError(`${name} has a cell that is not of this study: ${describe(rows)}`);
      const found = { name, rows: withoutRepeats({ name, rows }) };
      const known = cells.get(key);
      if (!isWhole(rows)) torn.set(key, { cell: rows[0], source: rows[0].source });
      else cells.set(key, known ? joined(known, found) : found);
      const times = [known?.rows ?? [], rows].map((cell) => totalOf(cell)?.time_ms);
      if (!times.includes(undefined) && times[0] !== times[1]) retimed++;
    }
  }

  const keys = new Set([...planned.keys(), ...cells.keys()]);
  const rows = [...keys]
    .flatMap((key) => cells.get(key)?.rows ?? [])
    .map((row) => ({ ...row, format_version: CSV_FORMAT }));
  const absent = [...new Map([...torn, ...planned])].filter(([key]) => !cells.has(key));
  const missing =
    absent.length === 0 ? [] : [...missingParts(parts), ...listed(absent.map(([, task]) => task))];
  const notes = [
    ...parts
      .filter(({ metadata }) => !metadata?.study?.grids)
      .map(
        ({ name }) =>
          `${name} has no metadata that lists its study, so nothing tells what it lacks`,
      ),
    ...(retimed > 0
      ? [`${counted(retimed, 'cell')} had a time in two files, and the first is kept`]
      : []),
    ...(rows.some(isRounded)
      ? ['a spreadsheet has rounded some counts; their details say so']
      : []),
    ...machineNotes(rows),
  ];
  const whole = study && { ...study, shard: undefined, cells: planned.size };
  return {
    rows,
    metadata: metadataOf(parts, command, whole, missing.length === 0),
    notes,
    missing,
  };
}

function describe([row]: readonly Row[]): string {
  return `${describeCell(row, row.source)} over ${row.ring}, seed ${row.seed}`;
}

/** Times of unknown origin are not taken for those of one machine. */
function withMachine(row: Row, name: string): Row {
  return row.time_ms === undefined || row.machine
    ? row
    : { ...row, machine: `the machine of ${basename(name)}` };
}

/** The study that all the parts with one belong to. If they are shards, there must be one. */
function commonStudy(parts: readonly Stored[]): StudyRecord | undefined {
  const studies = parts.flatMap(({ name, metadata }) =>
    metadata?.study ? [{ name, ...metadata.study }] : [],
  );
  const first = studies.find(({ shard }) => shard) ?? studies.at(0);
  const recoded = studies.find(({ code }) => code !== first?.code);
  if (first && recoded)
    throw new InputError(
      `${first.name} and ${recoded.name} were measured by different code; report takes them side by side`,
    );
  const other = studies.find(({ id }) => id !== first?.id);
  if (first?.shard && other)
    throw new InputError(
      `${first.name} is a shard of another study than ${other.name}; every shard needs the same command`,
    );
  const isAll = first?.shard !== undefined || studies.length === parts.length;
  return other || !isAll
    ? undefined
    : parts.find(({ name }) => name === first?.name)?.metadata?.study;
}

function withoutRepeats({ name, rows }: Found): Row[] {
  const phases = new Map<string, Row>();
  for (const row of rows) {
    const known = phases.get(row.phase) ?? row;
    expectAgreement(known, row, `${name} contradicts itself`);
    phases.set(row.phase, known);
  }
  return [...phases.values()];
}

/** A cell that ran out of time or memory on one machine may finish on another. */
function joined(first: Found, second: Found): Found {
  const [a, b] = [first, second].map(({ rows }) => totalOf(rows) as Row);
  const gaveUp = ({ status }: Row): boolean => status !== 'ok' && status !== 'wrong';
  if (gaveUp(a) || gaveUp(b)) return gaveUp(b) ? first : second;
  const rows = first.rows.map((row) => {
    const other = second.rows.find(({ phase }) => phase === row.phase);
    if (other === undefined) return row;
    expectAgreement(row, other, `${first.name} and ${second.name} conflict`);
    const counts =
      row.ops === undefined || (isRounded(row) && other.ops !== undefined) ? other : row;
    const times = row.time_ms === undefined && other.time_ms !== undefined ? other : row;
    return {
      ...times,
      details: counts.details,
      ...Object.fromEntries(COUNT_COLUMNS.map((column) => [column, counts[column]])),
    };
  });
  return { name: first.name, rows };
}

function expectAgreement(a: Row, b: Row, who: string): void {
  const slack = a.source === 'model' || isRounded(a) || isRounded(b) ? ROUNDING : 0;
  const differs = (x?: number, y?: number): boolean =>
    x !== undefined && y !== undefined && Math.abs(x - y) > (Math.max(x, y) < 1e9 ? 0 : slack * x);
  const column =
    a.status === b.status ? COUNT_COLUMNS.find((name) => differs(a[name], b[name])) : 'status';
  if (column === undefined) return;
  throw new InputError(
    `${who}: ${describe([a])} has the ${column} ${a[column]} and ${b[column]} in its ${a.phase} row; nothing was written`,
  );
}

function missingParts(parts: readonly Stored[]): string[] {
  const shards = parts.flatMap(({ metadata }) => metadata?.study?.shard ?? []);
  const count = shards.at(0)?.count ?? 0;
  const isCertain =
    shards.length === parts.length && shards.every((shard) => shard.count === count);
  const absent = Array.from({ length: isCertain ? count : 0 }, (_, i) => i + 1).filter(
    (index) => !shards.some((shard) => shard.index === index),
  );
  return [
    ...(absent.length > 0
      ? [`missing: ${absent.map((index) => `shard ${index}/${count}`).join(', ')}`]
      : []),
    ...parts
      .filter(({ metadata }) => metadata?.finished === null)
      .map(({ name }) => `${name} did not finish`),
  ];
}

function listed(tasks: readonly Pick<Task, 'cell' | 'source'>[]): string[] {
  const more = tasks.length - NAMED_CELLS;
  return [
    ...tasks
      .slice(0, NAMED_CELLS)
      .map(({ cell, source }) => `missing: ${describeCell(cell, source)}`),
    ...(more > 0 ? [`missing: ${counted(more, 'more cell')}`] : []),
  ];
}

function machineNotes(rows: readonly Row[]): string[] {
  const names = [...new Set(rows.flatMap((row) => row.machine ?? []))];
  if (names.length < 2) return [];
  const effect =
    new Set(names.map(kindOf)).size > 1
      ? 'each kind has its own curves in a report'
      : 'they are of one kind, and a report says so';
  return [
    `the times come from ${names.length} different machines (${names.join('; ')}); ${effect}`,
  ];
}

/** It describes the runs, not the merging, except in its command. */
function metadataOf(
  parts: readonly Stored[],
  command: readonly string[],
  study: StudyRecord | undefined,
  isComplete: boolean,
): Metadata {
  const all = parts.flatMap(({ metadata }) => metadata ?? []);
  const now = new Date().toISOString();
  const unknown = {
    commit: null,
    uncommitted_changes: false,
    versions: {},
    machine: { cpu: 'unknown', cores: 0, memory_mb: 0, system: 'unknown' },
  };
  const first = all.at(0) ?? { ...unknown, limits: undefined };
  const least = (limit: 'timeout_s' | 'memory_mb'): number =>
    Math.min(...all.map(({ limits }) => limits?.[limit] ?? Infinity));
  const ends = all.map(({ finished }) => finished ?? now).sort();
  return {
    ...first,
    format_version: METADATA_FORMAT,
    command,
    commit: all.every(({ commit }) => commit === first.commit) ? first.commit : null,
    uncommitted_changes: all.some((metadata) => metadata.uncommitted_changes),
    started: all.map(({ started }) => started).sort()[0] ?? now,
    finished: isComplete ? (ends.at(-1) ?? now) : null,
    limits: first.limits && { timeout_s: least('timeout_s'), memory_mb: least('memory_mb') },
    machines: Object.fromEntries(all.flatMap(({ machines }) => Object.entries(machines ?? {}))),
    study,
  };
}
