// The border between our arithmetic and a plug-in: what it is handed, and the checks on what comes back.
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import {
  type Description,
  describeRing,
  fromPlain,
  toPlain,
} from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { NotApplicableError, NotInvertibleError } from '../../algorithms/errors.js';
import type { Settings } from '../../algorithms/parameters.js';
import type { Run } from '../../algorithms/run.js';

import { counted } from '../errors.js';
import { isCanonical } from './canonical.js';
import type { UserAlgorithm } from './catalogue.js';
import type { PluginContext, PluginRing } from './contract.js';
import { firstLine } from './user-module.js';

export type Described = Omit<UserAlgorithm, 'problem'>;

/** One plug-in over one ring. */
export class PluginBorder<E> {
  /** What the plug-in sees. */
  readonly ring: PluginRing<E>;
  private readonly description: Description;

  constructor(
    private readonly plugin: Described,
    private readonly arithmetic: Ring<E>,
  ) {
    this.description = describeRing(arithmetic);
    const modulus = this.description.kind === 'residues' ? this.description.modulus : undefined;
    this.ring = {
      name: arithmetic.name,
      isField: arithmetic.isField,
      modulus,
      zero: arithmetic.zero,
      one: arithmetic.one,
      add: (a, b) => arithmetic.add(a, b),
      sub: (a, b) => arithmetic.sub(a, b),
      neg: (a) => arithmetic.neg(a),
      mul: (a, b) => arithmetic.mul(a, b),
      inv: (a) => arithmetic.inv(a),
      isZero: (a) => arithmetic.isZero(a),
      fromInteger: (n) => arithmetic.fromInteger(BigInt(n)),
      format: (a) => arithmetic.format(a),
      toInteger: (a) => {
        if (plugin.counted) throw new TypeError('toInteger needs counted: false in the plug-in');
        if (modulus === undefined)
          throw new NotApplicableError(`it computes on integers, and ${arithmetic.name} is no Z/r`);
        return toPlain(a) as bigint;
      },
    };
  }

  context(settings: Settings, run: Run): PluginContext {
    const parameters = this.plugin.parameters.map(({ key, least }) => [
      key,
      least === undefined ? settings[key] : Number(settings[key]),
    ]);
    return { parameters: Object.fromEntries(parameters), random: (n) => run.random(BigInt(n)) };
  }

  /** Runs the plug-in's code. Anything that it throws, but a refusal, is its failure. */
  call<T>(work: () => T): T {
    try {
      const result = work();
      if (!(result instanceof Promise)) return result;
      result.catch(() => {});
    } catch (error) {
      const dividesByZero = error instanceof NotInvertibleError && error.factor === undefined;
      if (error instanceof NotApplicableError && !dividesByZero) throw error;
      throw this.failure(`threw ${JSON.stringify(firstLine(error))}${placeOf(error)}`);
    }
    throw this.failure('returned a promise, but must be synchronous');
  }

  /** What its `applies` says, if it has one. */
  verdict(applies: () => unknown): true | string {
    const verdict = this.call(applies) ?? true;
    return verdict === true ? true : verdict ? String(verdict) : 'it does not take this case';
  }

  list(result: unknown, what: string, length?: number): unknown[] {
    if (!Array.isArray(result))
      throw this.failure(`returned ${shown(result)} for ${what}, not a list`);
    if (length === undefined || result.length === length) return Array.from(result);
    throw this.failure(`returned ${counted(result.length, 'item')} for ${what}, not ${length}`);
  }

  element(value: unknown, what: () => string): E {
    if (isCanonical(value, this.description)) return fromPlain(this.arithmetic, toPlain(value));
    throw this.failure(
      `returned ${shown(value)} for ${what()}, which is no reduced element of ${this.arithmetic.name}`,
    );
  }

  failure(cause: string): Error {
    return new Error(`${this.plugin.name} ${cause}`);
  }
}

function shown(value: unknown): string {
  return inspect(value, {
    breakLength: Infinity,
    maxArrayLength: 4,
    maxStringLength: 40,
    depth: 1,
  });
}

/** The innermost line of the stack that is not ours. */
function placeOf(error: unknown): string {
  const ours = new URL('../..', import.meta.url);
  const frames = String((error as Error | undefined)?.stack).matchAll(
    /^ +at (?:.*?\()?(.+:\d+):\d+\)?$/gm,
  );
  const frame = [...frames]
    .map(([, place]) => place)
    .find((place) => !place.startsWith('node:') && !place.includes(ours.pathname));
  return frame ? ` at ${frame.startsWith('file:') ? fileURLToPath(frame) : frame}` : '';
}
