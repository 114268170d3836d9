// The registry, as plain data.
import { acceptedValues } from '../../algorithms/parameters.js';
import { knownAlgorithms } from '../plugins/catalogue.js';

export interface AlgorithmEntry {
  readonly problem: 'evaluation' | 'composition' | 'panoramic';
  readonly name: string;
  readonly summary: string;
  /** Its place in the literature. */
  readonly source: string;
  readonly needs: string;
  readonly parameters: readonly Readonly<
    Record<'key' | 'default' | 'values' | 'description', string>
  >[];
}

/**
 * What `multipoint list --json` prints.
 * @example algorithms().find(({ name }) => name === 'directed')?.problem // 'panoramic'
 */
export function algorithms(): AlgorithmEntry[] {
  return knownAlgorithms().map(({ problem, name, summary, source, needs, parameters }) => ({
    ...{ problem, name, summary, source, needs },
    parameters: parameters.map((parameter) => ({
      key: parameter.key,
      default: parameter.default,
      values: acceptedValues(parameter),
      description: parameter.description,
    })),
  }));
}
