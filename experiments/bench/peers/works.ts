// Our side of each operation that `npm run bench` times, and the operands that everyone is given.
import { defaultContext } from '../../../algorithms/arithmetic/context.js';
import type { Matrix } from '../../../algorithms/arithmetic/matrices/matrix.js';
import { multiplyMatrices } from '../../../algorithms/arithmetic/matrices/strassen.js';
import { product } from '../../../algorithms/arithmetic/polynomials/product.js';
import { describeRing, fromPlain } from '../../../algorithms/arithmetic/rings/plain.js';
import type { Ring } from '../../../algorithms/arithmetic/rings/ring.js';
import { brentKung } from '../../../algorithms/composition/brent-kung.js';
import { compose } from '../../../algorithms/composition/compose.js';
import type { EvaluationAlgorithm } from '../../../algorithms/evaluation/algorithm.js';
import { evaluate } from '../../../algorithms/evaluation/evaluate.js';
import { generateInstance } from '../../../harness/instances/instance.js';
import { randomStream } from '../../../harness/instances/random.js';

/** Operands with their sizes, in the order in which the drivers read them. */
export interface Request<E> {
  readonly operation: 'product' | 'matrix' | 'composition' | 'tree' | 'per-point' | 'brent-kung';
  readonly sizes: readonly number[];
  readonly operands: readonly Matrix<E>[];
}

export interface Work<E> {
  readonly operands: readonly Matrix<E>[];
  run(operands: readonly Matrix<E>[]): Matrix<E>;
  /** What a peer does. With `scale` above 1, that is the first part of the same result. */
  readonly request: Request<E>;
  readonly scale: number;
  /** The peer's part by one of our own algorithms. */
  readonly runOwnPeer?: (operands: readonly Matrix<E>[]) => Matrix<E>;
}

export type WorkOver = <E>(ring: Ring<E>) => Work<E>;

function randomMatrices<E>(ring: Ring<E>, ...shapes: (readonly [number, number])[]): Matrix<E>[] {
  const [random, description] = [randomStream(1, 'polynomial'), describeRing(ring)];
  return shapes.map(([rows, columns]) =>
    ring.matrix(rows, columns).assign(() => fromPlain(ring, random.element(description))),
  );
}

function whole<E>(request: Request<E>, run: Work<E>['run']): Work<E> {
  return { operands: request.operands, run, request, scale: 1 };
}

/** `count` independent products, from coefficients to coefficients. */
export function products(length: number, count: number = 1): WorkOver {
  return (ring) => {
    const operands = randomMatrices(ring, [length, count], [length, count]);
    return whole({ operation: 'product', sizes: [length, count], operands }, ([a, b]) =>
      product(defaultContext(ring), a, b),
    );
  };
}

export function matrixProduct(size: number): WorkOver {
  return (ring) => {
    const operands = randomMatrices(ring, [size, size], [size, size]);
    return whole({ operation: 'matrix', sizes: [size], operands }, ([a, b]) => {
      const out = ring.matrix(size, size);
      multiplyMatrices(defaultContext(ring), out, a, b);
      return out;
    });
  };
}

export function composition(degree: number): WorkOver {
  return (ring) => {
    const operands = randomMatrices(ring, [degree, 1], [degree, 1], [degree + 1, 1]);
    operands[2].row(degree).fill(ring.one);
    return whole({ operation: 'composition', sizes: [degree], operands }, (given) =>
      compose({ algorithm: brentKung }, ring, given),
    );
  };
}

export interface EvaluationRace {
  readonly n: number;
  readonly d: number;
  readonly ours: EvaluationAlgorithm;
  readonly theirs: Request<unknown>['operation'];
  /** The points that a peer takes, if its time is proportional to their number. */
  readonly sample?: number;
  readonly ownPeer?: EvaluationAlgorithm;
}

/** A dense polynomial of total degree d, at dⁿ random points. */
export function evaluation({
  n,
  d,
  ours,
  theirs,
  sample = d ** n,
  ownPeer,
}: EvaluationRace): WorkOver {
  return <E>(ring: Ring<E>): Work<E> => {
    const name = { family: 'random', support: 'total', n, d, points: d ** n, seed: 1 };
    const { polynomial, points } = generateInstance(ring, name);
    const by =
      (algorithm: EvaluationAlgorithm): Work<E>['run'] =>
      ([coefficients, at]) =>
        evaluate({ algorithm }, ring, [{ ...polynomial, coefficients }], at);
    const sampled = [polynomial.coefficients, points.columnRange(0, sample)];
    return {
      operands: [polynomial.coefficients, points],
      run: by(ours),
      request: { operation: theirs, sizes: [n, d, sample], operands: sampled },
      scale: name.points / sample,
      runOwnPeer: ownPeer && by(ownPeer),
    };
  };
}
