// The sentences that open the page. Every number and every winner in them comes from the data.
import type { Claim } from '../../analysis/claims/claim.js';
import { type Crossover, answerOf, inWords } from '../../analysis/crossovers.js';
import { fitsOf, furthest } from '../../analysis/fits.js';
import { groupBy } from '../../analysis/groups.js';
import { type Result, highest, settingOf, within } from '../../analysis/series.js';
import { duration, ringLabel, rounded, size, span } from '../../analysis/wording.js';
import { counted } from '../../errors.js';
import { type Peers, isScaled } from '../../results/peers.js';
import { type Section, section, text } from '../document.js';
import type { Context } from './context.js';

const TERMS: string =
  'A dense polynomial in n variables, of degree d, is evaluated at N points; θ = log N / log dⁿ. In composition and ' +
  'panoramic evaluation, d is the degree of the modulus or tower. Costs include the precomputation. An operation is one in ' +
  'Z/r or QQ; soft operations charge a transform of length s only s, which takes out a logarithm that the formulas hide. ' +
  'Filled marks are measured, and hollow ones modelled. Point at a mark for its figures, and click a legend to filter.';

function checks({ files, results }: Context): string[] {
  if (files.length === 0)
    return ['No results were given, so this page has only what the formulas say.'];
  const totals = files.flatMap((file) => file.rows).filter((row) => row.phase === 'total');
  const failed = totals.filter(({ status }) => status === 'wrong' || status === 'error').length;
  const measured = results.filter(({ source }) => source === 'measured').length;
  return [
    `${counted(measured, 'measured cell')} agreed with the reference, and ${failed === 0 ? 'none was' : `${failed} ${failed === 1 ? 'was' : 'were'}`} wrong or failed. ` +
      `${results.length - measured} more come from cost models, and ${totals.length - results.length - failed} were skipped or met a limit.`,
  ];
}

/** For each problem, in its best-timed setting, on the instance that took longest; at θ = 1 if there is one. */
function leads({ results }: Context): string[] {
  const timed = results.filter(({ time_ms, algorithm }) => time_ms && algorithm !== 'auto');
  const instances = within(timed, (result) => [settingOf(result), result.d, result.points])
    .filter((instance) => instance.length > 1)
    .map((instance) => instance.toSorted((a, b) => Number(a.time_ms) - Number(b.time_ms)));
  return [...groupBy(instances, ([{ problem }]) => problem).values()].map((all) => {
    const own =
      highest([...groupBy(all, ([best]) => settingOf(best)).values()], (some) => some.length) ??
      all;
    const balanced = own.filter(([{ theta = 1 }]) => theta === 1);
    const [best, ...others] = highest(balanced.length > 0 ? balanced : own, ([{ time_ms }]) =>
      Number(time_ms),
    ) as Result[];
    const next = others.find(({ label }) => label === 'brent-kung') ?? others[0];
    const counts =
      best.ops && next.ops
        ? `, with ${rounded(best.ops)} operations against ${rounded(next.ops)}`
        : '';
    const sizes = `d = ${size(best.d)}${best.points === undefined ? '' : `, N = ${size(best.points)}`}`;
    return `At ${sizes} (${settingOf(best)}), ${best.label} is fastest: ${duration(Number(best.time_ms))} against ${duration(Number(next.time_ms))} for ${next.label}${counts}.`;
  });
}

function crossings(crossovers: readonly Crossover[]): string[] {
  const questions = [
    ['nz-probabilistic', 'brent-kung', 'time_ms', 'measured'],
    ['nz-probabilistic', 'naive', 'ops', 'measured'],
    ['amortized, online', 'naive', 'ops', 'model'],
    ['ku-multimodular', 'naive', 'ops', 'model'],
  ];
  return questions.flatMap(([name, against, cost, source]) => {
    const own = crossovers.filter(
      ({ challenger, baseline, axis, ...rest }) =>
        [name, `${name}:segments=auto`].includes(challenger.label) &&
        baseline.label === against &&
        rest.cost === cost &&
        challenger.source === source &&
        challenger.theta === 1 &&
        !rest.isPath &&
        axis === 'd',
    );
    const longest = [...groupBy(own, ({ challenger }) => challenger.n).values()]
      .flatMap((some) => highest(some, ({ comparisons }) => comparisons.length) ?? [])
      .sort((a, b) => a.challenger.n - b.challenger.n);
    if (longest.length === 0) return [];
    const rings = [...new Set(longest.map(({ challenger }) => ringLabel(challenger.ring)))].join(
      ' and ',
    );
    const answers = longest.map(
      (crossover) => `for n = ${crossover.challenger.n}, ${inWords(crossover)}`,
    );
    const loosest = highest(longest, ({ tolerance }) => tolerance) as Crossover;
    const caveat =
      loosest.tolerance > 0
        ? ` The model may be off by ${Math.round(100 * loosest.tolerance)}%.`
        : '';
    const subject = name.replace(/^(.*), online$/, 'the online phase of $1');
    return [
      `${source === 'model' ? 'Modelled' : 'Measured'} at θ = 1 over ${rings}, ${subject} beats ${against} in ${cost === 'ops' ? 'operations' : 'time'}: ${answers.join('; ')}.${caveat}`,
    ];
  });
}

