// The programs that sweeps run. The first three come from Directed evaluation, Examples 4.3 to 4.6,
// and are meant for a = x modulo (x − 1)⋯(x − d).
import type { Ring } from '../../arithmetic/rings/ring.js';
import type { Program } from '../program.js';

function minus<E>(field: Ring<E>, a: E, i: number): E {
  return field.sub(a, field.fromInteger(BigInt(i)));
}

/** The first i below d with a = i, or else d. */
function indexOf<E>(field: Ring<E>, a: E, d: number): number {
  let i = 1;
  while (i < d && !field.isZero(minus(field, a, i))) i++;
  return i;
}

export function rootIndex(d: number): Program {
  return (field, [[a]]) => field.fromInteger(BigInt(indexOf(field, a, d)));
}

/** Many values are live when the splits come. */
export function lateSplit(d: number): Program {
  return (field, [[a]]) => {
    const base = field.add(a, field.one);
    const powers = [field.power(base, BigInt(d + 1))];
    while (powers.length < d) powers.push(field.mul(powers[powers.length - 1], base));
    indexOf(field, a, d);
    return powers.reduce((sum, y) => field.add(sum, y));
  };
}

/** As `rootIndex`, but each test is zero on the larger part. */
export function mirror(d: number): Program {
  return (field, [[a]]) => {
    const products = d === 1 ? [] : [minus(field, a, d)];
    for (let i = d - 2; i >= 1; i--)
      products.push(field.mul(products[products.length - 1], minus(field, a, i + 1)));
    const first = products.reverse().findIndex((product) => !field.isZero(product));
    return field.fromInteger(BigInt(first < 0 ? d : first + 1));
  };
}

/** Eight steps for each mask, of which one tests a dense element and one inverts another. */
export const dense: Program = (field, [[a], masks]) =>
  masks.reduce((value, mask) => {
    const masked = field.mul(value, mask);
    const shifted = field.add(value, mask);
    const inverse = field.inv(field.isZero(masked) ? field.add(shifted, a) : field.sub(shifted, a));
    return field.add(field.mul(field.mul(inverse, value), a), mask);
  }, a);

const TALL_PRODUCTS: number = 32;

/** Products of dense elements, and one quasi-inverse. */
export const tall: Program = (field, [[a, b]]) => {
  let [x, y] = [a, b];
  for (let done = 0; done < TALL_PRODUCTS; done++) [x, y] = [y, field.add(field.mul(x, y), a)];
  return field.isZero(y) ? field.zero : field.inv(y);
};
