// Every composition algorithm, with cut-offs on and off, against the reference and against PARI/GP.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Counter } from '../algorithms/arithmetic/counter.js';
import {
  RINGS,
  forSizes,
  fromColumns,
  oracleOf,
  randomValues,
  scaled,
  toColumns,
} from '../algorithms/arithmetic/testing/rings.js';
import { twinOf } from '../algorithms/arithmetic/testing/scalar-twin.js';
import { compose } from '../algorithms/composition/compose.js';
import { REGISTRY, findAlgorithm } from '../algorithms/registry.js';
import { Run } from '../algorithms/run.js';
import * as reference from '../reference/univariate.js';
import { countParts } from './measure/counting.js';
import { readRing } from './text/ring.js';
import { Source } from './text/source.js';
import { printUnivariate, readUnivariate } from './text/univariate.js';

const VECTORS = JSON.parse(
  readFileSync(new URL('fixtures/composition.json', import.meta.url), 'utf8'),
);
const SETTINGS = [{}, { cutoffs: 'off', strassen: 'on' }];
const variants = REGISTRY.composition.flatMap((algorithm) =>
  SETTINGS.map((settings) => [
    `${algorithm.name} ${JSON.stringify(settings)}`,
    { algorithm, settings },
  ]),
);

const read = (ring, ...texts) =>
  readUnivariate(
    ring,
    texts.map((text) => new Source('f', text)),
    64,
  ).polynomials;

describe.each(variants)('%s', (_, variant) => {
  function composeText(ringText, ...texts) {
    const ring = readRing(ringText);
    const result = compose(
      variant,
      ring,
      read(ring, ...texts).map((list) => ring.column(list)),
    );
    return printUnivariate(ring, result.toArray(), 'x').trim();
  }

  const isKedlayaUmans = variant.algorithm.name === 'kedlaya-umans';
  /** Whether the algorithm takes the ring. If it should not, its refusal is checked. */
  function takes(ring) {
    if (!isKedlayaUmans || (ring.isField && ring.size !== undefined)) return true;
    const x = ring.column([ring.zero, ring.one]);
    expect(() => compose(variant, ring, [x, x, x])).toThrow('it needs a finite field');
    return false;
  }
  /** Filling its tables by subproduct trees takes seconds, unless all is small. */
  const isSlow = isKedlayaUmans && variant.settings.cutoffs === 'off';

  test('the results that PARI/GP gives', () => {
    for (const { ring: text, f, g, h, result } of VECTORS) {
      const ring = readRing(text);
      if (!takes(ring) || (isSlow && f.length > 250)) continue;
      expect(composeText(text, f, g, h), `${text}: ${h}`).toBe(
        printUnivariate(ring, read(ring, result)[0], 'x').trim(),
      );
    }
  });

  test('any degrees, over every kind of ring', () => {
    for (const ring of RINGS.filter(takes)) {
      const oracle = oracleOf(ring);
      const isLarge = isKedlayaUmans && ring.size > 2n ** 64n;
      if (isLarge && isSlow) continue;
      forSizes(
        [
          [0, scaled(ring, isSlow || isLarge ? 5 : 20)],
          [0, scaled(ring, 45)],
          [0, scaled(ring, 20)],
        ],
        (seed, fLength, gLength, degree) => {
          const [f, g, low] = [fLength, gLength, degree].map(randomValues(ring, seed).list);
          const h = [...low, oracle.one];
          const input = [f, g, [...h.map(oracle.neg), oracle.zero]].map((list) =>
            fromColumns(ring, [list]),
          );
          expect(toColumns(compose(variant, ring, input))).toEqual([
            reference.compose(f, g, h, oracle),
          ]);
        },
        4,
      );
    }
  });

  test('moduli that are not monic, constant or zero', () => {
    expect(composeText('11', 'x^7', 'x', 'x^4 - x')).toBe('x');
    expect(composeText('11', 'x^2', 'x + 1', '2*x^2 + 3')).toBe('2*x + 5');
    expect(() => composeText('7', 'x', 'x', '7*x')).toThrow('h is zero');
    if (isKedlayaUmans) return;
    expect(composeText('QQ', 'x^2', 'x + 1', '2*x^2 + 3')).toBe('2*x - 1/2');
    expect(composeText('Z/15', 'x^2 + 1', 'x', '7')).toBe('0');
    expect(() => composeText('Z/15', 'x', 'x', '3*x^2 + 1')).toThrow('the factor 3');
  });

  test.each(['998244353', '2^61-1', 'GF(8)'])(
    "over %s its counts are its twin's, and its parts add up",
    (text) => {
      const [fast, slow] = [readRing(text), twinOf(readRing(text))].map((ring) => {
        const input = (isKedlayaUmans ? [2, 4, 3] : [20, 20, 18])
          .map(randomValues(readRing(text), 1).list)
          .map((list) => fromColumns(ring, [[...list, oracleOf(ring).one]]));
        const [, counts] = countParts((counter, observer) =>
          compose(variant, ring.counting(counter), input, new Run({ observer })),
        );
        return counts;
      });
      expect(fast).toEqual(slow);
      const [total, precompute, online, ...steps] = fast.values();
      expect(precompute.bitCost + online.bitCost).toBe(total.bitCost);
      expect(steps.reduce((sum, step) => sum + step.bitCost, 0)).toBe(total.bitCost);
    },
  );
});

test('Brent–Kung takes a fraction of the operations of Horner, and auto says which it ran', () => {
  const ring = readRing('998244353');
  const measure = (name, length) => {
    const algorithm = findAlgorithm('composition', name);
    const [run, counting] = [new Run(), ring.counting(new Counter())];
    compose(
      { algorithm },
      counting,
      [length, 256, 257].map((n) => fromColumns(ring, [randomValues(ring, 1).list(n)])),
      run,
    );
    return { mul: counting.counter.mul, chose: run.details.chose };
  };
  const [naive, brentKung, auto] = ['naive', 'brent-kung', 'auto'].map((name) =>
    measure(name, 256),
  );
  expect(brentKung.mul).toBeLessThan(naive.mul / 5);
  expect(auto).toEqual({ mul: brentKung.mul, chose: 'brent-kung' });
  expect(measure('auto', 3).chose).toBe('naive');
});
