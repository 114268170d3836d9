import { EXPONENTS_LEGEND, exponentsOf, exponentsTable } from '../analysis/exponents.js';
import { machineNote } from '../analysis/machines.js';
import { WINNERS_LEGEND, winnersTable } from '../analysis/winners.js';
import { counted } from '../errors.js';
import type { Metadata } from '../results/metadata.js';
import type { Row } from '../results/row.js';
import { variantLabel } from '../text/variants.js';
import { shellCommand } from '../text/shell.js';
import { Html, html, table } from './html.js';
import type { Chart } from './render.js';

/** One CSV. Files are never mixed, since their times may come from different machines. */
export interface Sweep {
  readonly name: string;
  readonly metadata?: Metadata;
  readonly rows: readonly Row[];
  readonly settings: readonly { title: string; rows: readonly Row[]; charts: readonly Chart[] }[];
}

const STYLE: Html = new Html(`
body { font: 15px/1.5 system-ui, sans-serif; max-width: 1120px; margin: 2em auto; padding: 0 1em; color: #222 }
h2 { border-top: 1px solid #ccc; padding-top: 1em }
img { max-width: 100%; vertical-align: top }
code { overflow-wrap: anywhere }
table { border-collapse: collapse; margin: 0.8em 0; font-size: 13px }
th, td { border-bottom: 1px solid #ddd; padding: 0.2em 1.4em 0.2em 0; text-align: left }
summary { cursor: pointer }
.wide { overflow-x: auto }
.warning { color: #b00020; font-weight: bold }
`);

export function page(sweeps: readonly Sweep[], figures: readonly Chart[]): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>multipoint-lab report</title>
<style>${STYLE}</style>
</head>
<body>
<h1>multipoint-lab</h1>
<p>In evaluation, a dense polynomial in n variables, of degree d, is evaluated at N points; θ = log N / log dⁿ. In
composition, f and g have d coefficients and the modulus has degree d; in panoramic
evaluation, d is the degree of the tower. Costs are totals, with the precomputation. Soft operations charge a transform of length s only s, which
takes out a logarithm that the formulas hide.</p>
${sweeps.map(sweepSection)}
<h2>The exponents in theory</h2>
<p>After van der Hoeven and Lecerf, <cite>Faster multi-point evaluation over any field</cite>.</p>
${figures.map(image)}
</body>
</html>
`.markup;
}

function image({ file, description }: Chart): Html {
  return html`<img src="${file}.svg" alt="${description}">`;
}

function sweepSection({ name, metadata, rows, settings }: Sweep): Html {
  const totals = rows.filter((row) => row.phase === 'total');
  const [measured, modelled] = ['measured', 'model'].map((source) =>
    totals.filter((row) => row.source === source),
  );
  const share = (cells: Row[]): string =>
    `${cells.filter((row) => row.status === 'ok').length} of ${counted(cells.length, 'cell')}`;
  const machines = machineNote(rows);
  const missing = totals.filter((row) => row.status !== 'ok');
  const failed = missing.filter(({ status }) => status === 'wrong' || status === 'error').length;
  const reasons = missing.map((row) => [
    `${row.source === 'model' ? 'model of ' : ''}${variantLabel(row)}`,
    row.family,
    row.support,
    row.n,
    row.d,
    row.points,
    row.status,
    row.reason,
  ]);
  return html`<h2>${metadata?.study?.title ? `${metadata.study.title} (${name})` : name}</h2>
${provenance(metadata)}
<p>${measured.length > 0 || modelled.length === 0 ? `${share(measured)} ran and agreed with the reference.` : ''}
${modelled.length > 0 ? `${share(modelled)} had a cost model. Modelled figures are not measured, and have their own sections.` : ''}</p>
${machines && html`<p class="warning">This file has ${machines}.</p>`}
${failed > 0 ? html`<p class="warning">Wrong or failed: ${counted(failed, 'cell')}.</p>` : ''}
${missing.length > 0 ? table([['not charted', 'family', 'support', 'n', 'd', 'N', 'status', 'reason'], ...reasons]) : ''}
${settings.map(settingSection)}`;
}

function provenance(metadata: Metadata | undefined): Html {
  if (metadata === undefined)
    return html`<p>No metadata lies beside this file, so its machine is unknown.</p>`;
  const { command, commit, machine, versions, started, finished } = metadata;
  const shard = metadata.study?.shard;
  const code = `${commit?.slice(0, 10) ?? 'unknown'}${metadata.uncommitted_changes ? ', with changes' : ''}`;
  return html`<p><code>${shellCommand(command)}</code><br>
${started.slice(0, 10)}; ${machine.cpu}, ${machine.system}; Node ${versions.node}; commit ${code}.</p>
${finished === null ? html`<p class="warning">This sweep did not finish.</p>` : ''}
${shard && html`<p class="warning">This is shard ${shard.index} of ${shard.count}, and only part of its study.</p>`}`;
}

function exponents(rows: readonly Row[]): Html {
  const fits = exponentsOf(rows);
  if (fits.length === 0) return html`<p>An exponent needs two degrees or more, at one θ.</p>`;
  const [isOpen, kind] = [
    rows[0].points === undefined,
    rows[0].source === 'model' ? 'Modelled' : 'Measured',
  ];
  return html`<details ${isOpen ? 'open' : ''}><summary>${kind} exponents beside the formulas</summary>${table(exponentsTable(fits))}<p>${EXPONENTS_LEGEND}</p></details>`;
}

function settingSection({ title, rows, charts }: Sweep['settings'][number]): Html {
  const winners = (['ops', 'time_ms'] as const).map((cost) => winnersTable(rows, cost));
  const figures = rows.map((row) => [
    ...[variantLabel(row), row.d, row.theta, row.points, row.ops, row.soft_ops, row.time_ms],
    row.time_low_ms === undefined ? '' : `${row.time_low_ms} – ${row.time_high_ms}`,
    ...[row.peak_mb, row.verified, row.details],
  ]);
  const header = [
    'algorithm',
    'd',
    'θ',
    'N',
    rows[0].source === 'model' ? 'modelled operations' : 'operations',
    'soft',
    'ms',
    '95% interval',
    'peak MB',
    'checked',
    'details',
  ];
  return html`<h3>${title}</h3>
${winners.map((cells) => cells && table(cells))}
${winners[1] && html`<p>${WINNERS_LEGEND}</p>`}
${charts.map((chart) => html`<div>${image(chart)}</div>`)}
${exponents(rows)}
<details><summary>The figures behind these charts</summary>${table([header, ...figures])}</details>`;
}
