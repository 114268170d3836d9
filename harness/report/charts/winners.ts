// Who wins at each d and θ, by count and by time.
import { areApart } from '../../analysis/crossovers.js';
import { distinct, groupBy } from '../../analysis/groups.js';
import { type Result, highest, settingOf } from '../../analysis/series.js';
import type { Cost } from '../../analysis/winners.js';
import { rounded, size } from '../../analysis/wording.js';
import { variantLabel } from '../../text/variants.js';
import type { Chart } from '../document.js';
import { THETA } from './axes.js';
import { COSTS, costTitle, having, isModelled, sourceNotes } from './costs.js';
import type { Palette } from './palette.js';
import { IF_SHOWN, chart, legendFilter, tooltip } from './style.js';

function isDark(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue < 130;
}

/** Algorithms compete at their defaults, unless that leaves no contest. `auto` repeats another. */
export function competitors(results: readonly Result[]): Result[] {
  const named = results.filter(
    ({ algorithm, theta }) => algorithm !== 'auto' && theta !== undefined,
  );
  const defaults = named.filter(({ label, algorithm }) => label === algorithm);
  return new Set(defaults.map(({ label }) => label)).size > 1 ? defaults : named;
}

function instancesOf(results: readonly Result[], cost: Cost): Result[][] {
  return [...groupBy(having(results, cost), ({ d, theta }) => `${d} ${theta}`).values()];
}

/** The labels that meet on the most instances: on the timed ones, if there are any. */
function fieldOf(results: readonly Result[]): string[] {
  const fields = instancesOf(results, having(results, 'time_ms').length > 0 ? 'time_ms' : 'ops')
    .map((own) => own.map(({ label }) => label))
    .filter((own) => own.length > 1);
  const alike = [...groupBy(fields, (own) => own.toSorted().join()).values()];
  return highest(alike, (same) => same.length)?.[0] ?? [];
}

/** Whether an algorithm was tried on this instance, and gave no figure. */
function hasFailed(label: string, { file, d, points, source }: Result): boolean {
  return file.rows.some(
    (row) =>
      row.status !== 'ok' &&
      row.d === d &&
      row.points === points &&
      row.source === source &&
      variantLabel(row) === label,
  );
}

/**
 * Where the whole field was tried: the field, cheapest first, with any other algorithm that beats it.
 * A degree that was run at one θ alone is left to the crossovers.
 */
function rankings(results: readonly Result[], cost: Cost): Result[][] {
  const field = fieldOf(results);
  const ranked = instancesOf(results, cost).flatMap((instance) => {
    const sorted = instance.toSorted((a, b) => Number(a[cost]) - Number(b[cost]));
    const usual = sorted.filter(({ label }) => field.includes(label));
    const better = sorted.filter((result) => Number(result[cost]) < Number(usual[0]?.[cost]));
    const isWhole = field.every(
      (label) => usual.some((result) => result.label === label) || hasFailed(label, instance[0]),
    );
    return isWhole && usual.length > 1 ? [[...better, ...usual]] : [];
  });
  return [...groupBy(ranked, ([{ d }]) => d).values()].filter((row) => row.length > 1).flat();
}

/** Nothing, unless two algorithms meet somewhere. */
export function winnersChart(
  results: readonly Result[],
  palette: Palette,
  fileOf: () => string,
): Chart[] {
  const costs = COSTS.filter((cost) => rankings(results, cost).length > 0);
  if (costs.length === 0) return [];
  const all = costs.flatMap((cost) => rankings(results, cost));
  const winners = all.map(([best]) => best);
  const { color } = palette.channels(winners, ({ label }) => label);
  const degrees = distinct(winners.map(({ d }) => d))
    .reverse()
    .map(size);
  const thetas = distinct(winners.map(({ theta = 0 }) => theta));
  const hconcat = costs.map((cost, at) => {
    const own = rankings(results, cost);
    const values = own.map((ranking) => {
      const [best, next] = ranking;
      const lead = Number(next[cost]) / Number(best[cost]);
      const isPartial = own.some(([other]) => !ranking.some(({ label }) => label === other.label));
      return {
        algorithm: best.label,
        d: size(best.d),
        theta: best.theta,
        lead: `${areApart(best, next, cost) ? '' : '~'}${lead < 9.95 ? lead.toFixed(1) : rounded(lead, 2)}${isPartial ? '*' : ''}`,
        ranking: ranking
          .map((result) => `${result.label} ${rounded(Number(result[cost]))}`)
          .join('; '),
        isDark: isDark(palette.colourOf(best.algorithm)),
      };
    });
    return {
      title: cost === 'ops' ? `fewest ${costTitle(results, cost)}` : 'least time',
      width: Math.max(180, 34 * thetas.length),
      height: 17 * degrees.length,
      data: { values },
      encoding: {
        x: {
          field: 'theta',
          type: 'ordinal',
          title: THETA,
          scale: { domain: thetas },
          axis: { labelAngle: 0, format: '.2~f' },
        },
        y: {
          field: 'd',
          type: 'ordinal',
          scale: { domain: degrees },
          title: at === 0 ? 'degree d' : null,
          axis: { labels: at === 0 },
        },
        opacity: IF_SHOWN,
        tooltip: tooltip('algorithm', 'd', 'theta', 'ranking'),
      },
      layer: [
        {
          ...(at === 0 ? { params: legendFilter('algorithm') } : {}),
          mark: { type: 'rect', stroke: 'white' },
          encoding: { color },
        },
        {
          mark: { type: 'text', fontSize: 9, color: { expr: "datum.isDark ? 'white' : 'black'" } },
          encoding: { text: { field: 'lead' } },
        },
      ],
    };
  });
  const key =
    'A number is the cost of the next best over that of the winner. ~: too close to tell. ' +
    '*: a winner elsewhere has no figure here. Blank: not run.';
  return [
    chart(
      fileOf(),
      `Who wins where${isModelled(results) ? ', by the models' : ''}`,
      [
        `${settingOf(results[0])}; among ${[...new Set(all.flat().map(({ label }) => label))].join(', ')}.`,
        ...sourceNotes(results, ['ops']),
        key,
      ],
      { hconcat },
    ),
  ];
}
