import { expect, test } from 'vitest';
import { PAPER_OMEGA as omega, exponent } from './exponents.js';

const thetas = Array.from({ length: 41 }, (_, i) => i / 20);

test('κ₃(1) is the figure of Remark 3.15', () => {
  expect(exponent('kappa', 1, 3, omega)).toBeCloseTo(1.406801, 5);
});

test('μ₂ and η₂ cross where Remark 3.11 says', () => {
  const crossing = (omega + 2) / (2 * (omega + 1));
  const gap = (theta) => exponent('mu', theta, 2, omega) - exponent('eta', theta, 2, omega);
  expect(gap(crossing)).toBeCloseTo(0, 12);
  expect(gap(crossing - 0.01)).toBeLessThan(0);
  expect(gap(crossing + 0.01)).toBeGreaterThan(0);
});

test('the bivariate curves coincide at ω = 3', () => {
  for (const theta of thetas) {
    expect(exponent('eta-star', theta, 2, 3)).toBeCloseTo(exponent('eta', theta, 2, 3), 12);
    expect(exponent('mu', theta, 2, 3)).toBeCloseTo(exponent('eta', theta, 2, 3), 12);
    expect(exponent('brent-kung', theta, 2, 3)).toBeCloseTo(exponent('naive', theta, 2, 3), 12);
  }
});

test('ηₙ(1) tends to (ω + 1)/2, and past θ = 1 the excess falls as 1/θ', () => {
  expect(exponent('eta', 1, 1e9, omega)).toBeCloseTo((omega + 1) / 2, 6);
  expect(exponent('eta', 2, 2, 3)).toBe(1.25);
});
