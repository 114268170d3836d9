// One CSV: where it comes from, its charts, and every cell, also those that have no figures.
import { basename } from 'node:path';
import { groupBy } from '../../analysis/groups.js';
import { machineNote } from '../../analysis/machines.js';
import { type Result, onlineOf, settingOf, within } from '../../analysis/series.js';
import { ringLabel } from '../../analysis/wording.js';
import { counted } from '../../errors.js';
import { instanceKey } from '../../measure/laboratory.js';
import { byCell, isWhole, totalOf } from '../../results/cells.js';
import type { Row } from '../../results/row.js';
import type { Stored } from '../../results/stored.js';
import { shellCommand } from '../../text/shell.js';
import { variantLabel } from '../../text/variants.js';
import { isModelled } from '../charts/costs.js';
import { againstDegree, againstTheta, closeUps, curveCharts } from '../charts/curves.js';
import { instanceCharts } from '../charts/instances.js';
import {
  type Block,
  type Chart,
  type Entry,
  type Section,
  type Text,
  section,
  text,
} from '../document.js';
import { type Context, nameOf, stemOf } from './context.js';

const CELL: readonly string[] = ['algorithm', 'source', 'ring', 'family', 'support', 'n', 'd', 'N'];

const MOST_MODELLED_PANELS: number = 2;

function cellOf(row: Row): Entry[] {
  const name =
    row.problem === 'composition' ? `${variantLabel(row)} (composition)` : variantLabel(row);
  return [name, row.source, ringLabel(row.ring), row.family, row.support, row.n, row.d, row.points];
}

function warnings(...messages: (string | false | undefined)[]): Text[] {
  return messages.flatMap((message) => (message ? [{ kind: 'warning', text: message }] : []));
}

function provenance({ metadata }: Stored): Block[] {
  if (metadata === undefined)
    return [text('No metadata lies beside this file, so its machine is unknown.')];
  const { command, commit, machine, versions, started, finished, study } = metadata;
  const code = `${commit?.slice(0, 10) ?? 'unknown'}${metadata.uncommitted_changes ? ', with changes' : ''}`;
  return [
    { kind: 'command', text: shellCommand(command) },
    text(
      `${started.slice(0, 10)}; ${machine.cpu}, ${counted(machine.cores, 'core')}, ${machine.system}; Node ${versions.node}; commit ${code}.`,
    ),
    ...warnings(
      finished === null && 'This sweep did not finish.',
      study?.shard &&
        `This is shard ${study.shard.index} of ${study.shard.count}, and only part of its study.`,
    ),
  ];
}

/** Curves where there are any, and the other cells instance by instance. */
function chartsOf(own: readonly Result[], { results, palette, names }: Context): Chart[] {
  const fileOf = (some: readonly Result[]) => (name: string) =>
    names.next('charts', ...nameOf(some, results), name);
  const settings = within(own, (result) =>
    settingOf(result.problem === 'panoramic' ? { ...result, family: '' } : result),
  );
  const layouts = settings.flatMap((setting) => {
    const byDegree = againstDegree([...setting, ...onlineOf(setting)]);
    const byTheta = againstTheta(setting, settings.length === 1 ? 2 : 3);
    const isSpare = setting[0].source === 'model' && byDegree.panels.size > 0;
    return [...closeUps(byDegree), byDegree, ...(isSpare ? [] : [byTheta])].map((layout) => ({
      setting,
      layout,
    }));
  });
  const drawn = new Set(layouts.flatMap(({ layout }) => [...layout.panels.values()].flat()));
  const hasMeasured = results.some(({ source }) => source === 'measured');
  const rest = within(
    own.filter((result) => !drawn.has(result)),
    instanceKey,
  );
  // Instances that start with another algorithm ask another question.
  const questions = groupBy(
    rest,
    ([{ source, problem, algorithm }]) => `${source} ${problem} ${algorithm}`,
  );
  return [
    // Models at many θ are there for their slopes, which have a chart of their own.
    ...layouts
      .filter(
        ({ setting, layout }) =>
          !isModelled(setting) || layout.panels.size <= MOST_MODELLED_PANELS || !hasMeasured,
      )
      .flatMap(({ setting, layout }) => curveCharts(layout, palette, fileOf(setting))),
    ...[...questions.values()]
      .map((some) => some.flat())
      .flatMap((some) => instanceCharts(some, palette, fileOf(some))),
  ];
}

export function studySection(file: Stored, context: Context): Section {
  const own = context.results.filter((result) => result.file === file);
  const cells = [...byCell(file.rows).values()];
  const tally = (source: Row['source']): string | undefined => {
    const all = cells.filter((rows) => rows[0].source === source).length;
    return all === 0
      ? undefined
      : `${own.filter((result) => result.source === source).length} of ${counted(all, 'cell')}`;
  };
  const gaps = cells.flatMap((rows): Entry[][] => {
    const total = totalOf(rows);
    if (total && total.status !== 'ok') return [[...cellOf(total), total.status, total.reason]];
    if (!isWhole(rows))
      return [
        [
          ...cellOf(rows[0]),
          'partial',
          total ? 'the rows of some phases or steps are missing' : 'its total is missing',
        ],
      ];
    return total?.ops === undefined && total?.time_ms === undefined
      ? [[...cellOf(rows[0]), 'empty', 'it has neither a count nor a time']]
      : [];
  });
  const failed = cells.filter(([{ status }]) => status === 'wrong' || status === 'error').length;
  const missing = (file.metadata?.study?.cells ?? 0) - cells.length;
  const [machines, measured, modelled] = [
    machineNote(file.rows),
    tally('measured'),
    tally('model'),
  ];
  const summary = [
    measured && `${measured} ran and agreed with the reference.`,
    modelled && `${modelled} had a cost model; those figures are not measured.`,
  ].filter(Boolean);

  const blocks: Block[] = [
    ...provenance(file),
    ...(summary.length > 0 ? [text(summary.join(' '))] : []),
    ...warnings(
      cells.length === 0 && 'This file has no rows.',
      missing > 0 && `Missing from this file: ${counted(missing, 'cell')}.`,
      machines && `This file has ${machines}.`,
      failed > 0 && `Wrong or failed: ${counted(failed, 'cell')}.`,
    ),
    ...chartsOf(own, context),
  ];
  const name = basename(file.name);
  if (gaps.length > 0) {
    const path = context.names.next('tables', stemOf(file), 'gaps');
    blocks.push({
      kind: 'table',
      file: path,
      title: `The cells of ${name} that lack figures`,
      header: [...CELL, 'status', 'reason'],
      rows: gaps,
    });
  }
  if (own.length > 0) {
    blocks.push({
      kind: 'table',
      file: context.names.next('tables', stemOf(file)),
      title: `The totals of ${name}`,
      note: 'An empty entry was not measured.',
      header: [...CELL, 'operations', 'soft', 'time (ms)', 'low', 'high', 'peak MB'],
      rows: own.map((row) => [
        ...cellOf(row),
        row.ops,
        row.soft_ops,
        row.time_ms,
        row.time_low_ms,
        row.time_high_ms,
        row.peak_mb,
      ]),
      isFolded: true,
    });
  }
  const title = file.metadata?.study?.title;
  return section(title ? `${title} (${name})` : name, blocks);
}
