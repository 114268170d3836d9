// Algorithm 3.2: the shortest run of consecutive primes above A whose product exceeds T. It works on
// logarithms, so that it also sizes runs that no machine could use.

/** The product exceeds T by this fraction at least, which leaves Chinese remaindering room to round. */
export const HEADROOM: number = 2 ** -19;
/** Past this, primes are not listed, and the prime number theorem stands in for them. */
const SIEVE_LIMIT: number = 2 ** 22;
/** A sample takes one term for each stretch of primes whose ends are in this ratio. */
const STRETCH: number = 1.05;
/** Below this share of the largest prime, where little of the cost lies, stretches are joined. */
const TAIL: number = 1 / 8;
const JOINED: number = 16;

export interface PrimeRun {
  readonly above: number;
  readonly largest: number;
  readonly count: number;
}

/** The primes up to `limit`, and logs[i], the logarithm of the product of the first i. */
const sieved: { limit: number; primes: number[]; logs: number[] } = {
  limit: 1,
  primes: [],
  logs: [0],
};

function sieveUpTo(wanted: number): void {
  if (sieved.limit >= Math.min(wanted, SIEVE_LIMIT)) return;
  const limit = Math.min(SIEVE_LIMIT, Math.ceil(Math.max(2 * wanted, 1024)));
  const [isComposite, primes, logs] = [new Uint8Array(limit + 1), [] as number[], [0]];
  for (let p = 2, lost = 0; p <= limit; p++) {
    if (isComposite[p]) continue;
    for (let multiple = p * p; multiple <= limit; multiple += p) isComposite[multiple] = 1;
    // Kahan's summation keeps the error far below the headroom.
    const [before, term] = [logs[primes.length], Math.log(p) - lost];
    lost = before + term - before - term;
    logs.push(before + term);
    primes.push(p);
  }
  Object.assign(sieved, { limit, primes, logs });
}

function countAtMost(rising: readonly number[], value: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** π(x). */
function primesUpTo(x: number): number {
  sieveUpTo(x);
  const integral = (y: number, log: number = Math.log(y)): number =>
    (y / log) * (1 + 1 / log + 2 / log ** 2 + 6 / log ** 3);
  const beyond = x > SIEVE_LIMIT ? integral(x) - integral(SIEVE_LIMIT) : 0;
  return countAtMost(sieved.primes, x) + beyond;
}

/** @example primeRun(1, Math.log(100)) // 2, 3, 5 and 7: { above: 1, largest: 7, count: 4 } */
export function primeRun(above: number, logOfBound: number): PrimeRun {
  sieveUpTo(1.2 * (above + logOfBound) + 200);
  const { primes, logs } = sieved;
  const skipped = countAtMost(primes, above);
  const target = logs[skipped] + Math.max(0, above - SIEVE_LIMIT) + logOfBound + HEADROOM;
  const largest =
    primes[countAtMost(logs, target) - 1] ?? Math.ceil(SIEVE_LIMIT + target - logs[primes.length]);
  return { above, largest, count: Math.max(1, primesUpTo(largest) - primesUpTo(above)) };
}

export function isListed({ largest }: PrimeRun): boolean {
  return largest <= SIEVE_LIMIT;
}

/** The run must be listed. */
export function primesOf({ above, count }: PrimeRun): number[] {
  const skipped = countAtMost(sieved.primes, above);
  return sieved.primes.slice(skipped, skipped + count);
}

/**
 * Moduli with weights, such that a weighted sum over them is near the sum over the run. The stretches
 * are the same for every run, so that many runs share their moduli.
 */
export function sampleOf({ above, largest }: PrimeRun): [modulus: number, weight: number][] {
  // The largest prime stands for itself, since it decides the memory.
  const sample: [number, number][] = [[largest, 1]];
  let step = Math.floor(Math.log(largest - 1) / Math.log(STRETCH));
  for (let high = largest - 1; high > above;) {
    const low = Math.max(above, STRETCH ** step);
    const weight = primesUpTo(high) - primesUpTo(low);
    if (weight > 0) sample.push([Math.max(2, Math.round((low + high) / 2)), weight]);
    step = low > TAIL * largest ? step - 1 : JOINED * (Math.ceil(step / JOINED) - 1);
    high = low;
  }
  return sample;
}
