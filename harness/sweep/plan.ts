// From an experiment, and the flags that override it, to a study.
import type { Settings } from '../../algorithms/parameters.js';
import { InputError, quote } from '../errors.js';
import { MOST_VARIABLES, variablesOf } from '../instances/instance.js';
import { DEFAULT_LIMITS } from '../measure/cell.js';
import { loadUserAlgorithms } from '../plugins/load.js';
import { PROBLEMS } from '../problems/problems.js';
import { DEFAULT_RING, readRing } from '../text/ring.js';
import { printSettings, readSharedSettings } from '../text/variants.js';
import { readTunedVariant } from '../tuning/use.js';
import type { Experiment, ExperimentGrid } from './experiment.js';
import { readSizes } from './sizes.js';
import type { Grid, Study } from './study.js';

type Field = keyof ExperimentGrid;

/** Fields, with the way to name one in a message. */
interface Layer {
  readonly fields: ExperimentGrid;
  place(field: Field): string;
}

export interface Planning {
  /** Of the experiment, for messages. */
  readonly name?: string;
  /** They override the experiment and all its grids. */
  readonly flags?: Experiment;
  readonly note?: (message: string) => void;
  /** Those of `multipoint tune`, if the user asks for them. They become part of each variant. */
  readonly thresholds?: Settings;
}

function listOf<T>(values: T | readonly T[] | undefined): T[] {
  return values === undefined ? [] : ([values].flat() as T[]);
}

/** Loads the user's algorithms, and checks every name. */
export async function planStudy(
  experiment: Experiment,
  { name = 'the experiment', flags = {}, note = () => {}, thresholds = {} }: Planning = {},
): Promise<Study> {
  const both = (field: 'plugin' | 'external'): string[] => [
    ...listOf(experiment[field]),
    ...listOf(flags[field]),
  ];
  const users = { plugin: both('plugin'), external: both('external') };
  await loadUserAlgorithms(users);
  const said = new Set<string>();
  const noteOnce = (message: string): void =>
    void (said.has(message) || (said.add(message), note(message)));
  const layerOf = (fields: ExperimentGrid, path: string): Layer => ({
    fields,
    place: (field) => `${name}, field ${path}${field}`,
  });
  const flagged: Layer = {
    fields: flags,
    place: (field) => (field === 'algorithms' ? '-a' : `--${field}`),
  };
  return {
    title: experiment.title,
    grids: (experiment.grids ?? [{}]).map((grid, at) =>
      planGrid(
        [flagged, layerOf(grid, `grids[${at}].`), layerOf(experiment, '')],
        thresholds,
        noteOnce,
      ),
    ),
    limits: {
      timeoutSeconds: flags.timeout ?? experiment.timeout ?? DEFAULT_LIMITS.timeoutSeconds,
      memoryMb: flags.memory ?? experiment.memory ?? DEFAULT_LIMITS.memoryMb,
    },
    users,
  };
}

/** A field comes from the first layer that has it. The first is that of the flags. */
function planGrid(
  layers: readonly Layer[],
  thresholds: Settings,
  note: (message: string) => void,
): Grid {
  const layerWith = (...fields: Field[]): Layer | undefined =>
    layers.find((layer) => fields.some((field) => layer.fields[field] !== undefined));
  const valuesOf = <F extends Field>(field: F): Item<F>[] | undefined => {
    const layer = layerWith(field);
    return layer && (listOf<unknown>(layer.fields[field]) as Item<F>[]);
  };
  const each = <F extends Field, T>(
    field: F,
    defaults: Item<F>[],
    read: (value: Item<F>) => T | T[],
  ): T[] => within(layerWith(field), field, () => (valuesOf(field) ?? defaults).flatMap(read));
  const sizes = (
    field: 'n' | 'd' | 'points',
    defaults: number[],
    least: number,
    most?: number,
  ): number[] => [
    ...new Set(each(field, defaults, (size) => readSizes(String(size), least, most))),
  ];

  const [problem] = valuesOf('problem') ?? ['evaluation'];
  const known = PROBLEMS[problem].families;
  const settings = Object.assign(
    {},
    ...layers
      .toReversed()
      .map((layer) =>
        within(layer, 'set', () =>
          readSharedSettings(Object.entries(layer.fields.set ?? {}).map((pair) => pair.join('='))),
        ),
      ),
  );
  const common = {
    problem,
    variants: each('algorithms', [problem === 'panoramic' ? 'directed' : 'auto'], (text) => {
      const variant = readTunedVariant(problem, text, settings, thresholds);
      return { algorithm: variant.algorithm.name, parameters: printSettings(variant.settings) };
    }),
    rings: each('ring', [DEFAULT_RING], (text) => readRing(text, { onNote: note }).name),
    families: each('family', [known[0]], (family) => {
      if (known.includes(family)) return family;
      throw new InputError(
        `there is no family ${quote(family)}; the families of ${problem} are ${known.join(', ')}`,
      );
    }),
    d: sizes('d', [16, 32], 1),
    seeds: valuesOf('seed') ?? [1],
    measure: valuesOf('measure') ?? ['count' as const, 'time' as const],
  };
  if (problem !== 'evaluation') {
    for (const field of ['n', 'theta', 'points', 'support'] as const) {
      const layer = layerWith(field);
      if (layer && layer !== layers.at(-1))
        note(`${layer.place(field)} is ignored: the only size of ${problem} is d`);
    }
    return { ...common, shapes: [{ support: 'total', n: 1 }] };
  }
  const variables = sizes('n', [2], 1, MOST_VARIABLES);
  const shapes = each('support', ['total'], (support) => {
    const own = variablesOf(support);
    if (own !== undefined && layerWith('n') && !variables.includes(own))
      throw new InputError(
        `${quote(support)} has ${own} variables, but n is ${variables.join(' or ')}`,
      );
    return (own === undefined ? variables : [own]).map((n) => ({ support, n }));
  });
  return layerWith('theta', 'points')?.fields.points === undefined
    ? { ...common, shapes, theta: valuesOf('theta') ?? [0.5, 1] }
    : { ...common, shapes, points: sizes('points', [], 0) };
}

type Item<F extends Field> = Exclude<ExperimentGrid[F], readonly unknown[] | undefined>;

/** Puts the place of the field before a refusal, in place of the flag that a reader may have named. */
function within<T>(layer: Layer | undefined, field: Field, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || layer === undefined) throw error;
    const place = layer.place(field);
    if (place.startsWith('-') && /^-|^there is no algorithm/.test(error.message)) throw error;
    throw new InputError(`${place}: ${error.message.replace(/^(--\w+(: |, )?|-a) ?/, '')}`);
  }
}
