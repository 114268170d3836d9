import { Run } from '../../algorithms/run.js';
import { InputError } from '../errors.js';

export interface Options {
  /** NAME or NAME:key=value, as for `-a`. The default is the command's. */
  readonly algorithm?: string;
  /** The memory budget in MB. The default is 2048. */
  readonly memory?: number;
}

export function runFor({ memory }: Options): Run {
  if (memory !== undefined && !(memory > 0))
    throw new InputError('memory must be a positive number of MB');
  return new Run({ memoryMb: memory });
}
