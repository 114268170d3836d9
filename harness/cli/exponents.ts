import { EXPONENTS_LEGEND, exponentsOf, exponentsTable } from '../analysis/exponents.js';
import { comparableTotals } from '../analysis/groups.js';
import { readStored } from '../results/stored.js';
import { alignColumns } from '../text/columns.js';

export async function printExponents(paths: readonly string[], asJson: boolean): Promise<void> {
  const settings = (await readStored(paths)).flatMap(({ name: file, rows }) =>
    (['measured', 'model'] as const).flatMap((source) =>
      [...comparableTotals(rows, source)].map(([setting, totals]) => ({
        file,
        source,
        setting,
        exponents: exponentsOf(totals),
      })),
    ),
  );
  if (asJson) return console.log(JSON.stringify(settings, null, 2));
  for (const { file, setting, exponents } of settings) {
    const table =
      exponents.length > 0
        ? alignColumns(exponentsTable(exponents))
        : 'An exponent needs two degrees or more, at one θ.';
    console.log(`${file}: ${setting}\n${table}\n`);
  }
  console.log(settings.length > 0 ? EXPONENTS_LEGEND : 'No cell has figures.');
}
