import {
  KernelMemoryError,
  MemoryLimitError,
  NotApplicableError,
} from '../../algorithms/errors.js';
import { Run } from '../../algorithms/run.js';
import { InputError } from '../errors.js';

/** The flags of the commands that run one algorithm on the user's files. */
export interface RunFlags {
  readonly ring: string;
  readonly algorithm: string;
  readonly set?: string[];
  readonly seed: number;
  readonly memory: number;
  readonly expand?: number;
  readonly untuned?: boolean;
}

/** What Kedlaya–Umans settles by itself. */
const REPORTED_DETAILS: readonly string[] = [
  'multivariate',
  'variables',
  'field-extension',
  'depth',
  'segments',
  'moduli',
  'tables',
  'largest-table',
];

/** Runs the algorithm `name`, and says on standard error if another one did the work. */
export async function runNamed<T>(
  name: string,
  { seed, memory }: RunFlags,
  work: (run: Run) => T | Promise<T>,
): Promise<T> {
  const run = new Run({ seed, memoryMb: memory });
  try {
    const result = await work(run);
    const { chose, 'reduced-to': reducedTo, threads } = run.details;
    if (chose) console.error(`${name} chose ${chose}`);
    const choices = REPORTED_DETAILS.filter((key) => key in run.details);
    if (choices.length > 0)
      console.error(`${name}: ${choices.map((key) => `${key}=${run.details[key]}`).join(', ')}`);
    if (reducedTo) console.error(`in so few variables, ${name} reduces to ${reducedTo}`);
    if (threads) console.error(`${name} ran on ${threads} threads`);
    return result;
  } catch (error) {
    if (!(error instanceof NotApplicableError)) throw error;
    throw new InputError(`${name} does not apply: ${error.message}${adviceFor(error)}`);
  }
}

function adviceFor(error: NotApplicableError): string {
  if (error instanceof KernelMemoryError) return '; no --memory can raise that';
  return error instanceof MemoryLimitError ? '; --memory sets it' : '';
}
