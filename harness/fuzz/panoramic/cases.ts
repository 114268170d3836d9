import fc from 'fast-check';
import {
  type RingDescription,
  type Value,
  oracleFor,
  valueText,
} from '../../../reference/rings.js';
import { multiply } from '../../../reference/univariate.js';
import { Elements, THEMES } from '../draw/elements.js';
import { FIELDS, TINY_FIELDS, isOverRationals, slowness } from '../draw/rings.js';
import { SEED, weighted } from '../draw/sample.js';
import { type Tier, sizeUpTo } from '../draw/sizes.js';
import { integerIn, plainRing } from '../plain-ring.js';
import {
  type Level,
  NAMED_PROGRAMS,
  type PanoramicCase,
  constantIn,
  pointsOfCase,
  reducedIn,
  withLevel,
} from './case.js';
import { OPERATIONS } from './code.js';

/** The highest degree of a tower of one level. Each further level costs the reference more. */
const DEGREES: Readonly<Record<Tier, number>> = { tiny: 5, small: 14, medium: 36, large: 70 };
const RATIONAL_DEGREE: number = 6;
/** Over fields this small, a level may have factors of higher degree. */
const FACTORED_SIZE: number = 7;
const ATTEMPTS: number = 4;
/** A drawn program seldom splits one level as often as the shortest ladder does. */
const RUNGS: Readonly<Record<'least' | 'most', number>> = { least: 6, most: 18 };

export const PANORAMIC_RINGS: fc.Arbitrary<string> = weighted(
  [8, FIELDS],
  [3, TINY_FIELDS],
  [
    1,
    fc
      .subarray([2, 3, 5, 7, 11, 13, 101, 257, 65521, 65537], { minLength: 2 })
      .map((primes) => `Z/${primes.join('*')}`),
  ],
);

const PLACE: fc.Arbitrary<number> = fc.nat(63);
const CODE: fc.Arbitrary<PanoramicCase['program']> = fc.array(
  fc.record({
    operation: fc.constantFrom(...OPERATIONS, 'mul', 'quasi-inverse', 'select'),
    a: PLACE,
    b: PLACE,
    constant: fc.constantFrom(0, 0, 0, 1, 2, 3),
  }),
  { minLength: 1, maxLength: 12, size: 'max' },
);

function degreesWithin(height: number, room: number): fc.Arbitrary<number[]> {
  if (height === 0) return fc.constant([]);
  return sizeUpTo(Math.max(2, room ** (1 / height) + 0.5), 1).chain((drawn) => {
    const degree = height === 1 || drawn > 1 ? drawn : 2;
    return degreesWithin(height - 1, room / degree).map((rest) => [degree, ...rest]);
  });
}

export function panoramicCases(ring: string, tier: Tier): fc.Arbitrary<PanoramicCase> {
  const { description, arithmetic } = plainRing(ring);
  const room = Math.min(
    isOverRationals(description) ? RATIONAL_DEGREE : Infinity,
    Math.max(4, DEGREES[tier] / Math.sqrt(slowness(ring))),
  );
  const heights = [1, 1, 2, 2, 2, 3, 3, 4].filter((height) => 2 ** height <= room);
  return fc
    .record({
      degrees: fc
        .constantFrom(...(arithmetic.isField ? heights : [0]))
        .chain((height) => degreesWithin(height, room / Math.sqrt(Math.max(1, height))))
        .chain((degrees) => fc.shuffledSubarray(degrees, { minLength: degrees.length })),
      program: fc.oneof(fc.constantFrom(...NAMED_PROGRAMS), CODE),
      size: fc.integer({ min: 1, max: tier === 'tiny' ? 2 : 4 }),
      recipe: THEMES.chain((recipes) => recipes),
      seed: SEED,
    })
    .map(({ degrees, program, size, recipe, seed }) => {
      const builder = new Builder(
        ring,
        new Elements(recipe),
        new Elements({ style: 'random', seed }),
      );
      for (const degree of degrees) builder.addLevel(degree);
      const ladder = typeof program !== 'string' && seed % 2 === 0 ? builder.ladder() : undefined;
      const work = ladder ?? { program, input: builder.inputFor(program, size) };
      return { ring, levels: builder.levels, ...work };
    });
}

/** Builds a separable tower, and elements that vanish on parts of it, so that tests split it. */
class Builder {
  readonly levels: Level[] = [];
  private tower: RingDescription;

