import { acceptedValues } from '../../algorithms/parameters.js';
import { knownAlgorithms } from '../plugins/catalogue.js';
import { alignColumns } from '../text/columns.js';

export function list({ json }: { json?: boolean }): void {
  const entries = knownAlgorithms().map(
    ({ problem, name, summary, source, needs, parameters }) => ({
      problem,
      name,
      summary,
      source,
      needs,
      parameters: parameters.map((parameter) => ({
        key: parameter.key,
        default: parameter.default,
        values: acceptedValues(parameter),
        description: parameter.description,
      })),
    }),
  );
  if (json) return console.log(JSON.stringify(entries, null, 2));

  const algorithms = entries.flatMap(({ problem, name, summary, source, needs, parameters }) => [
    [name, `${problem}: ${summary}`],
    ['', `source: ${source}`],
    ['', `needs: ${needs}`],
    [
      '',
      `defaults: ${parameters.map((p) => `${p.key}=${p.default}`).join(' ') || 'no parameters'}`,
    ],
  ]);
  const keys = new Map(
    entries
      .flatMap((entry) => entry.parameters)
      .map((p) => [p.key, [p.key, `${p.description} (${p.values})`]]),
  );
  console.log(
    `${alignColumns(algorithms)}\n\nParameters, for --set key=value or -a NAME:key=value\n${alignColumns([...keys.values()])}`,
  );
}
