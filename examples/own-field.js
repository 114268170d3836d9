// A field of your own, from its scalar operations alone. After `npm run build`:
//   node examples/own-field.js
import { compose, defineField, evaluate, multiply } from 'multipoint-lab';

// GF(2^16) on the bits of a number, modulo t^16 + t^5 + t^3 + t + 1. The library is told neither
// its characteristic nor its size.
function mul(a, b) {
  let product = 0;
  for (; b > 0; b >>= 1, a = a & 0x8000 ? (a << 1) ^ 0x1002b : a << 1) if (b & 1) product ^= a;
  return product;
}

const field = defineField({
  name: 'GF(2^16) on bits',
  zero: 0,
  one: 1,
  add: (a, b) => a ^ b,
  sub: (a, b) => a ^ b,
  mul,
  inv(a) {
    // a^(2^16 − 2)
    let power = 1;
    for (let i = 1; i < 16; i++) power = mul(power, (a = mul(a, a)));
    return power;
  },
  isZero: (a) => a === 0,
  // These two are optional. The key makes Nüsken–Ziegler faster.
  format: (a) => `0x${a.toString(16)}`,
  key: (a) => a,
});

// A plain 2 would be 1 + 1, which is zero here.
const t = field.wrap(2);

console.log('(x + t)^2 =', multiply(field, [t, 1], [t, 1]).join(' '));
console.log('1/t =', String(t.inv()));
console.log(
  '(x + t)^2 mod (x^2 + x + 1) =',
  compose(field, [0, 0, 1], [t, 1], [1, 1, 1]).join(' '),
);

const terms = [
  { coefficient: t, exponents: [2, 1] },
  { coefficient: 1, exponents: [0, 0] },
];
const points = [
  [t, t],
  [1, t.add(1)],
];
console.log(
  't*x^2*y + 1 =',
  evaluate(field, terms, points, { algorithm: 'nz-deterministic' }).join(' '),
);