  constructor(
    private readonly ring: string,
    private readonly styled: Elements,
    private readonly uniform: Elements,
  ) {
    this.tower = plainRing(ring).description;
  }

  addLevel(degree: number): void {
    const { ring, levels, tower, uniform } = this;
    const size = Number(plainRing(ring).arithmetic.size ?? Infinity);
    const shift = this.index(3) === 0 ? integerIn(tower, 0n) : this.styled.next(tower);
    const attempts = size <= FACTORED_SIZE && this.index(4) > 0 ? ATTEMPTS : 0;
    const fits = (level: Level): boolean =>
      pointsOfCase({ ring, levels: [...levels, level] }).length > 0;
    const level = [
      ...Array.from({ length: attempts }, () => ({
        shift,
        roots: [],
        rest: uniform.list(tower, degree),
      })),
      { shift, roots: this.roots(Math.min(degree, size)), rest: [] },
      { shift, roots: this.roots(1), rest: [] },
    ].find(fits) as Level;
    this.tower = withLevel(tower, levels.length, level);
    levels.push(level);
  }

  inputFor(program: PanoramicCase['program'], size: number): Value[][] {
    const list = (length: number): Value[] => Array.from({ length }, () => this.element());
    const rows = (count: number): Value[][] => Array.from({ length: count }, () => list(size));
    if (program === 'quasi-inverse') return [list(1)];
    if (program === 'determinant') return rows(size);
    if (program === 'matrix-product') return rows(2 * size);
    if (program !== 'gcd') return rows(1);
    const common = list(1 + this.index(size));
    return [0, 1].map(() => multiply(common, list(1 + this.index(size)), oracleFor(this.tower)));
  }

  /** A program that tests one root of a level after another, so that each test splits it again. */
  ladder(): Pick<PanoramicCase, 'program' | 'input'> | undefined {
    const at = this.levels.findIndex(({ roots }) => roots.length >= RUNGS.least);
    if (at < 0) return undefined;
    const rungs = this.levels[at].roots.slice(0, RUNGS.most);
    return {
      program: rungs.map((_, k) => ({ operation: 'quasi-inverse', a: k, b: k, constant: 0 })),
      input: [rungs.map((root) => this.vanishingAt(at, [root]))],
    };
  }

  private index(limit: number): number {
    return this.uniform.random.index(limit);
  }

  /** Distinct, and often small, so that a program's constants meet them. */
  private roots(count: number): Value[] {
    const K = plainRing(this.ring).description;
    const roots = new Map<string, Value>();
    for (let n = 0n; roots.size < count; n++) {
      const root = [integerIn(K, n), this.styled.next(K), this.uniform.next(K)][this.index(3)];
      roots.set(valueText(root), root);
    }
    return [...roots.values()];
  }

  private element(): Value {
    const { tower, levels, styled } = this;
    const r = oracleFor(tower);
    const kind = this.index(6);
    if (kind === 0) return styled.next(tower);
    if (levels.length === 0)
      return r.mul(styled.next(tower), integerIn(tower, BigInt(1 + this.index(210))));
    const at = this.index(levels.length);
    if (kind === 1)
      return this.lifted(at, [levels[at].shift, constantIn(at, plainRing(this.ring).oracle.one)]);
    const vanishing =
      kind === 2 ? r.add(this.vanishing(at), this.vanishing(0)) : this.vanishing(at);
    const factor = kind === 3 ? this.vanishing(this.index(levels.length)) : styled.next(tower);
    return kind === 4 ? vanishing : r.mul(vanishing, factor);
  }

  /** Zero where the variable of a level takes some of its roots, or some constant. */
  private vanishing(at: number): Value {
    const { roots } = this.levels[at];
    const K = plainRing(this.ring).description;
    const share = 1 + this.index(3);
    const some =
      roots.length === 0 ? [this.uniform.next(K)] : roots.filter(() => this.index(4) < share);
    return this.vanishingAt(at, some);
  }

  private vanishingAt(at: number, roots: readonly Value[]): Value {
    const { shift } = this.levels[at];
    let below = this.tower;
    for (let k = this.levels.length; k > at && below.kind === 'quotient'; k--) below = below.base;
    return this.lifted(at, withLevel(below, at, { shift, roots, rest: [] }).modulus);
  }

  /** A polynomial in the variables up to that of level `at`, as an element of the whole tower. */
  private lifted(at: number, polynomial: readonly Value[]): Value {
    const height = this.levels.length;
    return reducedIn(this.tower, height, constantIn(height - at - 1, polynomial));
  }
}
