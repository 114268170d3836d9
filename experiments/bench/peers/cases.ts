// What `npm run bench` times, and the speed that we aim at.
import { auto } from '../../../algorithms/evaluation/auto.js';
import { brentKung } from '../../../algorithms/evaluation/brent-kung.js';
import { nzProbabilistic } from '../../../algorithms/evaluation/nusken-ziegler/variants.js';
import { DEFAULT_RING } from '../../../harness/text/ring.js';
import type { Library } from './drivers.js';
import { type WorkOver, composition, evaluation, matrixProduct, products } from './works.js';

type OwnPeer = 'our brent-kung';
export const OWN_PEER: OwnPeer = 'our brent-kung';

export interface Case {
  readonly title: string;
  readonly ring: string;
  readonly work: WorkOver;
  /** We are measured against the fastest of these, but against PARI/GP in a row of its own. */
  readonly peers: readonly (Library | OwnPeer)[];
  readonly target?: number;
}

const BOTH: readonly Library[] = ['NTL', 'FLINT'];
const ALL: readonly Library[] = [...BOTH, 'PARI/GP'];
const MERSENNE_61: string = 'GF(2^61-1)';
const MERSENNE_127: string = 'GF(2^127-1)';
/** FLINT's Zech logarithms need a primitive modulus. Our time does not depend on which it is. */
const BYTES: string = 'GF(2)[z]/(z^8+z^4+z^3+z^2+1)';

/** NTL has no fast multi-point evaluation, and no multivariate polynomials. */
const univariate = (d: number): WorkOver => evaluation({ n: 1, d, ours: auto, theirs: 'tree' });
const perPoint = (n: number, d: number): WorkOver =>
  evaluation({ n, d, ours: auto, theirs: 'per-point', sample: 64 });

const TARGETS: readonly Omit<Case, 'ring'>[] = [
  { title: 'product, length 2¹²', work: products(2 ** 12), peers: ALL, target: 3.5 },
  { title: 'product, length 2¹⁶', work: products(2 ** 16), peers: BOTH, target: 3.5 },
  { title: '8 products, length 2¹²', work: products(2 ** 12, 8), peers: BOTH, target: 4.5 },
  { title: '4 products, length 2¹⁶', work: products(2 ** 16, 4), peers: BOTH, target: 4.5 },
  { title: 'matrix product, 512 × 512', work: matrixProduct(512), peers: ALL, target: 2.5 },
  { title: 'n = 1, d = N = 2¹⁴', work: univariate(2 ** 14), peers: ['FLINT'], target: 8 },
  { title: 'composition, degree 2¹²', work: composition(2 ** 12), peers: ALL, target: 2.5 },
  {
    title: 'n = 2, d = 256, against a call a point',
    work: perPoint(2, 256),
    peers: ['FLINT', 'PARI/GP'],
    target: 200,
  },
  {
    title: 'n = 3, d = 32, against a call a point',
    work: perPoint(3, 32),
    peers: ['FLINT', 'PARI/GP'],
    target: 60,
  },
  {
    title: "n = 2, d = 256, against Brent–Kung on the peer's matrices",
    work: evaluation({ n: 2, d: 256, ours: auto, theirs: 'brent-kung', sample: 4096 }),
    peers: BOTH,
    target: 3,
  },
  {
    title: 'n = 2, d = 512, nz-probabilistic',
    work: evaluation({
      n: 2,
      d: 512,
      ours: nzProbabilistic,
      theirs: 'brent-kung',
      sample: 16000,
      ownPeer: brentKung,
    }),
    peers: [OWN_PEER],
    target: 2,
  },
];

/** NTL's word-size moduli end below 2⁶¹ − 1, where it has only its general form. */
const OTHER_RINGS: readonly (readonly [string, readonly Library[]])[] = [
  [MERSENNE_61, ['FLINT']],
  [MERSENNE_127, ['FLINT']],
  [BYTES, ['FLINT', 'FLINT (Zech)']],
];

export const CASES: readonly Case[] = [
  ...TARGETS.map((task) => ({ ...task, ring: DEFAULT_RING })),
  ...OTHER_RINGS.flatMap(([ring, flint]): Case[] => [
    { title: 'product, length 2¹²', ring, work: products(2 ** 12), peers: ['NTL', ...flint] },
    { title: 'n = 1, d = N = 2¹²', ring, work: univariate(2 ** 12), peers: flint },
  ]),
];
