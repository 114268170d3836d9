// The whole of the public library. Every name here is kept in all later versions.
export type { FieldOperations } from '../../algorithms/arithmetic/rings/scalar-ring.js';
export { NotApplicableError, NotInvertibleError } from '../../algorithms/errors.js';
export { InputError } from '../errors.js';
export type {
  CompositionPlugin,
  EvaluationPlugin,
  EvaluationSizes,
  Nested,
  PanoramicPlugin,
  Plugin,
  PluginBranch,
  PluginContext,
  PluginParameter,
  PluginProgram,
  PluginRing,
  PluginTerm,
} from '../plugins/contract.js';
export {
  type Condition,
  type QuasiReduction,
  type Weight,
  isPopovBasis,
  isReduced,
  quasiReduce,
  simplestElement,
  vanishesOn,
} from './bases.js';
export {
  type Degrees,
  type ParallelOptions,
  type Prepared,
  evaluate,
  evaluateInParallel,
  prepare,
} from './evaluation.js';
export type { Options } from './options.js';
export { compose, extendedGcd, multiply } from './polynomials.js';
export {
  type Element,
  type Field,
  type OwnField,
  type Ring,
  type Value,
  defineField,
  elementOfLargeOrder,
  ring,
} from './rings.js';
export type { Points, Term, Terms } from './terms.js';
export { printPolynomial, readPoints, readPolynomial } from './text.js';
export { type AlgorithmEntry, algorithms } from './algorithms.js';
export { sweep } from './studies.js';
export type { Row } from '../results/row.js';
export type { Experiment, ExperimentGrid } from '../sweep/experiment.js';
export type { SweepOptions, SweepResult } from '../sweep/sweep.js';
export type { FuzzSummary } from '../fuzz/summary.js';
export { type FuzzOptions, fuzz } from './fuzzing.js';
export { type Branch, type FieldProgram, type PanoramicOptions, panoramic } from './panoramic.js';
