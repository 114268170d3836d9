// The claims of Fast multivariate multi-point evaluation revisited. Its exact bounds are lost in our
// copy, so only their shape is tested.
import { monomialCount } from '../../../algorithms/arithmetic/multivariate/bounds.js';
import { THRESHOLD_TABLES, thresholds } from '../../../reference/thresholds.js';
import { InputError } from '../../errors.js';
import { boundsOf } from '../../instances/instance.js';
import { readRing } from '../../text/ring.js';
import { fitsOf } from '../fits.js';
import { groupBy } from '../groups.js';
import { type Result, detailOf, highest, settingOf, within } from '../series.js';
import { rounded, size } from '../wording.js';
import { type Claim, type Judgement, NO_DATA } from './claim.js';
import { judgeGrowth } from './growth.js';

/** A cost that grows by less when log r doubles is nearer linear than quadratic. */
const SOFTLY_LINEAR: number = 3;

/** Of the ring's size; 0 for one that is infinite or not ours. */
function bitsOf({ ring }: Result): number {
  try {
    const elements = readRing(ring).size;
    return elements === undefined ? 0 : (elements - 1n).toString(2).length;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

function bytesOf(result: Result): number {
  return (monomialCount(boundsOf({ ...result, points: 0 })) * bitsOf(result)) / 8;
}

/** Whether the algorithm beats `naive` on any input whose bytes lie in the range. */
function judgePayoff(
  results: readonly Result[],
  algorithm: string,
  [least, most]: number[],
): Judgement {
  const pairs = within(results, (result) => [settingOf(result), result.d, result.points]).flatMap(
    (instance) => {
      const naive = instance.find((result) => result.label === 'naive')?.ops;
      return instance
        .filter((result) => naive && result.ops && result.algorithm === algorithm)
        .map((result) => ({
          result,
          bytes: bytesOf(result),
          ratio: Number(result.ops) / Number(naive),
        }))
        .filter(({ bytes }) => bytes >= least && bytes <= most);
    },
  );
  const best = [...groupBy(pairs, ({ result }) => result.source).values()].flatMap(
    (some) => highest(some, ({ ratio }) => -ratio) ?? [],
  );
  if (best.length === 0) return NO_DATA;
  const sentences = best.map(({ result, bytes, ratio }) => {
    const input = bytes < 1e6 ? `${rounded(bytes / 1e3, 2)} kB` : `${rounded(bytes / 1e6)} MB`;
    const place = `${input}, ${settingOf(result)}, d = ${result.d}, N = ${size(result.points ?? 0)}`;
    return `${result.source === 'model' ? 'modelled' : 'measured'}, at best ${rounded(ratio, 2)} times the operations of naive (${place})`;
  });
  const pays = best.some(({ ratio }) => ratio < 1);
  return { evidence: sentences.join('; '), verdict: pays ? 'consistent' : 'contradicted' };
}

/** From the widest two rings on one instance of which one has twice the bits of the other. */
function judgeModulus(results: readonly Result[]): Judgement {
  const deep = results.filter(
    (result) =>
      result.algorithm === 'ku-multimodular' &&
      result.bit_cost &&
      Number(detailOf(result, 'depth')) >= 2,
  );
  const doublings = within(deep, ({ label, n, d, points, support }) => [
    label,
    n,
    d,
    points,
    support,
  ]).flatMap((rings) =>
    rings.flatMap((wide) =>
      rings
        .filter((narrow) => narrow !== wide && 2 * bitsOf(narrow) === bitsOf(wide))
        .map((narrow) => ({ wide, factor: Number(wide.bit_cost) / Number(narrow.bit_cost) })),
    ),
  );
  const widest = highest(doublings, ({ wide }) => bitsOf(wide));
  if (widest === undefined) return NO_DATA;
  const { wide, factor } = widest;
  return {
    evidence:
      `from ${bitsOf(wide) / 2} to ${bitsOf(wide)} bits, the ${wide.source === 'model' ? 'modelled' : 'measured'} bit cost of ${wide.label} ` +
      `grows ${rounded(factor)} times; 2 is linear, 4 is quadratic, and we take less than ${SOFTLY_LINEAR} as consistent`,
    verdict: factor < SOFTLY_LINEAR ? 'consistent' : 'not visible at these sizes',
  };
}

export function kedlayaUmansClaims(results: readonly Result[]): Claim[] {
  const almostLinear = (problem: string, isChosen: (result: Result) => boolean): Judgement =>
    judgeGrowth(
      fitsOf(
        results.filter(
          (result) => result.problem === problem && (result.theta ?? 1) === 1 && isChosen(result),
        ),
        'bit_cost',
      ),
      { exponent: 1, hasEpsilon: true },
    );
  const evaluation = (name: string): Judgement =>
    almostLinear('evaluation', (result) => result.algorithm === name);
  const composition = (...methods: string[]): Judgement =>
    almostLinear('composition', (result) =>
      methods.includes(detailOf(result, 'multivariate') ?? ''),
    );
  const words = results.filter(
    (result) => result.algorithm !== 'ku-multimodular' || bitsOf(result) === 64,
  );
  const lost = ' (the exact bound is lost in our copy)';
  const claims: Omit<Claim, 'paper'>[] = [
    {
      where: 'Theorem 3.10',
      claim: `over Z/r, a bit cost almost linear in ℓ₁⋯ℓₙ + N${lost}`,
      ...evaluation('ku-multimodular'),
    },
    { where: 'Theorem 3.10', claim: 'a bit cost softly linear in log r', ...judgeModulus(results) },
    {
      where: 'Theorem 4.4',
      claim: `an almost linear bit cost over extension rings${lost}`,
      ...evaluation('ku-extension'),
    },
    {
      where: 'Theorem 5.5',
      claim: `an almost linear bit cost for any degrees, by segmentation${lost}`,
      ...evaluation('kedlaya-umans'),
    },
    {
      where: 'Theorem 6.2',
      claim: `modular composition in a bit cost almost linear in the degree${lost}`,
      ...composition('ku-multimodular', 'ku-extension'),
    },
    {
      where: 'Theorem 7.4',
      claim: `almost linear composition in small characteristic${lost}`,
      ...composition('ku-small-characteristic'),
    },
    {
      where: 'Section 8',
      claim:
        'with a 64-bit r, Algorithm 3.3 might pay off from about 100 MB of input; the paper calls this optimistic',
      ...judgePayoff(words, 'ku-multimodular', [5e7, 5e8]),
    },
    {
      where: 'Section 8',
      claim: 'Algorithm 7.2 might pay off from a few kilobytes of input',
      ...judgePayoff(results, 'ku-small-characteristic', [1e3, 1e4]),
    },
    ...THRESHOLD_TABLES.map((table) => {
      const found = thresholds(table).map(({ n }) => n);
      return {
        where: `Table ${table.number}`,
        claim: `thresholds at n = ${table.printedVariables.join(', ')}`,
        evidence: `a condition that we inferred from that row gives n = ${found.join(', ')}`,
        verdict:
          found.join() === table.printedVariables.join()
            ? ('consistent' as const)
            : ('contradicted' as const),
      };
    }),
  ];
  return claims.map((claim) => ({ paper: 'revisited', ...claim }));
}
