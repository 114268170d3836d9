// What the calls of one multimodular evaluation share.
import type { Context } from '../../arithmetic/context.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import type { DegreeBounds } from '../../arithmetic/multivariate/bounds.js';
import type { ModularRing } from '../../arithmetic/rings/modular-ring.js';
import type { Settings } from '../../parameters.js';
import type { Run } from '../../run.js';

export type Residue = number | bigint;
export type Residues = Matrix<Residue>;
export type Modular = ModularRing<Residue>;

/** The coefficients are a contiguous column, by the ranks of `supportOf(bounds)`. */
export interface Dense<E = Residue> {
  readonly bounds: DegreeBounds;
  readonly coefficients: Matrix<E>;
}

/** Gives a range of the points, so that they can be reduced while they are in the cache. */
export type PointSource = (from: number, to: number) => Residues;

/** Passes over the points take so many at a time. */
export const TILE: number = 2 ** 13;

export class Job {
  /** Up to this many coefficients, a univariate step is a product by a table of powers. */
  readonly tableLeaf: number;
  private readonly fields: Map<number, Modular> = new Map();
  /** The largest modulus at each level of the recursion, and the largest with a table. */
  private readonly chain: bigint[] = [];
  private largestTable: bigint = 0n;

  constructor(
    private readonly base: Modular,
    private readonly settings: Settings,
    readonly run: Run,
  ) {
    this.tableLeaf = Number(settings['table-leaf']);
    run.tally('tables', 0);
    this.noteModulus(0, base.modulus);
  }

  /** GF(p), on the counter of the run. */
  fieldOf(p: number): Modular {
    let field = this.fields.get(p);
    if (field === undefined) this.fields.set(p, (field = this.base.auxiliary(BigInt(p))));
    return field;
  }

  contextOf(ring: Modular): Context<Residue> {
    return this.run.context(ring, this.settings);
  }

  noteModulus(level: number, modulus: bigint): void {
    if (modulus <= (this.chain[level] ?? 0n)) return;
    this.chain[level] = modulus;
    this.run.details.moduli = this.chain.join('>');
  }

  noteTable(modulus: bigint, variables: number): void {
    this.run.tally('tables', 1);
    if (modulus <= this.largestTable) return;
    this.largestTable = modulus;
    this.run.details['largest-table'] = `${modulus}^${variables}`;
  }
}
