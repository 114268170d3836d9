// The test of Baillie, Pomerance, Selfridge and Wagstaff: a strong test to base 2, and then a Lucas
// test. Every prime passes, and no composite is known to. It takes about three modular powers.

/** For an odd n that is no square and has no factor below 1000. */
export function passesBailliePsw(n: bigint): boolean {
  return isStrongProbablePrime(n) && isLucasProbablePrime(n);
}

/** m = odd·2^twos, with the binary digits of the odd part. */
function split(m: bigint): { digits: string; twos: number } {
  const all = m.toString(2);
  const length = all.lastIndexOf('1') + 1;
  return { digits: all.slice(0, length), twos: all.length - length };
}

function isStrongProbablePrime(n: bigint): boolean {
  const { digits, twos } = split(n - 1n);
  let power = 1n;
  for (const digit of digits) power = ((power * power) << BigInt(digit)) % n;
  if (power === 1n) return true;
  for (let r = 0; r < twos; r++, power = (power * power) % n) if (power === n - 1n) return true;
  return false;
}

/** The extra strong test, with Q = 1 and the least P ≥ 3 for which P² − 4 is no square modulo n. */
function isLucasProbablePrime(n: bigint): boolean {
  let p = 3n;
  while (jacobi(p * p - 4n, n) !== -1) p++;
  const { digits, twos } = split(n + 1n);
  // V(k) and V(k + 1), for the leading digits k.
  let [v, next] = [2n, p];
  const doubled = (a: bigint): bigint => (a * a + n - 2n) % n;
  for (const digit of digits) {
    const between = (v * next + n - p) % n;
    [v, next] = digit === '1' ? [between, doubled(next)] : [doubled(v), between];
  }
  // U(k) vanishes exactly when 2·V(k + 1) = P·V(k).
  if ((v === 2n || v === n - 2n) && (2n * next - p * v) % n === 0n) return true;
  for (let r = 0; r < twos - 1; r++, v = doubled(v)) if (v === 0n) return true;
  return false;
}

function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a %= n; a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}
