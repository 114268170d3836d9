// The fuzzer, for the library's users. Its code is loaded on first use.
import { InputError } from '../errors.js';
import type { FuzzSummary } from '../fuzz/summary.js';

/** The flags of `multipoint fuzz`, with its defaults. */
export interface FuzzOptions {
  readonly problems?: readonly ('evaluation' | 'composition' | 'panoramic')[];
  readonly algorithms?: readonly string[];
  readonly plugin?: readonly string[];
  readonly external?: readonly string[];
  readonly ring?: string;
  readonly seed?: number;
  readonly runs?: number;
  readonly seconds?: number;
  readonly replay?: string;
  readonly timeout?: number;
  readonly memory?: number;
  readonly out?: string;
}

/** @example (await fuzz({ algorithms: ['brent-kung'], runs: 5 })).findings.length // 0 */
export async function fuzz(options: FuzzOptions = {}): Promise<FuzzSummary> {
  const [{ Hunt }, { summaryOf }, { DEFAULT_LIMITS, DEFAULT_SEARCH }, { loadUserAlgorithms }] =
    await Promise.all([
      import('../fuzz/hunt.js'),
      import('../fuzz/report.js'),
      import('../fuzz/trial.js'),
      import('../plugins/load.js'),
    ]);
  const {
    seed = 1,
    seconds,
    timeout = DEFAULT_LIMITS.timeoutSeconds,
    memory = DEFAULT_LIMITS.memoryMb,
  } = options;
  const {
    runs = seconds === undefined ? DEFAULT_SEARCH.runs : Infinity,
    out = DEFAULT_SEARCH.out,
  } = options;
  if (!Number.isInteger(seed) || seed < 0 || seed >= 2 ** 32)
    throw new InputError('seed must be a whole number below 2^32');
  const notPositive = Object.entries({ runs, seconds: seconds ?? 1, timeout, memory }).find(
    ([, value]) => !(value > 0),
  );
  if (notPositive) throw new InputError(`${notPositive[0]} must be a positive number`);

  await loadUserAlgorithms(options);
  const hunt = await Hunt.of({
    ...options,
    ...{
      problem: options.problems,
      algorithm: options.algorithms,
      shrinkSeconds: DEFAULT_SEARCH.shrinkSeconds,
    },
    ...{ seed, runs, timeout, memory, out },
  });
  await hunt.run();
  return summaryOf(hunt.subjects, hunt.cases, hunt.seed, hunt.findings);
}
