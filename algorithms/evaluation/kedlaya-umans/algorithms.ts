import type { EvaluationAlgorithm } from '../algorithm.js';
import { kedlayaUmans } from './dispatch.js';
import { kuSmallCharacteristic } from './small-characteristic.js';
import { kuExhaustive, kuExtension, kuMultimodular } from './table-methods.js';

export const KEDLAYA_UMANS_ALGORITHMS: readonly EvaluationAlgorithm[] = [
  kuExhaustive,
  kuMultimodular,
  kuExtension,
  kuSmallCharacteristic,
  kedlayaUmans,
];
