// Plain values in JSON, where an integer is a string of digits.
import { z } from 'zod';
import type { Value } from '../../reference/rings.js';

const INTEGER: z.ZodType<bigint> = z
  .string()
  .regex(/^-?\d{1,100000}$/)
  .transform(BigInt);

export const VALUE: z.ZodType<Value> = z.lazy(() =>
  z.union(
    [INTEGER, z.object({ numerator: INTEGER, denominator: INTEGER }), z.array(VALUE)],
    'expected an element of the ring',
  ),
);

export function toJson(data: unknown): string {
  return JSON.stringify(data, (_, value) => (typeof value === 'bigint' ? String(value) : value));
}
