// The models of root-index, late-split and mirror. Each prepares some values, and then its i-th test
// splits the root i off the roots i … d. On that root it ends, and on the others it goes on.
import type { Strategy } from '../../panoramic/evaluate.js';
import { sampled } from '../ranges.js';
import { type SizeLists, type Sized, monicOf, ofLength } from './size-lists.js';

/** A sum over more degrees than this is taken by the midpoint rule. */
const SAMPLES: number = 256;

/** A program over an algebra with this modulus. */
interface Peeling {
  /** Whether the tested element is zero on the roots that go on. */
  readonly goesOnAtZero: boolean;
  /** The values that are read after the tests. */
  readonly live: number;
  prepare(modulus: Sized): void;
  /** The steps up to a test, and the element that it tests, when that many roots are left. */
  tested(roots: number): Sized;
  /** Gives the output. */
  conclude(roots: number): Sized;
}

export const PEELINGS: Readonly<Record<string, (lists: SizeLists, d: number) => Peeling>> = {
  'root-index': rootIndex,
  'late-split': lateSplit,
  mirror,
};

function x(roots: number): Sized {
  return ofLength(Math.min(2, roots));
}

function rootIndex(lists: SizeLists): Peeling {
  return {
    goesOnAtZero: false,
    live: 0,
    prepare: () => {},
    tested: (roots) => lists.run.part('sums', () => lists.sub(x(roots), ofLength(1))),
    conclude: () => ofLength(1),
  };
}

function lateSplit(lists: SizeLists, d: number): Peeling {
  const { run } = lists;
  return {
    ...rootIndex(lists),
    live: d,
    prepare: (modulus) => {
      const base = run.part('sums', () => lists.add(x(modulus.length - 1), ofLength(1)));
      run.part('products', () => {
        let power = base;
        for (const bit of (d + 1).toString(2).slice(1)) {
          power = lists.mulModulo(power, power, modulus);
          if (bit === '1') power = lists.mulModulo(power, base, modulus);
        }
        run.repeat(d - 1, () => lists.mulModulo(power, base, modulus));
      });
    },
    conclude: (roots) => {
      const power = ofLength(roots);
      run.part('sums', () => run.repeat(d - 1, () => lists.add(power, power)));
      return power;
    },
  };
}

function mirror(lists: SizeLists, d: number): Peeling {
  const { run } = lists;
  return {
    goesOnAtZero: true,
    live: 0,
    prepare: (modulus) => {
      const roots = modulus.length - 1;
      run.part('sums', () => run.repeat(d - 1, () => lists.sub(x(roots), ofLength(1))));
      run.part('products', () => {
        // The lengths grow from 2 to that of the algebra, and a product is linear in them.
        const growing = Math.max(0, roots - 2);
        for (const length of [2, roots - 1])
          run.repeat(growing / 2, () => lists.mul(ofLength(length), x(roots)));
        run.repeat(d - 2 - growing, () => lists.mulModulo(ofLength(roots), x(roots), modulus));
      });
    },
    tested: ofLength,
    conclude: () => ofLength(1),
  };
}

export function modelPeeling(
  program: Peeling,
  strategy: Strategy,
  lists: SizeLists,
  d: number,
): void {
  const { run } = lists;
  const test = (roots: number, common: number, element: Sized = program.tested(roots)): void =>
    void run.part('tests', () => lists.test(element, monicOf(roots), common));
  /** A test whose root is not in the algebra, the test of its only root, and one that splits. */
  const pass = (roots: number, element?: Sized): void =>
    test(roots, program.goesOnAtZero ? roots : 0, element);
  const stop = (element?: Sized): void => test(1, program.goesOnAtZero ? 0 : 1, element);
  const split = (roots: number): void => test(roots, program.goesOnAtZero ? roots - 1 : 1);
  const project = (a: Sized, roots: number): Sized =>
    run.part('projections', () => lists.remainder(a, monicOf(roots)));
  const toRoot = (a: Sized): Sized => project(a, 1);
  const forEachSplit = (work: (roots: number) => void): void => {
    for (const { size, count } of sampled(2, d + 1, SAMPLES)) run.repeat(count, () => work(size));
  };
  /** Whole runs on single roots, with that many tests that pass and that stop. */
  const onRoots = (runs: number, passes: number, stops: number): void => {
    run.repeat(runs, () => {
      toRoot(x(d));
      program.prepare(monicOf(1));
      program.conclude(1);
    });
    run.repeat(passes, () => pass(1));
    run.repeat(stops, stop);
  };
  const restart = (roots: number): void => {
    program.prepare(monicOf(roots));
    run.repeat(d - roots, () => pass(roots));
    split(roots);
  };

  /** Whether the run stays with the roots that go on, when they are that many. */
  const follows = (others: number): boolean =>
    program.goesOnAtZero ? strategy.followsZero(others, 1) : !strategy.followsZero(1, others);
  if (strategy.atSplit === 'abort' || d === 1) {
    forEachSplit(restart);
    onRoots(d, (d * (d - 1)) / 2, d - 1);
  } else if (strategy.atSplit === 'fork') {
    program.prepare(monicOf(d));
    forEachSplit((roots) => {
      split(roots);
      // The other part resumes with the same test.
      const element = run.uncounted(() => program.tested(roots));
      if (follows(roots - 1)) stop(toRoot(element));
      else pass(roots - 1, project(element, roots - 1));
    });
    run.repeat(program.live > 0 ? d : 0, () => {
      // The first value pays for the reciprocal of the root's modulus, where one is used.
      const root = monicOf(1);
      const read = (): Sized => run.part('projections', () => lists.remainder(ofLength(d), root));
      read();
      run.repeat(program.live - 1, read);
    });
    run.repeat(d, () => program.conclude(1));
  } else if (follows(d)) {
    program.prepare(monicOf(d));
    forEachSplit(split);
    toRoot(program.conclude(d));
    if (strategy.sharesProjections) toRoot(x(d));
    // At the last split the run may end on the root d − 1, and leave d for later.
    const last = Number(!follows(1));
    onRoots(d - 1, ((d - 1) * (d - 2)) / 2 + last, d - 1 - last);
  } else {
    forEachSplit((roots) => {
      restart(roots);
      toRoot(program.conclude(roots));
    });
    onRoots(1, d - 1, 0);
  }
}
