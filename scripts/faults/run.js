// Plants each fault, one at a time, in a scratch copy, and asks whether the known answers and one fixed
// command of the fuzzer find it.   npm run faults -- [--no-vectors] [--seed S] [NUMBER | TEXT …]
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FAULTS, withFault } from './faults.js';
import { Scratch } from './scratch.js';

/** From the start of the command to its end. On a busy machine its processor time stands in. */
const LIMIT_SECONDS = 60;
const PATIENCE_SECONDS = 600;
const VECTOR_SECONDS = 120;
const LEAST_SUBTLE = 15;

const { values: flags, positionals: wanted } = parseArgs({
  options: { 'no-vectors': { type: 'boolean' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const FUZZ = `fuzz --seed ${flags.seed} --runs 1000 --bail --timeout 15 --shrink-seconds 0 --json`;

const faults = FAULTS.filter(
  ({ number, file }) =>
    wanted.length === 0 ||
    wanted.some((text) => text === number || (/\D/.test(text) && file.includes(text))),
);
// A fault whose line has changed stops the run before it has taken any time.
for (const fault of faults) withFault(fault);

const scratch = new Scratch();
process.on('exit', () => scratch.remove());
const node = (words, seconds) =>
  spawnSync(process.execPath, words, {
    cwd: scratch.folder,
    encoding: 'utf8',
    timeout: seconds * 1000,
  });

/** What vectors.js prints, or nothing if an answer is wrong. */
function vectors(checks = []) {
  const { status, stdout } = node(
    [resolve('scripts/faults/vectors.js'), resolve('harness/fixtures'), ...checks],
    VECTOR_SECONDS * (checks.length > 0 ? 1 : 5),
  );
  return status === 0 ? JSON.parse(stdout) : undefined;
}

/** A check that runs no code of the file is not repeated. One that now refuses a vector has not passed it. */
function passesVectors({ file }) {
  const module = file.replace(/\.ts$/, '.js');
  const checks = Object.keys(answers).filter(
    (name) => file.includes('/assembly/') || answers[name].modules.includes(module),
  );
  const found = checks.length === 0 ? {} : vectors(checks);
  return checks.every((name) => found?.[name].answers >= answers[name].answers);
}

/** The processor time of all the processes that this one has waited for, where Linux reports it. */
function childSeconds() {
  if (!existsSync('/proc/self/stat')) return NaN;
  const [user, system] = readFileSync('/proc/self/stat', 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(13);
  return (Number(user) + Number(system)) / 100;
}

function fuzz() {
  const [start, before] = [performance.now(), childSeconds()];
  const { stdout, stderr } = node(
    [join('dist', 'harness', 'cli', 'main.js'), ...FUZZ.split(' ')],
    PATIENCE_SECONDS,
  );
  if (stdout === '') throw new Error(`the fuzzer failed: ${stderr}`);
  const { cases, findings } = JSON.parse(stdout);
  const [clock, processor] = [(performance.now() - start) / 1000, childSeconds() - before];
  return {
    clock,
    processor,
    seconds: Math.min(clock, processor || clock),
    cases,
    finding: findings[0],
  };
}

// Without a fault nothing may be found, or else every fault would seem to be.
const answers = flags['no-vectors'] ? undefined : vectors();
if (!flags['no-vectors'] && answers === undefined)
  throw new Error('the vectors fail with no fault');
const clean = wanted.length === 0 ? fuzz() : undefined;
if (clean?.finding) throw new Error(`${clean.finding.algorithm} fails with no fault`);
console.log(
  `multipoint ${FUZZ}${clean ? `\nwith no fault: nothing in ${clean.cases} cases` : ''}\n`,
);

const results = [];
for (const fault of faults) {
  const result = await scratch.planted(fault, () => ({
    isSubtle: answers !== undefined && passesVectors(fault),
    ...fuzz(),
  }));
  const { isSubtle, seconds, clock, processor, cases, finding } = result;
  results.push({ ...result, isFound: finding !== undefined && seconds <= LIMIT_SECONDS });
  console.log(
    `${fault.number.padStart(2)}. ${fault.file.replace('algorithms/', '')}: ${fault.what}\n    ` +
      (answers === undefined ? '' : `${isSubtle ? 'passes' : 'fails'} the vectors; `) +
      (finding
        ? `found in ${clock.toFixed(1)} s (${processor.toFixed(1)} s of processor time), on case ${cases}: ${finding.kind} in ${finding.algorithm}`
        : `SURVIVED ${cases} cases`),
  );
}

const found = results.filter(({ isFound }) => isFound);
const subtle = results.filter(({ isSubtle }) => isSubtle).length;
console.log(
  `\n${found.length} of ${results.length} faults found within ${LIMIT_SECONDS} s, the slowest in ` +
    `${Math.max(0, ...found.map(({ seconds }) => seconds)).toFixed(1)} s${answers === undefined ? '' : `; ${subtle} pass the vectors`}`,
);
const isTooEasy = wanted.length === 0 && answers !== undefined && subtle < LEAST_SUBTLE;
process.exitCode = found.length < results.length || isTooEasy ? 1 : 0;
