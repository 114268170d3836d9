// Runs a sample of the published cells again, and compares their counts in every phase and step.
// The sample has, for each study, source and variant, the largest cell that is cheap.
import { join } from 'node:path';
import { RESULTS, publishedNames } from '../../dist/experiments/published/published.js';
import { groupBy } from '../../dist/harness/analysis/groups.js';
import { highest, resultsOf } from '../../dist/harness/analysis/series.js';
import { describeCell, keyOf } from '../../dist/harness/results/cells.js';
import { readStored } from '../../dist/harness/results/stored.js';
import { sweep } from '../../dist/harness/sweep/run-experiment.js';

const MOST_OPERATIONS = 2e8;
const COUNTS = ['add', 'mul', 'inv', 'zero_tests', 'ops', 'bit_cost', 'soft_ops'];

function sampleOf(file) {
  const cheap = resultsOf(file).filter(
    ({ source, ops }) => source === 'model' || ops <= MOST_OPERATIONS,
  );
  const kinds = groupBy(cheap, ({ source, problem, label }) => `${source} ${problem} ${label}`);
  // A model takes longer at a larger size too.
  return [...kinds.values()].map((own) =>
    highest(own, ({ source, ops }) => (source === 'model' ? -ops : ops)),
  );
}

function gridOf({ problem, label, ring, family, support, n, d, points, theta, seed, source }) {
  const isRound =
    theta !== undefined && Math.round(d ** (n * theta)) === points && Number.isInteger(20 * theta);
  const shape =
    problem === 'evaluation' ? { support, n, ...(isRound ? { theta } : { points }) } : {};
  return {
    problem,
    algorithms: label,
    ring,
    family,
    d,
    seed,
    ...shape,
    measure: source === 'model' ? 'model' : 'count',
  };
}

/** A model sums fractions, whose last digits may depend on the machine. */
function agree(published, found, source) {
  return published === found || (source === 'model' && Math.abs(published / found - 1) < 1e-9);
}

const files = await readStored(publishedNames().map((name) => join(RESULTS, `${name}.csv`)));
const sample = files.flatMap(sampleOf);
const { rows } = await sweep({ grids: sample.map(gridOf), timeout: 600 });
const again = new Map(rows.map((row) => [`${keyOf(row, row.source)} ${row.phase}`, row]));

const faults = sample.flatMap((cell) =>
  [...cell.parts.values()]
    .flatMap((row) => {
      const found = again.get(`${keyOf(row, row.source)} ${row.phase}`);
      return COUNTS.filter((count) => !agree(row[count], found?.[count], row.source)).map(
        (count) =>
          `${cell.file.name}: ${describeCell(row, row.source)}: ${row.phase} has ${count} = ${row[count]}, and now ${found?.[count]}`,
      );
    })
    .slice(0, 1),
);
for (const fault of faults) console.error(fault);
console.log(
  `${sample.length - faults.length} of ${sample.length} published cells gave the same counts`,
);
process.exitCode = faults.length === 0 && sample.length > 0 ? 0 : 1;
