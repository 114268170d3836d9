export const PAPERS: Readonly<Record<'faster' | 'amortized' | 'revisited' | 'directed', string>> = {
  faster: 'Faster multi-point evaluation over any field',
  amortized: 'Amortized multi-point evaluation of multivariate polynomials',
  revisited: 'Fast multivariate multi-point evaluation revisited',
  directed: 'Directed evaluation',
};

export type Verdict =
  'reproduced' | 'consistent' | 'not visible at these sizes' | 'contradicted' | 'no data';

export interface Judgement {
  /** What was computed, measured or modelled. */
  readonly evidence: string;
  readonly verdict: Verdict;
}

export interface Claim extends Judgement {
  readonly paper: keyof typeof PAPERS;
  readonly where: string;
  readonly claim: string;
}

export const NO_DATA: Judgement = { evidence: 'these files do not test it', verdict: 'no data' };
