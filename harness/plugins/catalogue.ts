// The algorithms that this process knows: the registry's, and those that the user has added.
import type { Algorithm, ProblemName, Variant } from '../../algorithms/algorithm.js';
import { NoModelError } from '../../algorithms/model/model-run.js';
import { ALGORITHMS } from '../../algorithms/registry.js';
import { InputError, quote } from '../errors.js';

/** An algorithm of `--plugin` or `--external`. */
export interface UserAlgorithm extends Algorithm {
  readonly origin: 'plugin' | 'external';
  /** Whether all its arithmetic goes through the ring that it is given. */
  readonly counted: boolean;
}

const added: UserAlgorithm[] = [];

export function knownAlgorithms(problem?: ProblemName): Algorithm[] {
  return [...ALGORITHMS, ...added].filter((known) => !problem || known.problem === problem);
}

export function isUsers(algorithm: Algorithm): algorithm is UserAlgorithm {
  return 'origin' in algorithm;
}

/** If not, whatever a counting ring tallies while it runs is no count of its operations. */
export function hasCounts(algorithm: Algorithm): boolean {
  return !isUsers(algorithm) || algorithm.counted;
}

/** The variant, if it is one of ours. No other has a cost model. */
export function forModel<A extends Algorithm>(
  variant: Variant<A>,
): Variant<Exclude<A, UserAlgorithm>> {
  if (isUsers(variant.algorithm))
    throw new NoModelError(`${variant.algorithm.name} has no cost model`);
  return variant as Variant<Exclude<A, UserAlgorithm>>;
}

export function addAlgorithm(algorithm: UserAlgorithm, place: string): void {
  const { problem, name } = algorithm;
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name)) {
    throw new InputError(
      `${place}: ${quote(name)} is no name; use letters, digits, and after the first also - _ .`,
    );
  }
  if (knownAlgorithms(problem).some((known) => known.name === name))
    throw new InputError(`${place}: ${problem} already has an algorithm ${name}; rename yours`);
  added.push(algorithm);
}
