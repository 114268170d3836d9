// Measured against predicted.
import { AGREEMENT, type Fit, causeOf, degreesOf, fitsOf } from '../../analysis/fits.js';
import { groupBy } from '../../analysis/groups.js';
import { type Result, highest, settingOf, within } from '../../analysis/series.js';
import { formulaOf } from '../../analysis/slopes.js';
import { exponentChart, kindOfFit } from '../charts/exponents.js';
import { type Block, type Entry, type Section, type Table, section, text } from '../document.js';
import { type Context, nameOf, stemOf } from './context.js';

const METHOD: string =
  'An exponent is the slope of log cost against log(N + dⁿ), or against log d where there are no points. ' +
  'A firm slope rests on four sizes or more, over a factor of 4 in d, and if it is measured the largest took ' +
  'a second or more; one that was only counted is given the fastest pace at which that variant was timed. Provisional slopes are shown only where there is no firm one. ± is half the 95% interval of the ' +
  'fit: it covers the scatter about a line, and not the way to the asymptote.';

function published(setting: readonly Result[]): Fit[] {
  const figures =
    setting[0].source === 'model'
      ? (['soft_ops'] as const)
      : (['ops', 'soft_ops', 'time_ms'] as const);
  return figures.flatMap((figure) => fitsOf(setting, figure));
}

function twoDigits(value: number | undefined): Entry {
  return value === undefined
    ? undefined
    : { value: Number(value.toFixed(4)), text: value.toFixed(2) };
}

function tableOf(
  fits: readonly Fit[],
  rest: Pick<Table, 'file' | 'title' | 'note' | 'isFolded'>,
): Table {
  const ordered = [
    ...groupBy(
      fits,
      ({ top }) => `${top.file.name} ${settingOf(top)} ${top.label} ${top.theta}`,
    ).values(),
  ].flat();
  return {
    kind: 'table',
    header: [
      'study',
      'setting',
      'algorithm',
      'θ',
      'cost',
      'slope',
      '±',
      'formula',
      'ω',
      'degrees',
      'basis',
      'the step that causes a departure',
    ],
    rows: ordered.map((fit) => [
      stemOf(fit.top.file),
      settingOf(fit.top),
      fit.top.label,
      fit.theta,
      kindOfFit(fit),
      ...[fit.exponent, fit.uncertainty, fit.formula].map(twoDigits),
      formulaOf(fit.results)?.omega,
      degreesOf(fit),
      fit.isFirm ? 'firm' : 'provisional',
      causeOf(fit),
    ]),
    ...rest,
  };
}

export function predictedSection({ results, palette, names }: Context): Section[] {
  const all = within(results, settingOf).map(published);
  const firmSources = new Set(
    all
      .flat()
      .filter((fit) => fit.isFirm)
      .map((fit) => fit.top.source),
  );
  const settings = all
    .map((fits) => fits.filter((fit) => fit.isFirm || !firmSources.has(fit.top.source)))
    .filter((fits) => fits.length > 0);
  if (settings.length === 0) return [];

  // One θ makes no curve; but it is all that a lone study has to show.
  const leastThetas = settings.some((fits) => new Set(fits.map(({ theta }) => theta)).size > 1)
    ? 2
    : 1;
  const drawable = settings
    .filter((fits) => new Set(fits.flatMap(({ theta }) => theta ?? [])).size >= leastThetas)
    .sort(([a], [b]) => a.top.n - b.top.n);
  const [measured, modelled] = ['measured', 'model'].map((source) =>
    drawable.filter(([{ top }]) => top.source === source),
  );
  const shapeOf = ([{ top }]: readonly Fit[]): string => `${top.n} ${top.family} ${top.support}`;
  const modelOf = (fits: readonly Fit[]): Fit[] =>
    highest(
      modelled.filter((other) => shapeOf(other) === shapeOf(fits)),
      (other) => other.length,
    ) ?? [];
  const pictures = [
    ...measured.map((fits) => [...fits, ...modelOf(fits)]),
    ...modelled.filter((fits) => !measured.some((other) => modelOf(other) === fits)),
  ].map((fits) =>
    exponentChart(
      fits,
      palette,
      names.next('charts', ...nameOf([fits[0].top], results), 'exponents'),
    ),
  );

  const fits = settings.flat();
  const departures = fits.filter((fit) => fit.figure !== 'ops' && causeOf(fit) !== undefined);
  const blocks: Block[] = [text(METHOD), ...pictures];
  if (departures.length > 0) {
    const culprits = groupBy(departures, (fit) =>
      JSON.stringify([
        fit.top.problem,
        fit.top.algorithm,
        kindOfFit(fit),
        fit.exponent > Number(fit.formula),
      ]),
    );
    blocks.push({
      kind: 'table',
      file: names.next('tables', 'departures'),
      title: `Where a slope departs from its formula by more than ${AGREEMENT}`,
      note: 'The furthest of each kind, in soft operations and in time; the next table has them all. The cause is the step whose share of the cost, times its own departure, goes furthest that way.',
      header: [
        'algorithm',
        'cost',
        'slopes',
        'the furthest',
        'slope',
        'formula',
        'the step that causes it',
      ],
      rows: [...culprits.values()].map((own) => {
        const fit = highest(own, ({ exponent, formula = 0 }) =>
          Math.abs(exponent - formula),
        ) as Fit;
        const { label, problem, n, theta } = fit.top;
        const place = `${theta === undefined ? problem : `n = ${n}, θ = ${theta}`}, d = ${degreesOf(fit)}${fit.isFirm ? '' : ', provisional'}`;
        return [
          label,
          kindOfFit(fit),
          `${own.length} ${fit.exponent > Number(fit.formula) ? 'above' : 'below'}`,
          place,
          twoDigits(fit.exponent),
          twoDigits(fit.formula),
          causeOf(fit),
        ];
      }),
    });
  }
  blocks.push(
    tableOf(fits, {
      file: names.next('tables', 'exponents'),
      title: 'Every slope',
      isFolded: true,
    }),
  );
  return [section('Measured against predicted', blocks)];
}
