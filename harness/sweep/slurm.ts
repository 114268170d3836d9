// Submits the shards of a study as a job array, and their merging as a job that waits for it.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../errors.js';
import { writeText } from '../files.js';
import { shellCommand } from '../text/shell.js';

export interface Submission {
  /** Those of `sweep`, without --out and the flags that are about Slurm. */
  readonly words: readonly string[];
  readonly out: string;
  readonly shards: number;
  readonly isTimed: boolean;
  /** The user's, for both jobs. They come after our defaults, and so override them. */
  readonly options: readonly string[];
}

export interface Jobs {
  readonly array: string;
  readonly merge: string;
  /** It holds the scripts, the logs and the shards. */
  readonly folder: string;
}

export function submit({ words, out, shards, isTimed, options }: Submission): Jobs {
  const folder = resolve(`${out.replace(/\.csv$/i, '')}.shards`);
  const multipoint = [process.execPath, fileURLToPath(new URL('../cli/main.js', import.meta.url))];
  const part = (index: string): string =>
    `${shellCommand([`${folder}/shard-`])}${index}-of-${shards}.csv`;
  const script = (name: string, command: string): string => {
    const path = `${folder}/${name}.sh`;
    writeText(path, `#!/bin/sh\n${shellCommand(['cd', process.cwd()])} || exit\nexec ${command}\n`);
    return path;
  };
  const index = '"$SLURM_ARRAY_TASK_ID"';
  // The user's own --jobs comes later, and overrides this one.
  const start = `${shellCommand([...multipoint, 'sweep'])} --jobs "\${SLURM_CPUS_PER_TASK:-1}"`;
  const sweep = script(
    'sweep',
    `${start} --shard ${index}/${shards} --out ${part(index)} ${shellCommand(words)}`,
  );
  const merge = script(
    'merge',
    `${shellCommand([...multipoint, 'merge'])} ${part('*')} ${shellCommand(['--out', resolve(out)])}`,
  );

  // In the name of a log, % is Slurm's own. After a backslash it would replace nothing.
  const logs = (pattern: string): string[] =>
    folder.includes('\\') ? [] : [`--output=${folder.replaceAll('%', '%%')}/${pattern}.log`];
  const alone = isTimed && !options.some((word) => /^(-s|--oversubscribe)$/.test(word));
  const array = sbatch([
    ...['--job-name=multipoint', ...logs('shard-%a'), ...(alone ? ['--exclusive'] : [])],
    ...[...options, `--array=1-${shards}${throttleOf(options)}`, sweep],
  ]);
  try {
    const others = options.filter(
      (word, at) => !isArray(word) && !/^(-a|--array)$/.test(options[at - 1] ?? ''),
    );
    // It also runs if a shard fails, and then names what is missing.
    const last = [
      '--job-name=multipoint-merge',
      ...logs('merge'),
      ...others,
      `--dependency=afterany:${array}`,
    ];
    return { array, merge: sbatch([...last, merge]), folder };
  } catch (error) {
    const advice = `the shards run as job ${array}; merge them afterwards with ${shellCommand(['sh', merge])}`;
    throw new Error(`${(error as Error).message}; ${advice}`, { cause: error });
  }
}

function isArray(word: string): boolean {
  return /^(-a|--array)/.test(word);
}

/** Of the user's --array, only the limit on the shards that run at once is kept. */
function throttleOf(options: readonly string[]): string {
  const at = options.findLastIndex(isArray);
  return (
    /%\d+$/.exec(
      /^(-a|--array)$/.test(options[at] ?? '') ? options[at + 1] : (options[at] ?? ''),
    )?.[0] ?? ''
  );
}

/** Gives the number of the job. */
function sbatch(words: readonly string[]): string {
  const { error, stdout, stderr } = spawnSync('sbatch', ['--parsable', ...words], {
    encoding: 'utf8',
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new InputError(
      '--slurm needs sbatch on the PATH; without Slurm, run each part with --shard I/N',
    );
  if (error) throw error;
  // With --wait its status is that of the job, which was submitted all the same.
  const job = /^(?:Submitted batch job )?(\d+)(;.*)?$/m.exec(stdout)?.[1];
  if (job === undefined)
    throw new InputError(`sbatch took no job: ${stderr.trim().split('\n').slice(0, 2).join('; ')}`);
  return job;
}
