// The result of a search, in words.
import { counted } from '../errors.js';
import type { Measure } from '../measure/cell.js';
import type { Summary } from './summary.js';

const BY: Readonly<Record<Measure, string>> = {
  count: 'by counted operations',
  time: 'by measured time',
  model: 'by MODELLED operations, not measured',
};

export function figure(value: number): string {
  return value >= 1e6 || (value > 0 && value < 1e-3)
    ? value.toExponential(2)
    : String(Number(value.toPrecision(3)));
}

export function inWords(summary: Summary): string {
  const { a, b, measure, along, searched, sizes } = summary;
  const at = (size: number): string =>
    along === 'd' ? `d = ${size}` : `θ = ${Number(size.toFixed(3))}`;
  const lines = [
    `${b} against ${a}, ${BY[measure]}: ${setting(summary)}`,
    `Looked from ${at(searched[0])} to ${at(searched[1])}, at ${counted(sizes.length, 'size')}.`,
    ...wins(summary, at),
    trend(summary, at),
    ...payback(summary, at),
    ...caveats(summary),
  ];
  return lines.join('\n');
}

function setting({
  problem,
  ring,
  family,
  support,
  n,
  along,
  d,
  theta,
  points,
  polynomials,
}: Summary): string {
  const size = along === 'theta' ? `d = ${d}` : points === null ? `θ = ${theta}` : `N = ${points}`;
  const parts =
    problem === 'evaluation'
      ? [`n = ${n}`, size, `${family} points`, `${support} support`]
      : [problem, family];
  return [...parts, ring, ...(polynomials > 1 ? [`${polynomials} polynomials`] : [])].join(', ');
}

type At = (size: number) => string;

function wins(summary: Summary, at: At): string[] {
  const { a, b, measure, along, first_win: first, interval, searched } = summary;
  const always = summary[along];
  const label = measure === 'model' ? ' (modelled)' : '';
  if (first === null)
    return [
      `No crossover${label}: ${b} does not ${measure === 'time' ? 'clearly ' : ''}win up to ${at(searched[1])}.`,
    ];
  const lines = [
    `First win${label}: ${at(first)}${first === searched[0] ? ', the least size tried' : ''}.`,
    always === null
      ? `No lasting win: ${b} is not ahead at the end of the range.`
      : `Always wins${label} from: ${at(always)}.`,
  ];
  if (interval === null) return lines;
  const [low, high] = interval;
  const below =
    low === null ? `${a} is nowhere clearly faster` : `${a} is last clearly faster at ${at(low)}`;
  const above =
    high === null
      ? `the lead of ${b} is not clear at the largest size`
      : `${b} is clearly faster from ${at(high)} on`;
  return [...lines, `Interval: ${below}, and ${above}.`];
}

function trend(
  { a, b, along, measure, searched, trend: { ratio, slope, direction } }: Summary,
  at: At,
): string {
  const cost = `At ${at(searched[1])}, ${b} ${measure === 'model' ? 'is modelled to cost' : 'costs'} ${figure(ratio)} times what ${a} does`;
  if (slope === undefined) return `${cost}.`;
  if (direction === 'steady') return `${cost}, and the ratio is steady.`;
  const moving = `${cost}, and the ratio is ${direction} like ${along === 'd' ? 'd' : 'N'}^${slope.toFixed(2)}.`;
  const meeting = searched[1] * ratio ** (-1 / slope);
  const isNear = along === 'd' && meeting > searched[1] && meeting < 1000 * searched[1];
  return isNear
    ? `${moving} Extrapolated, it reaches 1 near d = ${Number(meeting.toPrecision(2))}.`
    : moving;
}

function payback(
  { a, b, measure, problem, searched, break_even: polynomials }: Summary,
  at: At,
): string[] {
  const isAmortized = b.startsWith('amortized');
  if (problem === 'panoramic' || (!isAmortized && (polynomials ?? 1) === 1)) return [];
  const start = `Break-even${measure === 'model' ? ' (modelled)' : ''} at ${at(searched[1])}:`;
  return [
    polynomials === null
      ? `${start} none, since ${b} costs no less than ${a} even without the precomputations.`
      : `${start} the precomputation of ${b} has paid for itself after ${counted(polynomials, 'polynomial')}.`,
  ];
}

function caveats({
  along,
  not_compared: holes,
  open_gaps: gaps,
  tolerance,
  machines,
}: Summary): string[] {
  const last = holes.at(-1);
  const others = holes.length > 1 ? ` and ${counted(holes.length - 1, 'other size')}` : '';
  return [
    ...(last
      ? [`Not compared at ${along === 'd' ? 'd' : 'N'} = ${last.size}${others}: ${last.reason}.`]
      : []),
    ...(gaps > 0
      ? [
          `The lead could change unseen in ${counted(gaps, 'gap')} between the sizes tried; --sizes tries more.`,
        ]
      : []),
    ...(tolerance
      ? [
          `There the counts depend on the data, and a model may be off by ${Math.round(100 * tolerance)}%.`,
        ]
      : []),
    ...(machines.length > 1
      ? [`The times come from different machines: ${machines.join('; ')}.`]
      : []),
  ];
}
