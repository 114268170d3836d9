// Who wins where, and from which size.
import { type Crossover, answerOf, basisOf, inWords } from '../../analysis/crossovers.js';
import { distinct, groupBy } from '../../analysis/groups.js';
import { settingOf, within } from '../../analysis/series.js';
import { size, span } from '../../analysis/wording.js';
import { competitors, winnersChart } from '../charts/winners.js';
import { type Section, type Table, section } from '../document.js';
import { type Context, nameOf } from './context.js';

const NOTE: string =
  'A crossover lies between the last clear loss and the start of the unbroken clear wins, among the sizes tried. ' +
  'Costs rise in steps, so a first win may come earlier. A win in time is clear if the 95% intervals lie apart; ' +
  'a run too slow for one is given ±10%. An extrapolation follows the trend of the ratio at the largest sizes, and is only a guess.';

function otherSize({ challenger, axis, isPath, comparisons }: Crossover): string | undefined {
  if (axis === 'N') return `d = ${challenger.d}`;
  const points = comparisons.map((comparison) => comparison.points ?? 0);
  if (isPath) return `N = ${span(points, size)} as d grows`;
  return challenger.theta === undefined ? undefined : `θ = ${challenger.theta}`;
}

function tableOf(
  crossovers: readonly Crossover[],
  rest: Pick<Table, 'file' | 'title' | 'isFolded'>,
): Table {
  const pairs = groupBy(
    crossovers,
    ({ challenger, baseline }) => `${challenger.problem} ${challenger.label} ${baseline.label}`,
  );
  return {
    kind: 'table',
    note: NOTE,
    header: [
      'algorithm',
      'against',
      'setting',
      'by',
      'basis',
      'it wins',
      'first win',
      'sizes tried',
      'cost ratio at the largest',
    ],
    rows: [...pairs.values()].flat().map((crossover) => {
      const { challenger, baseline, cost, comparisons } = crossover;
      const { firstWin } = answerOf(crossover);
      return [
        challenger.label,
        baseline.label,
        [settingOf(challenger), otherSize(crossover)].filter(Boolean).join(', '),
        cost === 'ops' ? 'operations' : 'time',
        basisOf(crossover),
        inWords(crossover),
        firstWin === undefined ? undefined : { value: firstWin, text: size(firstWin) },
        `${comparisons.length}, from ${span(
          comparisons.map((comparison) => comparison.size),
          size,
        )}`,
        Number(comparisons[comparisons.length - 1].ratio.toPrecision(4)),
      ];
    }),
    ...rest,
  };
}

/** At θ = 1, or an online phase; against the baseline that is harder to beat: Horner's rule in count, Brent–Kung in time. */
function isMain(crossover: Crossover, all: readonly Crossover[]): boolean {
  const { challenger, baseline, cost, axis, isPath, comparisons } = crossover;
  // These say nothing: a win at every size, and two counts that agree by design.
  if (answerOf(crossover).winsFrom === comparisons[0].size) return false;
  if (
    challenger.problem === 'evaluation' &&
    challenger.algorithm === 'brent-kung' &&
    cost === 'ops'
  )
    return false;
  const harder = cost === 'ops' && challenger.problem === 'evaluation' ? 'naive' : 'brent-kung';
  const hasHarder = all.some(
    (other) =>
      other.challenger.file === challenger.file &&
      other.challenger.label === challenger.label &&
      other.cost === cost &&
      other.baseline.label === harder,
  );
  return (
    (axis === 'N' || (isPath ? challenger.phase === 'online' : (challenger.theta ?? 1) === 1)) &&
    (baseline.label === harder || !hasHarder) &&
    !challenger.label.includes('strassen')
  );
}

export function winnersSections(
  { results, palette, names }: Context,
  crossovers: readonly Crossover[],
): Section[] {
  const maps = within(results, settingOf)
    .sort(([a], [b]) => a.n - b.n)
    .map(competitors)
    .filter((own) => {
      const [degrees, thetas] = [own.map(({ d }) => d), own.map(({ theta = 0 }) => theta)].map(
        distinct,
      );
      // A sweep over N has another θ at each d, and fills no grid.
      const isGrid =
        thetas.length > 1 &&
        thetas.every((theta) => Number.isInteger(Number((theta * 1000).toFixed(6))));
      return (
        degrees.length > 1 &&
        isGrid &&
        (own[0].source === 'measured' || results.every(({ source }) => source === 'model'))
      );
    })
    .flatMap((own) =>
      winnersChart(own, palette, () => names.next('charts', ...nameOf(own, results), 'winners')),
    );
  const main = crossovers.filter((crossover) => isMain(crossover, crossovers));
  const others = crossovers.filter((crossover) => !main.includes(crossover));
  const tables = [
    ...(main.length > 0
      ? [tableOf(main, { file: names.next('tables', 'crossovers'), title: 'Crossovers' })]
      : []),
    ...(others.length > 0
      ? [
          tableOf(others, {
            file: names.next('tables', 'more-crossovers'),
            title:
              "More crossovers: at other θ, against the other baseline, with Strassen's product, and wins at every size",
            isFolded: main.length > 0,
          }),
        ]
      : []),
  ];
  return maps.length + tables.length > 0 ? [section('Who wins where', [...maps, ...tables])] : [];
}
