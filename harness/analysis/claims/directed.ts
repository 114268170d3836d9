// The claims of Directed evaluation. They bound the cost of one step of a program.
import { fitsOf } from '../fits.js';
import { type Result, detailOf, highest, seriesOf } from '../series.js';
import { rounded, span } from '../wording.js';
import { type Claim, type Judgement, NO_DATA } from './claim.js';
import { judgeGrowth } from './growth.js';

const LEAST_LEVELS: number = 4;
/** The last factor may exceed the earlier ones by this much, and still count as bounded. */
const SLACK: number = 1.1;

function perStep(results: readonly Result[], label: string, isTall: boolean): Result[] {
  return results.flatMap((result) => {
    const steps = Number(detailOf(result, 'steps'));
    const isChosen = result.label === label && (result.family === 'tall') === isTall;
    return isChosen && steps > 0 && result.soft_ops
      ? [{ ...result, soft_ops: result.soft_ops / steps }]
      : [];
  });
}

/** Each level of a tall tower doubles d, so C is half of what it multiplies the cost by. */
function judgeLevels(results: readonly Result[]): Judgement {
  const measured = results.filter((result) => result.source === 'measured');
  const series = highest(seriesOf(measured), (some) => some.length) ?? [];
  const factors = series
    .slice(1)
    .flatMap((result, i) =>
      result.d === 2 * series[i].d
        ? [Number(result.soft_ops) / Number(series[i].soft_ops) / 2]
        : [],
    );
  if (factors.length < LEAST_LEVELS) return NO_DATA;
  const last = factors[factors.length - 1];
  const heights = span(
    series.map(({ d }) => Math.log2(d)),
    rounded,
  );
  return {
    evidence: `measured soft operations for t = ${heights} levels of degree 2: a level gives C = ${span(factors, rounded)}, and the last ${rounded(last)}`,
    verdict:
      last <= SLACK * Math.max(...factors.slice(0, -1))
        ? 'consistent'
        : 'not visible at these sizes',
  };
}

export function directedClaims(results: readonly Result[]): Claim[] {
  const slopes = (label: string, isTall: boolean): ReturnType<typeof fitsOf> =>
    fitsOf(perStep(results, label, isTall), 'soft_ops');
  return [
    {
      paper: 'directed',
      where: 'Theorem 4.2',
      claim: 'over one parameter of degree d, a step of a program costs Õ(d)',
      ...judgeGrowth(slopes('directed', false), { exponent: 1 }),
    },
    {
      paper: 'directed',
      where: 'Theorem 5.5',
      claim: 'over a tower of t levels, a step costs Õ(Cᵗ·d) for a constant C',
      ...judgeLevels(perStep(results, 'directed', true)),
    },
    {
      paper: 'directed',
      where: 'Theorem 7.10',
      claim: 'with accelerated towers, a step costs d^(1+ε)',
      ...judgeGrowth(slopes('directed-accelerated', true), { exponent: 1, hasEpsilon: true }),
    },
  ];
}
