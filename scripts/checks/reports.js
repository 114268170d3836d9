// Checks that reports/ is what `npm run reports` makes of results/, and that results/ has one finished
// file for each published study. Machines differ in the last digit of a logarithm and in how they
// compress, so fractions are compared to six digits, and a PNG or a PDF is judged by the SVG it is made from.
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  REPORTS,
  RESULTS,
  publishedNames,
  rebuildReport,
  studyNamed,
} from '../../dist/experiments/published/published.js';
import { keyOf } from '../../dist/harness/results/cells.js';
import { readStored } from '../../dist/harness/results/stored.js';
import { tasksOf } from '../../dist/harness/sweep/study.js';

const MOST_MEGABYTES = 15;
const NUMBER = /(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());

function areAlike(...paths) {
  const [a, b] = paths.map((path) => readFileSync(path, 'utf8').split(NUMBER));
  const isNear = (x, y) =>
    !(Number.isSafeInteger(x) && Number.isSafeInteger(y)) &&
    Math.abs(x - y) <= 2e-6 * Math.max(1e-3, Math.abs(x));
  return (
    a.length === b.length &&
    a.every((part, at) => part === b[at] || (at % 2 === 1 && isNear(Number(part), Number(b[at]))))
  );
}

async function staleFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-reports-'));
  try {
    await rebuildReport([RESULTS], folder);
    const [made, kept] = [folder, REPORTS].map((path) => new Set(filesIn(path)));
    return [...new Set([...made, ...kept])].filter(
      (name) =>
        made.has(name) !== kept.has(name) ||
        !(/\.(png|pdf)$/.test(name) || areAlike(join(folder, name), join(REPORTS, name))),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function strayResults() {
  const stems = filesIn(RESULTS).flatMap((name) => /^(.*)\.csv$/.exec(name)?.[1] ?? []);
  const names = publishedNames();
  const faults = stems
    .filter((stem) => !names.includes(stem))
    .map((stem) => `results/${stem}.csv has no experiment`);
  for (const name of names) {
    const [stored] = stems.includes(name) ? await readStored([join(RESULTS, `${name}.csv`)]) : [];
    const declared = tasksOf((await studyNamed(name)).grids).map(({ cell, source }) =>
      keyOf(cell, source),
    );
    const found = stored?.rows.map((row) => keyOf(row, row.source));
    if (!stored?.metadata?.finished || !isDeepStrictEqual(new Set(declared), new Set(found)))
      faults.push(
        `results/${name}.csv lacks the cells of its experiment, or has others: npm run reproduce -- ${name}`,
      );
  }
  return faults;
}

const bytes = [RESULTS, REPORTS].flatMap((folder) =>
  filesIn(folder).map((name) => statSync(join(folder, name)).size),
);
const megabytes = bytes.reduce((a, b) => a + b) / 1e6;
console.log(`results/ and reports/ have ${bytes.length} files, of ${megabytes.toFixed(1)} MB`);
const faults = [
  ...(await strayResults()),
  ...(await staleFiles()).map((name) => `reports/${name} is not current: npm run reports`),
  ...(megabytes > MOST_MEGABYTES ? [`they may take ${MOST_MEGABYTES} MB at most`] : []),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
