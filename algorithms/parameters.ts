import { DEFAULT_LEAF, DEFAULT_STRASSEN_LEAF } from './arithmetic/context.js';

/** Values by key, as the user writes them. */
export type Settings = Readonly<Record<string, string>>;

export interface Parameter {
  readonly key: string;
  readonly description: string;
  readonly default: string;
  /** The default under `cutoffs=off`, if it differs. */
  readonly withoutCutoffs?: string;
  /** The words that it accepts. */
  readonly words: readonly string[];
  /** The least integer that it accepts, if it accepts any. */
  readonly least?: number;
}

export function toggle(key: string, isOn: boolean, description: string): Parameter {
  return { key, description, default: isOn ? 'on' : 'off', words: ['on', 'off'] };
}

const CUTOFFS: Parameter = toggle('cutoffs', true, 'off takes every fast product down to size 1');

export const LEAF: Parameter = {
  key: 'leaf',
  description: 'a polynomial product is schoolbook if a factor has at most this many coefficients',
  default: String(DEFAULT_LEAF),
  withoutCutoffs: '0',
  words: [],
  least: 0,
};

const STRASSEN: readonly Parameter[] = [
  toggle('strassen', false, "multiply matrices by Strassen's method"),
  {
    key: 'strassen-leaf',
    description: 'with strassen=on, a matrix product is classical if a dimension is at most this',
    default: String(DEFAULT_STRASSEN_LEAF),
    withoutCutoffs: '1',
    words: [],
    least: 1,
  },
];

export const POLYNOMIAL_PARAMETERS: readonly Parameter[] = [CUTOFFS, LEAF];
export const MATRIX_PARAMETERS: readonly Parameter[] = [CUTOFFS, ...STRASSEN];
export const ARITHMETIC_PARAMETERS: readonly Parameter[] = [CUTOFFS, LEAF, ...STRASSEN];

export function accepts({ words, least }: Parameter, value: string): boolean {
  if (words.includes(value)) return true;
  return least !== undefined && /^\d{1,15}$/.test(value) && Number(value) >= least;
}

export function acceptedValues({ words, least }: Parameter): string {
  return [...words, ...(least === undefined ? [] : [`an integer ≥ ${least}`])].join(' or ');
}

/** A value for every parameter. Settings of other keys are left out. */
export function resolveSettings(parameters: readonly Parameter[], given: Settings): Settings {
  const settings: Record<string, string> = {};
  for (const parameter of parameters) {
    const { key, withoutCutoffs } = parameter;
    const value =
      given[key] ?? (given.cutoffs === 'off' ? withoutCutoffs : undefined) ?? parameter.default;
    if (value !== parameter.default && !accepts(parameter, value))
      throw new RangeError(`${key} must be ${acceptedValues(parameter)}, not "${value}"`);
    settings[key] = value;
  }
  return settings;
}
