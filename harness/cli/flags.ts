// What the declarations of the commands share.
import type { Command } from 'commander';
import { DEFAULT_LIMITS } from '../measure/cell.js';
import { integer, listOf } from './values.js';

/** Adds a command, with the example that its help ends in. */
export type AddCommand = (name: string, description: string, example: string) => Command;

export const PROBLEM_NAMES: readonly string[] = ['evaluation', 'composition', 'panoramic'];

export const RING_HELP: string = 'such as 998244353, GF(2^8), Z/1000, QQ or GF(7)[z]/(z^2+1)';

export function withSettings(command: Command): Command {
  return command
    .option('--set <key=value>', 'a parameter, for every algorithm that has it', listOf(String))
    .option('--seed <S>', 'the seed of everything random', integer(0, 2 ** 32 - 1), 1)
    .option('--memory <MB>', 'the memory budget', integer(1, 2 ** 24), DEFAULT_LIMITS.memoryMb);
}
