// Algorithms with their parameters, as the user writes them: NAME:key=value:key=value.
import type { Algorithm, ProblemName, Variant } from '../../algorithms/algorithm.js';
import {
  type Parameter,
  type Settings,
  acceptedValues,
  accepts,
  resolveSettings,
} from '../../algorithms/parameters.js';
import type { Registry } from '../../algorithms/registry.js';
import { InputError, quote, suggestion } from '../errors.js';
import { knownAlgorithms } from '../plugins/catalogue.js';
import type { UserComposition } from '../plugins/composition.js';
import type { UserPanoramic } from '../plugins/panoramic.js';

interface Known {
  readonly evaluation: Registry['evaluation'][number];
  readonly composition: Registry['composition'][number] | UserComposition;
  readonly panoramic: Registry['panoramic'][number] | UserPanoramic;
}

export type VariantFor<P extends ProblemName> = Required<Variant<Known[P]>>;

function readSettings(
  pairs: readonly string[],
  parameters: readonly Parameter[],
  place: string,
): Settings {
  const entries = pairs.map((pair) => {
    const [key, value] = pair.split(/=(.*)/s).map((part) => part.trim());
    const named = parameters.filter((candidate) => candidate.key === key);
    const parameter = named.find((candidate) => accepts(candidate, value)) ?? named.at(0);
    if (value === undefined)
      throw new InputError(`${place}: expected key=value, but found ${quote(pair)}`);
    if (parameter === undefined) {
      const keys = [...new Set(parameters.map((known) => known.key))];
      throw new InputError(
        `${place}: there is no parameter ${quote(key)}; ${suggestion(key, keys)}`,
      );
    }
    if (!accepts(parameter, value)) {
      throw new InputError(
        `${place}: ${key} must be ${acceptedValues(parameter)}, not ${quote(value)}`,
      );
    }
    return [key, parameter.words.includes(value) ? value : String(Number(value))];
  });
  return Object.fromEntries(entries) as Settings;
}

/** The settings of `--set`, which go to every algorithm that has them. */
export function readSharedSettings(pairs: readonly string[]): Settings {
  return readSettings(
    pairs,
    knownAlgorithms().flatMap((algorithm) => algorithm.parameters),
    '--set',
  );
}

/** The algorithm, with only the parameters that are set. Its own settings override the shared ones. */
export function readChoice<P extends ProblemName>(
  problem: P,
  text: string,
  shared: Settings = {},
): VariantFor<P> {
  const [name, ...pairs] = text.trim().split(':');
  const algorithm = findKnown(problem, name);
  if (algorithm === undefined) {
    const names = knownAlgorithms(problem).map((known) => known.name);
    throw new InputError(
      `there is no algorithm ${quote(name)} for ${problem}; ${suggestion(name, names)}`,
    );
  }
  const { parameters } = algorithm;
  const own = readSettings(pairs.filter(Boolean), parameters, `-a ${name}`);
  // A plug-in may take other values for a key than the algorithm that `--set` was meant for.
  const inherited = parameters
    .filter(({ key }) => Object.hasOwn(shared, key) && !Object.hasOwn(own, key))
    .map(({ key }) => `${key}=${shared[key]}`);
  const settings = { ...readSettings(inherited, parameters, `--set, for ${name}`), ...own };
  return { algorithm, settings } as VariantFor<P>;
}

/** The variant has a value for every parameter. */
export function readVariant<P extends ProblemName>(
  problem: P,
  text: string,
  shared: Settings = {},
): VariantFor<P> {
  const choice = readChoice(problem, text, shared);
  return { ...choice, settings: resolveSettings(choice.algorithm.parameters, choice.settings) };
}

function findKnown(problem: string, name: string): Algorithm | undefined {
  return knownAlgorithms().find((known) => known.problem === problem && known.name === name);
}

/** The variant that a cell or a row names. */
export function variantOf<P extends ProblemName>(
  problem: P,
  { algorithm, parameters }: Record<'algorithm' | 'parameters', string>,
): VariantFor<P> {
  return readVariant(problem, `${algorithm}:${parameters}`);
}

export function printSettings(settings: Readonly<Record<string, string | number>>): string {
  return Object.entries(settings)
    .map(([key, value]) => `${key}=${value}`)
    .join(':');
}

/** The name, with the parameters that are not at their defaults. It reads back as the same variant. */
export function variantLabel({
  problem,
  algorithm: name,
  parameters,
}: Record<'problem' | 'algorithm' | 'parameters', string>): string {
  const pairs = parameters.split(':').filter(Boolean);
  const cutoffs: Settings = pairs.includes('cutoffs=off') ? { cutoffs: 'off' } : {};
  const defaults = printSettings(
    resolveSettings(findKnown(problem, name)?.parameters ?? [], cutoffs),
  ).split(':');
  return [name, ...pairs.filter((pair) => pair === 'cutoffs=off' || !defaults.includes(pair))].join(
    ':',
  );
}
