// `--external NAME=PROGRAM`: an evaluation algorithm in any language, started once for each polynomial.
// The step `program` runs from its start to its exit, and `convert` writes and reads its text.
import { spawnSync } from 'node:child_process';
import { constants } from 'node:buffer';
import {
  accessSync,
  constants as modes,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { split } from 'shlex';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError } from '../../algorithms/errors.js';
import type { EvaluationAlgorithm } from '../../algorithms/evaluation/algorithm.js';
import { InputError, counted, quote } from '../errors.js';
import { decodeSource } from '../text/decode.js';
import { Parser } from '../text/expression.js';
import { printColumns, printPolynomial } from '../text/print.js';
import { freeVariables } from '../text/univariate.js';
import type { UserAlgorithm } from './catalogue.js';
import { firstLine } from './user-module.js';

const NOT_APPLICABLE: number = 2;
const LONGEST_MESSAGE: number = 200;

export function externalAlgorithm(text: string): EvaluationAlgorithm & UserAlgorithm {
  const [name, command = ''] = text.split(/=(.*)/s);
  const words = wordsOf(command, `--external ${quote(text)}`);
  return {
    problem: 'evaluation',
    name,
    summary: 'your external program',
    source: command,
    needs: 'what the program says; it has no operation counts',
    parameters: [],
    curve: () => undefined,
    origin: 'external',
    counted: false,
    applies: () => true,
    plan: ({ ring, points: count }, _settings, run) => ({
      batch: Math.max(1, count),
      unit: 1,
      prepare: (points) => (out, polynomial) => {
        const folder = mkdtempSync(join(tmpdir(), 'multipoint-external-'));
        const files = ['polynomial.txt', 'points.csv'].map((file) => join(folder, file));
        try {
          run.part('convert', () => {
            const names = freeVariables(ring, points.rows);
            writeFileSync(files[0], printPolynomial(ring, polynomial, names));
            writeFileSync(files[1], `${names.join(',')}\n${printColumns(ring, points)}`);
          });
          const output = run.part('program', () => outputOf(name, [...words, ring.name, ...files]));
          run.part('convert', () => {
            const values = readValues(name, ring, output, out.columns);
            out.assign((_, at) => values[at]);
          });
        } finally {
          rmSync(folder, { recursive: true, force: true });
        }
      },
    }),
  };
}

function wordsOf(command: string, place: string): string[] {
  let words: string[];
  try {
    words = split(command);
  } catch {
    throw new InputError(`${place}: the program ends inside a quote, or after a backslash`);
  }
  const [program] = words;
  if (!program) throw new InputError(`${place}: expected NAME=PROGRAM, such as mine=./a.out`);
  const folders = program.includes('/') ? [''] : (process.env.PATH ?? '').split(delimiter);
  // Windows adds its own endings to the name.
  if (process.platform === 'win32' || folders.some((folder) => canRun(join(folder, program))))
    return words;
  const advice = canRun(program)
    ? `write ./${program}`
    : 'no shell is involved, so give a path or a name on PATH';
  throw new InputError(`${place}: there is no executable file ${quote(program)}; ${advice}`);
}

function canRun(path: string): boolean {
  try {
    accessSync(path, modes.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function outputOf(name: string, [program, ...words]: readonly string[]): Buffer {
  const { error, status, signal, stdout, stderr } = spawnSync(program, words, {
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: constants.MAX_STRING_LENGTH,
  });
  if (error) throw new Error(`${name} could not be run: ${error.message}`);
  if (status === 0) return stdout;
  const lines = stripVTControlCharacters(String(stderr)).trim().split('\n');
  const said = lines[lines.length - 1].replace(/\p{C}/gu, ' ').trim().slice(0, LONGEST_MESSAGE);
  if (status === NOT_APPLICABLE)
    throw new NotApplicableError(said || `its program exits ${NOT_APPLICABLE} on this case`);
  throw new Error(`${name} ended with ${signal ?? `status ${status}`}${said && `: ${said}`}`);
}

function readValues<E>(name: string, ring: Ring<E>, output: Buffer, count: number): E[] {
  let values: E[];
  try {
    const source = decodeSource(`the output of ${name}`, output);
    const parser = new Parser(ring, source);
    values = Array.from(source.text.matchAll(/\S(?:.*\S)?/g), ({ 0: line, index: start }) =>
      parser.element({ start, end: start + line.length }),
    );
  } catch (error) {
    // The fault is the program's, not the input's.
    throw new Error(firstLine(error), { cause: error });
  }
  if (values.length === count) return values;
  throw new Error(
    `${name} printed ${counted(values.length, 'value')} for ${counted(count, 'point')}`,
  );
}
