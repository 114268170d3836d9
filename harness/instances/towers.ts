// The seeded towers and inputs of the panoramic workloads. Stored rows rely on them never changing.
import { describeRing, fromPlain, toPlain } from '../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../algorithms/arithmetic/rings/ring.js';
import { defaultContext } from '../../algorithms/arithmetic/context.js';
import type { Rows } from '../../algorithms/panoramic/program.js';
import { adjoin } from '../../algorithms/panoramic/towers/adjoin.js';
import { type List, Lists } from '../../algorithms/panoramic/towers/lists.js';
import { Ground, type Storey, type Tower } from '../../algorithms/panoramic/towers/tower.js';
import { type Value, oracleFor } from '../../reference/rings.js';
import { type Point, valueAtPoint } from '../../reference/towers.js';
import { freeVariable, freeVariables } from '../text/univariate.js';
import { randomStream } from './random.js';

export interface TowerInstance {
  readonly tower: Tower<unknown>;
  readonly input: Rows<List<unknown>>;
  /** One of its d points, worked out by the reference from the definition of the tower. */
  pointAt(index: number): Point;
}

type Draw = (ring: Ring<unknown>) => unknown;

export function generateTower(
  K: Ring<unknown>,
  { family, d, seed }: { family: string; d: number; seed: number },
): TowerInstance {
  const random = randomStream(seed, 'polynomial');
  const draw: Draw = (ring) => fromPlain(ring, random.element(describeRing(ring)));
  return family === 'tall'
    ? tallTower(K, Math.log2(d), draw)
    : rootsUpTo(K, d, family === 'dense' ? draw : undefined);
}

function pointIn(K: Ring<unknown>, coordinates: readonly Value[]): Point {
  return { field: describeRing(K), degree: 1, coordinates, embed: (scalar) => scalar };
}

/**
 * μ = (x − 1)⋯(x − d), and the input x. A dense input is instead a random element and ⌈log₂ d⌉ masks:
 * random multiples of disjoint blocks of the factors, which together make a quarter of them.
 */
function rootsUpTo(K: Ring<unknown>, d: number, draw?: Draw): TowerInstance {
  const lists = new Lists(defaultContext(K));
  const vanishing = (from: number, to: number): List<unknown> => {
    if (to - from === 1) return [K.fromInteger(BigInt(-to)), K.one];
    const middle = (from + to) >> 1;
    return lists.mul(vanishing(from, middle), vanishing(middle, to));
  };
  const tower = adjoin(new Ground(K), freeVariable(K), vanishing(0, d));
  const pointAt = (index: number): Point => pointIn(K, [toPlain(K.fromInteger(BigInt(index + 1)))]);
  if (draw === undefined) return { tower, pointAt, input: [[tower.project([K.zero, K.one])]] };

  const drawn = (length: number): List<unknown> => Array.from({ length }, () => draw(K));
  const count = Math.max(1, Math.ceil(Math.log2(d)));
  const block = Math.ceil(d / (4 * count));
  const masks = Array.from({ length: count }, (_, k) =>
    lists.mul(vanishing(k * block, (k + 1) * block), drawn(d - block)),
  );
  return { tower, pointAt, input: [[drawn(d)], masks] };
}

/** μᵢ = (xᵢ − pᵢ)(xᵢ − pᵢ − 1) for a random pᵢ of the levels below, and two random inputs. */
function tallTower(K: Ring<unknown>, height: number, draw: Draw): TowerInstance {
  const roots: Value[] = [];
  const tower = freeVariables(K, height).reduce<Storey<unknown>>((below, generator) => {
    const { ring } = below;
    const p = draw(ring);
    const q = ring.add(p, ring.one);
    roots.push(toPlain(p));
    return adjoin(below, generator, [ring.mul(p, q), ring.neg(ring.add(p, q)), ring.one]);
  }, new Ground(K)) as Tower<unknown>;
  const r = oracleFor(describeRing(K));
  const pointAt = (index: number): Point =>
    roots.reduce<Point>(
      (point, p, level) =>
        pointIn(K, [
          ...point.coordinates,
          r.add(valueAtPoint(p, point), (index >> level) & 1 ? r.one : r.zero),
        ]),
      pointIn(K, []),
    );
  return { tower, pointAt, input: [[draw(tower.ring), draw(tower.ring)] as List<unknown>[]] };
}