/** No run at θ = 1 is large enough for this, so it takes any setting with a win. */
function amortizedWins(crossovers: readonly Crossover[]): string[] {
  return crossovers.flatMap((crossover) => {
    const { challenger, baseline, cost, axis, comparisons } = crossover;
    const isAsked =
      challenger.label === 'amortized, online' &&
      challenger.source === 'measured' &&
      baseline.label === 'naive' &&
      cost === 'ops' &&
      axis === 'd';
    if (!isAsked) return [];
    const { winsFrom } = answerOf(crossover);
    const win = comparisons.find((comparison) => comparison.size === winsFrom);
    if (win?.points === undefined) return [];
    return `Measured (${settingOf(challenger)}), the online phase of amortized beats naive in operations ${inWords(crossover)}, with N = ${size(win.points)} points.`;
  });
}

function slopes({ results }: Context): string[] {
  const own = results.filter(
    ({ label, n, family }) => label === 'nz-probabilistic' && n === 2 && family === 'random',
  );
  const fits = furthest(fitsOf(own, 'soft_ops'));
  const measured = fits.find(({ top, theta }) => top.source === 'measured' && theta === 1);
  if (measured?.formula === undefined) return [];
  const models = fits.filter(({ top }) => top.source === 'model');
  const gap = Math.max(...models.map(({ exponent, formula = 0 }) => Math.abs(exponent - formula)));
  const far =
    models.length > 0
      ? ` Modelled at d = ${span(
          models.flatMap(({ degrees }) => degrees),
          size,
        )}, it is within ${gap.toFixed(3)} of the formula at ${counted(models.length, 'value')} of θ.`
      : '';
  return [
    `For n = 2 and θ = 1, the measured exponent of nz-probabilistic in soft operations is ${measured.exponent.toFixed(2)}, up to d = ${measured.top.d}; the formula gives ${measured.formula.toFixed(2)}.${far}`,
  ];
}

function verdicts(claims: readonly Claim[]): string {
  const tallies = [...groupBy(claims, ({ verdict }) => verdict)].map(
    ([verdict, own]) => `${verdict}, ${own.length}`,
  );
  return `The verdicts on ${claims.length} claims of the papers: ${tallies.join('; ')}.`;
}

function speeds({ rows, versions }: Peers): string[] {
  const outside = rows.filter(({ peer }) => !peer.startsWith('our '));
  const answers = [...groupBy(outside, ({ peer }) => peer)].map(([peer, own]) => {
    const scaled = own.filter(isScaled).length;
    const note = scaled > 0 ? `, ${scaled} of them with its time scaled up from a sample` : '';
    return `${span(
      own.map(({ speed }) => speed),
      (speed) => rounded(speed, 2),
    )} times that of ${[peer, versions[peer.split(/[ /]/)[0]]].filter(Boolean).join(' ')} (${counted(own.length, 'benchmark')}${note})`;
  });
  return answers.length > 0 ? [`Our speed is ${answers.join('; ')}.`] : [];
}

export function findingsSection(
  context: Context,
  crossovers: readonly Crossover[],
  claims: readonly Claim[],
  peers: readonly Peers[],
): Section {
  const [lead, ...otherLeads] = leads(context);
  const items = [
    ...(lead ? [lead] : []),
    ...crossings(crossovers),
    ...amortizedWins(crossovers),
    ...slopes(context),
    ...otherLeads,
    ...peers.flatMap(speeds),
    verdicts(claims),
    ...checks(context),
  ];
  return section('Findings', [{ kind: 'list', items }, text(TERMS)]);
}
