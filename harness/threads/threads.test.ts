// A worker runs the built code, so these tests do too.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { degreeBounds } from '../../algorithms/arithmetic/multivariate/bounds.js';
import { NAMED_RINGS, fromRows, randomValues } from '../../algorithms/arithmetic/testing/rings.js';
import {
  KernelMemoryError,
  MemoryLimitError,
  NotApplicableError,
  NotInvertibleError,
} from '../../algorithms/errors.js';
import { Run } from '../../algorithms/run.js';
import { DIST, workspace } from '../testing/command.js';
import { readRing } from '../text/ring.js';
import { readVariant } from '../text/variants.js';
import { divide, threadsFor } from './division.js';
import { errorOf, refusalOf } from './messages.js';
import { packMatrix, unpackMatrix } from './parcel.js';

const LIBRARY = new URL('harness/library/index.js', DIST).href;
const lab = await import(LIBRARY);

const sized = (n, d, points, ring = '998244353') => ({
  ring: readRing(ring),
  bounds: degreeBounds(new Array(n).fill(d), d),
  points,
});
const divided = (name, instance, budget, most) =>
  divide(readVariant('evaluation', name), instance, budget, most);

test.each(NAMED_RINGS)('a window over %s passes between threads', (_, ring) => {
  const window = fromRows(ring, randomValues(ring, 1).table(3, 9)).rowRange(1).columnRange(2, 7);
  expect(unpackMatrix(ring, structuredClone(packMatrix(window))).toArray()).toEqual(
    window.toArray(),
  );
});

test('a refusal keeps its class and its factor', () => {
  for (const Kind of [
    NotApplicableError,
    MemoryLimitError,
    KernelMemoryError,
    NotInvertibleError,
  ]) {
    const [error, copy] = [new Kind('3'), errorOf(structuredClone(refusalOf(new Kind('3'))))];
    expect([copy.constructor, copy.message, copy.factor]).toEqual([
      Kind,
      error.message,
      error.factor,
    ]);
  }
});

test('the pieces cover the points once, and every thread has one', () => {
  for (const [name, n] of [
    ['naive', 2],
    ['brent-kung', 2],
    ['remainder-tree', 1],
    ['nz-probabilistic', 2],
    ['ku-multimodular', 2],
  ]) {
    for (const points of [2, 3, 5, 9, 64, 65, 1000, 8193, 3e6 + 1]) {
      for (const most of [2, 3, 4, 7]) {
        const { threads, memoryMb, pieces } = divided(name, sized(n, 20, points), 8000, most);
        expect([threads, memoryMb]).toEqual([Math.min(most, points), Math.floor(8000 / threads)]);
        expect(pieces.length).toBeGreaterThanOrEqual(threads);
        expect([...pieces.map(({ from }) => from), points]).toEqual([
          0,
          ...pieces.map(({ to }) => to),
        ]);
        expect(pieces.every(({ from, to }) => from < to)).toBe(true);
      }
    }
  }
});

test('there are no more threads than the budget holds', () => {
  // The dense form takes 153 MB.
  const instance = sized(2, 4000, 1e5);
  expect(divided('brent-kung', instance, 500, 8).threads).toBe(3);
  expect(divided('brent-kung', instance, 200, 8)).toBeUndefined();
});

test('by default only a large job is split, and never the filling of a table', () => {
  const threads = (name, instance) => threadsFor(name, instance, new Run());
  expect(threads('auto', sized(2, 32, 1024))).toBe(1);
  expect(threads('auto', sized(2, 512, 2 ** 30))).toBe(Math.min(256, availableParallelism()));
  expect(threads('ku-exhaustive', sized(2, 64, 2 ** 30, '251'))).toBe(1);
});

test.each([
  ['GF(2^61-1)', 'nz-deterministic', '5'],
  ['GF(2^8)', 'amortized', 'z'],
  ['QQ', 'brent-kung:strassen=on', '1/3'],
  ['Z/1000', 'ku-multimodular', '7'],
  ['998244353', 'auto', '2'],
])('eval over %s by %s prints the same on three threads', (ring, algorithm, c) => {
  const { run } = workspace({
    f: `(x + ${c}*y + 1)^3`,
    g: `x^9 + ${c}`,
    p: Array.from({ length: 50 }, (_, i) => `${i},(${c})^${i % 11}`).join('\n'),
  });
  const [one, three] = [1, 3].map((threads) =>
    run(`eval --ring ${ring} --poly f --poly g --points p -a ${algorithm} --threads ${threads}`),
  );
  expect(one.stdout.split('\n')).toHaveLength(51);
  expect([three.stdout, three.status]).toEqual([one.stdout, 0]);
  expect(three.stderr).toContain('ran on 3 threads');
  expect(one.stderr).not.toContain('threads');
});

test('a refusal in a thread is that of the command', () => {
  const { run } = workspace({ f: '(x + y)^4', p: '1,0\nz,1\n1,2\nz,3\n1,4\nz,5\n1,6\nz,7\n' });
  const [one, two] = [1, 2].map((threads) =>
    run(
      `eval --ring QQ[z]/(z^2-1) --poly f --points p -a amortized:cutoffs=off --threads ${threads}`,
    ),
  );
  expect([one.status, two.status, two.stdout]).toEqual([2, 2, '']);
  expect(two.stderr).toMatch(/^multipoint: amortized does not apply: .*zero divisor.*\n$/);
});

test('the library gives the values in order, and leaves its own fields on one thread', async () => {
  const terms = [{ coefficient: 1, exponents: [2] }];
  const points = Array.from({ length: 200 }, (_, i) => [i]);
  const squares = points.map(([i]) => (i * i) % 101).join();
  const own = lab.defineField({
    ...{ name: 'mine', zero: 0, one: 1, isZero: (a) => a === 0, inv: () => NaN },
    ...{
      add: (a, b) => (a + b) % 101,
      sub: (a, b) => (a + 101 - b) % 101,
      mul: (a, b) => (a * b) % 101,
    },
  });
  const all = [lab.ring('101'), lab.ring('101'), own].map((ring) =>
    lab.evaluateInParallel(ring, terms, points, { threads: 2 }),
  );
  expect((await Promise.all(all)).map(String)).toEqual([squares, squares, squares]);
  expect(await lab.evaluateInParallel(own, terms, [], { threads: 2 })).toEqual([]);
  await expect(lab.evaluateInParallel(own, terms, points, { threads: 0.5 })).rejects.toThrow(
    'threads must be an integer from 1 to 256',
  );
});

test('a program that is given as text can use threads, and then ends', () => {
  const program = `import { evaluateInParallel, ring } from ${JSON.stringify(LIBRARY)};
    const terms = [{ coefficient: 1, exponents: [2] }];
    console.log((await evaluateInParallel(ring('Z/25'), terms, [[3], [6]], { threads: 2 })).join());`;
  const words = ['--input-type=module', '-e', program];
  expect(spawnSync(process.execPath, words, { encoding: 'utf8' }).stdout).toBe('9,11\n');
});

test.each(['brent-kung', 'nz-probabilistic', 'amortized', 'ku-multimodular'])(
  '%s refuses what WebAssembly cannot hold, however large the budget',
  (algorithm) => {
    const { run } = workspace({ f: 'x^30000*y^30000 + 1', p: '1,2\n3,4\n' });
    const { stderr, status } = run(
      `eval --ring 998244353 --poly f --points p -a ${algorithm} --memory 1000000 --threads 2`,
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/WebAssembly has 4096 MB at most; no --memory can raise that\n$/),
    ]);
  },
);
