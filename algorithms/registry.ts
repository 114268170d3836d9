// Every command, sweep, chart and conformance test reads these lists.
import type { Algorithm } from './algorithm.js';
import type { CompositionAlgorithm } from './composition/algorithm.js';
import { auto as autoComposition } from './composition/auto.js';
import { brentKung as brentKungComposition } from './composition/brent-kung.js';
import { kedlayaUmans as kedlayaUmansComposition } from './composition/kedlaya-umans.js';
import { naive as naiveComposition } from './composition/naive.js';
import type { EvaluationAlgorithm } from './evaluation/algorithm.js';
import { AMORTIZED_ALGORITHMS } from './evaluation/amortized/algorithms.js';
import { auto } from './evaluation/auto.js';
import { brentKung } from './evaluation/brent-kung.js';
import { KEDLAYA_UMANS_ALGORITHMS } from './evaluation/kedlaya-umans/algorithms.js';
import { naive } from './evaluation/naive.js';
import { nzDeterministic, nzProbabilistic } from './evaluation/nusken-ziegler/variants.js';
import { remainderTree } from './evaluation/remainder-tree.js';
import { PANORAMIC_ALGORITHMS, type PanoramicAlgorithm } from './panoramic/algorithms.js';

export interface Registry {
  readonly evaluation: readonly EvaluationAlgorithm[];
  readonly composition: readonly CompositionAlgorithm[];
  readonly panoramic: readonly PanoramicAlgorithm[];
}

export const REGISTRY: Registry = {
  evaluation: [
    naive,
    brentKung,
    remainderTree,
    nzDeterministic,
    nzProbabilistic,
    ...AMORTIZED_ALGORITHMS,
    ...KEDLAYA_UMANS_ALGORITHMS,
    auto,
  ],
  composition: [naiveComposition, brentKungComposition, kedlayaUmansComposition, autoComposition],
  panoramic: PANORAMIC_ALGORITHMS,
};

export const ALGORITHMS: readonly Algorithm[] = Object.values(REGISTRY).flat();

export function findAlgorithm(problem: string, name: string): Algorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.problem === problem && algorithm.name === name);
}
