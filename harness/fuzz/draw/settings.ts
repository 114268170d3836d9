// Values for an algorithm's parameters, from what the parameters say of themselves.
import fc from 'fast-check';
import { type Parameter, type Settings, accepts } from '../../../algorithms/parameters.js';
import { weighted } from './sample.js';

function valuesOf(parameter: Parameter): fc.Arbitrary<string> {
  const { words, least } = parameter;
  const usual = Number(parameter.default);
  const numbers =
    least === undefined
      ? []
      : [...[0, 0, 1, 1, 2, 3, 4, 7].map((step) => least + step), usual - 1, usual + 1, 20 * usual];
  const values = [...words, ...numbers.map(String)].filter((value) => accepts(parameter, value));
  return fc.constantFrom(parameter.default, ...values);
}

/** Each key that is left out has its default, which may follow `cutoffs`. */
export function settingsFor(parameters: readonly Parameter[]): fc.Arbitrary<Settings> {
  const entries = parameters.map((parameter) => {
    const isChoice = parameter.least === undefined;
    const values = isChoice ? fc.constantFrom(...parameter.words) : valuesOf(parameter);
    const entry = values.map((value): [string, string][] => [[parameter.key, value]]);
    return isChoice ? entry : fc.oneof(entry, fc.constant([]));
  });
  return weighted<Settings>(
    [1, fc.constant({})],
    [3, fc.tuple(...entries).map((drawn) => Object.fromEntries(drawn.flat()))],
  );
}
