// Directed evaluation, Algorithm 7.1. Levels are grouped greedily while their degree stays below δ,
// and each group becomes one level over the accelerated tower B below it. Every prefix of a group
// has a primitive element βₖ = xₖ + λ·βₖ₋₁, since Algorithm 5.1 multiplies at every level.
//
// The linear algebra runs in B, under the run's own splitting: its tests are made in the original tower.
import { withScratch } from '../../arithmetic/kernels/heap.js';
import { solve } from '../../arithmetic/matrices/elimination.js';
import { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { NotApplicableError } from '../../errors.js';
import type { Policy } from '../algebra.js';
import type { DirectedLevel } from '../towers/directed-level.js';
import type { List } from '../towers/lists.js';
import { PretendField } from '../towers/pretend-field.js';
import { composerAt } from './composer.js';
import { AcceleratedField, type Stage } from './stage.js';

type Level = DirectedLevel<unknown>;

/** The levels of a group so far, over the stage below it. */
interface Group {
  readonly base: Stage;
  /** `base.ring`, as a field. */
  readonly field: Ring<unknown>;
  /** B[y]/(ν), where ν is the minimal polynomial of the last β. */
  readonly ring: QuotientRing<unknown>;
  readonly degrees: readonly number[];
  /** The levels' generators, in `ring`. */
  readonly generators: readonly List<unknown>[];
  readonly stage: Stage;
}

/** A conversion has no giant steps up to this many times the cut-off `leaf`. */
const ALL_BABIES: number = 4;

/** The paper takes log δ of the order of √log d, and leaves the constant free. */
export function defaultDelta(degree: number): number {
  return 2 ** Math.ceil(Math.sqrt(2 * Math.log2(degree))) + 1;
}

/** Gives each level of the run its accelerated products, and returns the stage of the whole tower. */
export function accelerate(
  top: Level,
  leaf: number,
  { delta: given, run }: NonNullable<Policy['acceleration']>,
): Stage {
  const levels = [top];
  while (levels[0].tower.levels.length > 1) levels.unshift(levels[0].lower as Level);
  const delta = given ?? defaultDelta(top.tower.degree);
  const K = top.tower.field;
  let stage: Stage = { ring: K, inward: (a) => a, outward: (c) => c, constant: (c) => c };
  let group: Group | undefined;
  let [groups, isOriginal] = [0, true];

  for (const level of levels) {
    const degree = level.tower.top.modulus.length - 1;
    if (degree === 1) {
      stage = withoutLevel(stage);
      group &&= {
        ...group,
        degrees: [...group.degrees, 1],
        generators: [...group.generators, group.ring.zero],
        stage,
      };
    } else if (group && group.ring.degree * degree < delta) {
      ({ stage } = group = extendGroup(group, level, K, ALL_BABIES * leaf));
      isOriginal = false;
    } else {
      ({ stage } = group = startGroup(stage, level));
      groups++;
    }
    if (!isOriginal)
      level.useField(
        new AcceleratedField(
          level.tower.ring,
          (a) => level.testCoefficient(a),
          stage as Stage<List<unknown>>,
        ),
      );
  }
  // The first run has the whole tower.
  run.details.delta ??= delta;
  run.details.groups ??= groups;
  return stage;
}

/** As `list.flat(depth)`, which takes several times as long. */
function flattened(list: List<unknown>, depth: number, into: unknown[] = []): unknown[] {
  for (const entry of list) {
    if (depth === 0) into.push(entry);
    else flattened(entry as List<unknown>, depth - 1, into);
  }
  return into;
}

/** A level of degree 1 is dropped. */
function withoutLevel(below: Stage): Stage<List<unknown>> {
  return { ...below, inward: ([a]) => below.inward(a), outward: (c) => [below.outward(c)] };
}

function overRing(ring: Ring<unknown>, level: Level, below: Stage): QuotientRing<unknown> {
  const lower = level.tower.top.modulus.slice(0, -1).map(below.inward);
  return new QuotientRing(ring, `#${level.tower.generator}`, [...lower, ring.one]);
}

function startGroup(base: Stage, level: Level): Group {
  const original = level.lower.field;
  const field = new PretendField(base.ring, (b) => {
    const a = base.outward(b);
    return original.isZero(a) ? undefined : () => base.inward(original.inv(a));
  });
  const ring = overRing(base.ring, level, base);
  const stage: Stage<List<unknown>, List<unknown>> = {
    ring,
    inward: (a) => a.map(base.inward),
    outward: (c) => c.map(base.outward),
    constant: (scalar) => ring.constant(base.constant(scalar)),
  };
  return { base, field, ring, degrees: [ring.degree], generators: [ring.z], stage };
}

function extendGroup(group: Group, level: Level, K: Ring<unknown>, allBabies: number): Group {
  const { base, stage: previous } = group;
  // The new level over the old primitive one: the same algebra, with coordinates over B.
  const pair = overRing(group.ring, level, previous) as QuotientRing<List<unknown>>;
  const generators = [...group.generators.map((x) => pair.constant(x)), pair.z];
  const { beta, solutions } = primitiveElement(group, pair, generators, K);
  const [leading, ...inBeta] = solutions;
  const ring = new QuotientRing(base.ring, pair.generator, [
    ...leading.map((c) => base.ring.neg(c)),
    base.ring.one,
  ]);
  const degrees = [...group.degrees, pair.degree];

  const atGenerators = composerAt<unknown, List<unknown>>(
    { base: base.ring, ring, coordinates: (c) => c, fromCoordinates: (c) => c },
    inBeta,
    degrees,
    allBabies,
  );
  const width = group.ring.degree;
  const atBeta = composerAt<unknown, List<List<unknown>>>(
    {
      base: base.ring,
      ring: pair,
      coordinates: (c) => flattened(c, 1),
      fromCoordinates: (c) => pair.zero.map((_, i) => c.slice(i * width, (i + 1) * width)),
    },
    [beta],
    [ring.degree],
    allBabies,
  );
  const stage: Stage<List<unknown>, List<unknown>> = {
    ring,
    inward: (a) => atGenerators(flattened(a, degrees.length - 1).map(base.inward)),
    outward: (c) => atBeta(c).map(previous.outward),
    constant: (scalar) => ring.constant(base.constant(scalar)),
  };
  return { ...group, ring, degrees, generators: inBeta, stage };
}

/** β = x + λ·y whose powers below δ are a basis; and, in that basis, β^δ and then the `targets`. */
function primitiveElement(
  { field, stage, ring: old }: Group,
  pair: QuotientRing<List<unknown>>,
  targets: readonly List<List<unknown>>[],
  K: Ring<unknown>,
): { beta: List<List<unknown>>; solutions: unknown[][] } {
  const degree = old.degree * pair.degree;
  const enough = (degree * (degree - 1)) / 2 + 1;
  for (let index = 1; index <= enough && (K.size === undefined || index < K.size); index++) {
    const lambda = K.listing?.element(BigInt(index)) ?? K.fromInteger(BigInt(index));
    const beta = pair.add(
      pair.z,
      pair.constant(old.mul(stage.constant(lambda) as List<unknown>, old.z)),
    );
    const powers = [pair.one, beta];
    while (powers.length <= degree) powers.push(pair.mul(powers[powers.length - 1], beta));
    const columns = [...powers, ...targets].map((c) => flattened(c, 1));
    const solutions = withScratch(() => {
      const unknowns = solve(
        field,
        field.matrix(degree, columns.length).assign((i, j) => columns[j][i]),
      );
      return (
        unknowns &&
        Array.from({ length: unknowns.columns }, (_, j) => unknowns.piece(j, 1).toArray())
      );
    });
    if (solutions) return { beta, solutions };
  }
  throw new NotApplicableError(
    `${K.name} has too few elements for a primitive element of degree ${degree}; ` +
      `${enough} always serve, or lower delta to ${degree}, or use directed`,
  );
}
