// Readers for the values of flags. Commander names the flag in front of their messages.
import { InvalidArgumentError } from 'commander';
import { InputError, quote } from '../errors.js';
import { readSizes } from '../sweep/sizes.js';
import type { Shard } from '../sweep/study.js';
import { isName } from '../text/variables.js';

type Reader<T> = (text: string) => T;

export function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): Reader<number> {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `≥ ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected an integer ${range}, but found ${quote(text)}.`);
  };
}

export function decimal(sign: 'positive' | 'non-negative'): Reader<number> {
  return (text) => {
    const value = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
    if (Number.isFinite(value) && (value > 0 || sign === 'non-negative')) return value;
    throw new InvalidArgumentError(`Expected a ${sign} number, but found ${quote(text)}.`);
  };
}

export function oneOf(words: readonly string[]): Reader<string> {
  return (text) => {
    if (words.includes(text)) return text;
    throw new InvalidArgumentError(
      `Expected one of ${words.join(', ')}, but found ${quote(text)}.`,
    );
  };
}

/** Values between commas. A flag that is given again adds to them. */
export function listOf<T>(read: Reader<T>): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(',').map((item) => read(item.trim()))];
}

/** Integers and ranges of them, between commas. */
export function sizes(
  least: number,
  most?: number,
): (text: string, earlier?: number[]) => number[] {
  return (text, earlier = []) => {
    try {
      return [...earlier, ...text.split(',').flatMap((item) => readSizes(item, least, most))];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InvalidArgumentError(
        `${error.message.replace(/^./, (first) => first.toUpperCase())}.`,
      );
    }
  };
}

export function shard(text: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError(`Expected I/N with 1 ≤ I ≤ N, but found ${quote(text)}.`);
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function variableNames(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  const bad = names.find((name, index) => !isName(name) || names.indexOf(name) < index);
  if (bad === undefined) return names;
  throw new InvalidArgumentError(`${quote(bad)} is ${isName(bad) ? 'named twice' : 'not a name'}.`);
}
