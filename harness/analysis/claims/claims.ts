// What the four papers claim, each with a verdict that the data decide.
import { printedFigures } from '../../../reference/printed-figures.js';
import { fitsOf } from '../fits.js';
import { type Result, partOf } from '../series.js';
import type { Claim, Judgement } from './claim.js';
import { directedClaims } from './directed.js';
import { type Bound, judgeGrowth } from './growth.js';
import { kedlayaUmansClaims } from './kedlaya-umans.js';

export function claimsOf(results: readonly Result[]): Claim[] {
  /** On the algorithm as it is by default, and with Strassen's product. */
  const judge = (
    name: string,
    fitsN: (n: number) => boolean,
    phase = 'total',
    bound?: Bound,
  ): Judgement => {
    const own = results.filter(
      ({ label, n, family }) =>
        [name, `${name}:strassen=on`].includes(label) && fitsN(n) && family === 'random',
    );
    return judgeGrowth(fitsOf(partOf(own, phase), 'soft_ops'), bound);
  };
  const costs = (curve: string): string => `costs Õ((N + dⁿ)^${curve}(θ))`;
  const faster: Omit<Claim, 'paper'>[] = [
    {
      where: 'Theorem 2.6',
      claim: `for n ≥ 3, deterministic Nüsken–Ziegler ${costs('ηₙ')}`,
      ...judge('nz-deterministic', (n) => n >= 3),
    },
    {
      where: 'Theorem 2.7',
      claim: `for n = 2, deterministic Nüsken–Ziegler ${costs('η₂*')}`,
      ...judge('nz-deterministic', (n) => n === 2),
    },
    {
      where: 'Theorem 2.8',
      claim: `for n = 2, Las Vegas Nüsken–Ziegler ${costs('η₂')}`,
      ...judge('nz-probabilistic', (n) => n === 2),
    },
    {
      where: 'Theorem 3.8',
      claim: 'the precomputation for softly linear evaluation costs Õ(N^(1+(ω−1)(n−1)/n))',
      ...judge('amortized', (n) => n >= 2, 'precompute'),
    },
    {
      where: 'Theorem 3.9',
      claim: `amortized evaluation in blocks, with its precomputation, ${costs('μₙ')}`,
      ...judge('amortized-blocks', (n) => n >= 2),
    },
    {
      where: 'Theorem 3.13',
      claim: `for n ≥ 3, the same with Horner's rule in the last variable ${costs('κₙ')}`,
      ...judge('amortized-horner', (n) => n >= 3),
    },
    ...printedFigures().map(({ where, claim, computed, holds }) => ({
      where,
      claim,
      evidence: `computed: ${computed}`,
      verdict: holds ? ('reproduced' as const) : ('contradicted' as const),
    })),
  ];
  return [
    ...faster.map((claim) => ({ paper: 'faster' as const, ...claim })),
    {
      paper: 'amortized',
      where: 'Theorem 1.1',
      claim: 'once the points are prepared, a polynomial is evaluated in softly linear time',
      ...judge('amortized', (n) => n >= 2, 'online', { exponent: 1 }),
    },
    ...kedlayaUmansClaims(results),
    ...directedClaims(results),
  ];
}
