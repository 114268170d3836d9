// The shape of an experiment. What its names mean is checked when it is planned.
import { z } from 'zod';
import { REGISTRY } from '../../algorithms/registry.js';
import { InputError, quote } from '../errors.js';
import { MEASURES } from '../measure/cell.js';
import type { Experiment } from './experiment.js';

function oneOrMore(item: z.ZodType): z.ZodType {
  return z
    .preprocess(
      (value) => (Array.isArray(value) ? value : [value]),
      z.array(item).min(1, 'it is empty'),
    )
    .optional();
}

const TEXT: z.ZodType = z.string('expected text');
const SIZES: z.ZodType = oneOrMore(
  z.union([z.number(), z.string()], 'expected an integer, or a range as text'),
);

function oneOf(words: readonly string[]): z.ZodType {
  return z.enum(words, `expected one of ${words.join(', ')}`);
}

function integer(least: number, most: number): z.ZodType {
  const message = `expected an integer from ${least} to ${most}`;
  return z.int(message).min(least, message).max(most, message);
}

const GRID_FIELDS: Record<string, z.ZodType> = {
  problem: oneOf(Object.keys(REGISTRY)).optional(),
  algorithms: oneOrMore(TEXT),
  set: z
    .record(
      z.string(),
      z.union([z.string(), z.number()], 'expected text or a number'),
      'expected an object of parameters',
    )
    .optional(),
  ring: oneOrMore(
    z.union(
      [z.string(), z.int().transform(String), z.bigint().transform(String)],
      'expected a ring, as text',
    ),
  ),
  family: oneOrMore(TEXT),
  support: oneOrMore(TEXT),
  n: SIZES,
  d: SIZES,
  theta: oneOrMore(z.number('expected a number').min(0, 'expected 0 or more')),
  points: SIZES,
  seed: oneOrMore(integer(0, 2 ** 32 - 1)),
  measure: oneOrMore(oneOf(MEASURES)),
};

function fields(shape: Record<string, z.ZodType>): z.ZodType {
  const known = Object.keys(shape).join(', ');
  return z
    .strictObject(shape, {
      error: (issue) =>
        issue.code === 'unrecognized_keys'
          ? `there is no field ${quote(issue.keys[0])}; there are: ${known}`
          : 'expected an object, such as { algorithms: ["naive"], d: [16, 32] }',
    })
    .refine(({ theta, points }) => !theta || !points, {
      path: ['points'],
      error: 'give theta or points, not both',
    });
}

const EXPERIMENT: z.ZodType = fields({
  // First, since a newer format may spell the other fields in ways that we refuse.
  format_version: z.literal(1, 'this version reads format 1; update multipoint-lab').optional(),
  title: TEXT.optional(),
  ...GRID_FIELDS,
  grids: z.array(fields(GRID_FIELDS), 'expected a list of grids').min(1, 'it is empty').optional(),
  timeout: z.number('expected a number of seconds').positive('expected more than 0').optional(),
  memory: integer(1, 2 ** 24).optional(),
  plugin: oneOrMore(TEXT),
  external: oneOrMore(TEXT),
});

/** `value` as an experiment, or a refusal that names the field. */
export function checkExperiment(value: unknown, name: string): Experiment {
  const { data, error } = EXPERIMENT.safeParse(value);
  if (error === undefined) return data as Experiment;
  const [{ path, message }] = error.issues;
  // A single value was checked as a list of one.
  let given = value;
  const steps = path.flatMap((key) => {
    if (typeof key === 'number' && !Array.isArray(given)) return [];
    given = (given as Record<PropertyKey, unknown> | undefined)?.[key];
    return typeof key === 'number' ? `[${key}]` : `.${quote(String(key)).slice(1, -1)}`;
  });
  const field = steps.join('').slice(1);
  throw new InputError(`${name}${field && `, field ${field}`}: ${message}`);
}
