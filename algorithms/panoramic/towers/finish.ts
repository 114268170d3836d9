// Directed evaluation, Lemma 5.4: the towers of a directed splitting, built after the run. A factor
// noted at one level has the final principal branch below it, and the original polynomials above.
import type { Parts } from '../algebra.js';
import { FactorTree } from './factor-tree.js';
import type { List } from './lists.js';
import type { Separable, Storey, Tower } from './tower.js';

/** `factors` multiply to the tower's modulus over the first branch of `lower`. */
export function finishLevel<B>(
  tower: Tower<B>,
  lower: Parts<B, Storey<B>>,
  factors: readonly Separable<B>[],
): Parts<List<B>, Tower<B>> {
  if (lower.branches.length === 1 && factors.length === 1) {
    return { branches: [tower], projectAll: (a) => [a], recombine: ([a]) => a };
  }
  const [trunk, ...residual] = lower.branches;
  /** A polynomial over each lower branch. */
  const overEach = (a: List<B>): List<B>[] => {
    const images = a.map((c) => lower.projectAll(c));
    return lower.branches.map((below, branch) =>
      images.map((image) => below.coefficient(image[branch])),
    );
  };
  const overTrunk = (a: List<B>): List<B> =>
    residual.length === 0 ? a : a.map((c) => trunk.coefficient(c));

  const [moduli, cofactors] = [overEach(tower.top.modulus), overEach(tower.top.cofactor)];
  const own = factors.map(({ modulus, cofactor }) =>
    tower.sibling(trunk, { modulus: overTrunk(modulus), cofactor: overTrunk(cofactor) }),
  );
  const inherited = residual.map((below, i) =>
    tower.sibling(below, { modulus: moduli[i + 1], cofactor: cofactors[i + 1] }),
  );
  const { lists } = own[0];
  const tree = new FactorTree(
    lists,
    own.map(({ top }) => top.modulus),
  );
  let weights: List<B>[] | undefined;

  return {
    branches: [...own, ...inherited],
    projectAll: (a) => {
      const [first, ...others] = overEach(a);
      return [...tree.remainders(first), ...others];
    },
    recombine: (values) => {
      // v·ν′ inverts μ/ν modulo each factor ν, so nothing is inverted here.
      weights ??= tree
        .remainders(cofactors[0])
        .map((v, i) =>
          lists.mulModulo(v, lists.derivative(own[i].top.modulus), own[i].top.modulus),
        );
      const first = tree.combine(
        weights.map((weight, i) => lists.mulModulo(values[i], weight, own[i].top.modulus)),
      );
      const images = [first, ...values.slice(own.length)];
      return tower.top.modulus
        .slice(1)
        .map((_, power) =>
          lower.recombine(
            images.map((image, branch) => image[power] ?? lower.branches[branch].ring.zero),
          ),
        );
    },
  };
}
