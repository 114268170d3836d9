// What an experiment file exports. Its fields are the flags of `sweep`.

type OneOrMore<T> = T | readonly T[];

/** A number, or text such as `'2^20'`, `'8..160'` (every integer) or `'16..2^20x2'` (doubling). */
export type Sizes = OneOrMore<number | string>;

/** Every combination of these is a cell. */
export interface ExperimentGrid {
  /** By default `evaluation`. The others have no `n`, `theta`, `points` or `support`. */
  readonly problem?: 'evaluation' | 'composition' | 'panoramic';
  /** Each is NAME or NAME:key=value. */
  readonly algorithms?: OneOrMore<string>;
  /** Parameters, for every algorithm that has them. */
  readonly set?: Readonly<Record<string, string | number>>;
  readonly ring?: OneOrMore<string>;
  readonly family?: OneOrMore<string>;
  /** `total`, `box`, or a box with a degree for each variable, such as `box:d:2d:4`. */
  readonly support?: OneOrMore<string>;
  readonly n?: Sizes;
  readonly d?: Sizes;
  /** N = round(d^(nθ)). */
  readonly theta?: OneOrMore<number>;
  /** N itself, in place of `theta`. */
  readonly points?: Sizes;
  readonly seed?: OneOrMore<number>;
  readonly measure?: OneOrMore<'count' | 'time' | 'model'>;
}

/**
 * @example
 * export default {
 *   algorithms: ['naive', 'nz-probabilistic'],
 *   theta: 1,
 *   grids: [{ d: [32, 64] }, { d: '32..2^20x2', measure: 'model' }],
 * } satisfies Experiment;
 */
export interface Experiment extends ExperimentGrid {
  readonly title?: string;
  /** Each takes from the experiment the fields that it lacks. Without them, the experiment is one grid. */
  readonly grids?: readonly ExperimentGrid[];
  /** The limits of a cell, in seconds and in MB. */
  readonly timeout?: number;
  readonly memory?: number;
  /** As `--plugin`; in a file, the paths start from its folder. */
  readonly plugin?: OneOrMore<string>;
  /** As `--external`. */
  readonly external?: OneOrMore<string>;
  /** A file without it has format 1. */
  readonly format_version?: 1;
}
