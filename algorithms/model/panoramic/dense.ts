// The model of the dense workload. It has few steps, so the program and the strategy are the real
// ones, over an algebra whose elements are only a length and the block of roots where they vanish.
import { sum } from '../../arithmetic/multivariate/bounds.js';
import type { Algebra, Parts, Policy, Splitting } from '../../panoramic/algebra.js';
import { type Strategy, evaluatePanoramically } from '../../panoramic/evaluate.js';
import { dense } from '../../panoramic/programs/workloads.js';
import { FactorTree } from '../../panoramic/towers/factor-tree.js';
import { type SizeLists, type Sized, monicOf, ofLength } from './size-lists.js';

interface Element {
  readonly list: Sized;
  readonly zeroOn?: Block;
}

/** Roots that are never told apart. */
interface Block {
  readonly degree: number;
}

class BlockAlgebra implements Algebra<Element> {
  readonly degree: number;
  private readonly modulus: Sized;

  constructor(
    private readonly lists: SizeLists,
    private readonly blocks: readonly Block[],
  ) {
    this.degree = sum(blocks.map(({ degree }) => degree));
    this.modulus = monicOf(this.degree);
  }

  fromInteger(n: bigint): Element {
    return { list: ofLength(Number(n !== 0n)) };
  }

  add(a: Element, b: Element): Element {
    return { list: this.lists.add(a.list, b.list) };
  }

  sub(a: Element, b: Element): Element {
    return { list: this.lists.sub(a.list, b.list) };
  }

  project(a: Element): Element {
    return { ...a, list: this.lists.remainder(a.list, this.modulus) };
  }

  begin(policy: Policy): Splitting<Element> {
    const { lists, modulus } = this;
    /** The principal branch, and then the noted ones. */
    const branches: BlockAlgebra[] = [this];
    return {
      get splits(): number {
        return branches.length - 1;
      },
      mul: (a, b) => ({
        list: lists.mulModulo(a.list, b.list, modulus),
        zeroOn: a.zeroOn ?? b.zeroOn,
      }),
      test: ({ list, zeroOn }) => {
        const [principal] = branches;
        const [zero, unit] = [true, false].map(
          (isZero) =>
            new BlockAlgebra(
              lists,
              principal.blocks.filter((block) => (block === zeroOn) === isZero),
            ),
        );
        const inverse = lists.test(list, principal.modulus, zero.degree);
        if (inverse) return () => ({ list: inverse() });
        if (unit.degree === 0) return undefined;
        const followsZero = policy.followsZero(zero.degree, unit.degree);
        branches[0] = followsZero ? zero : unit;
        branches.push(followsZero ? unit : zero);
        // The program never inverts what has split.
        return followsZero ? undefined : () => ({ list });
      },
      finish: (): Parts<Element> => {
        const tree = new FactorTree(
          lists,
          branches.map((branch) => branch.modulus),
        );
        return {
          branches,
          projectAll: (a) => tree.remainders(a.list).map((list) => ({ ...a, list })),
          recombine: () => ({ list: ofLength(this.degree) }),
        };
      },
    };
  }
}

/** The blocks are those of the seeded instance. */
export function modelDense(strategy: Strategy, lists: SizeLists, d: number): void {
  const count = Math.max(1, Math.ceil(Math.log2(d)));
  const degree = Math.ceil(d / (4 * count));
  const blocks = Array.from({ length: count }, () => ({ degree }));
  const algebra = new BlockAlgebra(lists, [...blocks, { degree: d - count * degree }]);
  const input = [
    [{ list: ofLength(d) }],
    blocks.map((zeroOn) => ({ list: ofLength(d > degree ? d : 0), zeroOn })),
  ];
  evaluatePanoramically<Element>(strategy, algebra, dense, input, { run: lists.run });
}
