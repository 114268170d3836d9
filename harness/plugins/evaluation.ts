// An evaluation plug-in as an algorithm. Its own work is the step `plugin`, and ours is `convert`.
import type { Matrix } from '../../algorithms/arithmetic/matrices/matrix.js';
import type { Polynomial } from '../../algorithms/arithmetic/multivariate/polynomial.js';
import { supportOf } from '../../algorithms/arithmetic/multivariate/support.js';
import type { EvaluationAlgorithm, Instance, Plan } from '../../algorithms/evaluation/algorithm.js';
import type { Settings } from '../../algorithms/parameters.js';
import type { Run } from '../../algorithms/run.js';
import { type Described, PluginBorder } from './border.js';
import type { UserAlgorithm } from './catalogue.js';
import type { EvaluationPlugin, EvaluationSizes, PluginTerm } from './contract.js';

export function evaluationAlgorithm(
  plugin: EvaluationPlugin,
  described: Described,
): EvaluationAlgorithm & UserAlgorithm {
  function plan<E>(instance: Instance<E>, settings: Settings, run: Run): Plan<E> {
    const border = new PluginBorder(described, instance.ring);
    const [{ ring }, context] = [border, border.context(settings, run)];
    const own = <T>(work: () => T): T => run.part('plugin', () => border.call(work));
    const convert = <T>(work: () => T): T => run.part('convert', work);

    const valuesAt = (points: Matrix<E>): ((terms: PluginTerm<E>[]) => unknown) => {
      const listed = (): E[][] => convert(() => columnsOf(points));
      if ('evaluate' in plugin) {
        return (terms) => {
          const list = listed();
          return own(() => plugin.evaluate(ring, terms, list, context));
        };
      }
      const list = listed();
      const prepared = own(() => plugin.prepare(ring, list, sizesOf(instance), context));
      if (typeof prepared !== 'function') throw border.failure('returned no function from prepare');
      return (terms) => own(() => prepared(terms));
    };
    return {
      batch: Math.max(1, instance.points),
      unit: 1,
      prepare: (points) => {
        const evaluate = valuesAt(points);
        return (out, polynomial) => {
          const result = evaluate(convert(() => termsOf(polynomial)));
          convert(() => {
            const values = border.list(result, 'the values', out.columns);
            out.assign((_, at) => border.element(values[at], () => `point ${at + 1}`));
          });
        };
      },
    };
  }
  return {
    ...described,
    problem: 'evaluation',
    applies: (instance) => {
      const border = new PluginBorder(described, instance.ring);
      return border.verdict(() => plugin.applies?.(border.ring, sizesOf(instance)));
    },
    plan,
  };
}

function sizesOf<E>({ bounds, points }: Instance<E>): EvaluationSizes {
  return { degrees: [...bounds.partial], totalDegree: bounds.total, points };
}

function columnsOf<E>(points: Matrix<E>): E[][] {
  return Array.from({ length: points.columns }, (_, at) => points.piece(at, 1).toArray());
}

function termsOf<E>({ bounds, coefficients, exponents }: Polynomial<E>): PluginTerm<E>[] {
  const [values, n] = [coefficients.toArray(), bounds.partial.length];
  if (exponents) {
    return values.map((coefficient, k) => ({
      coefficient,
      exponents: [...exponents.subarray(k * n, (k + 1) * n)],
    }));
  }
  const terms: PluginTerm<E>[] = [];
  supportOf(bounds).forEach((monomial, rank) =>
    terms.push({ coefficient: values[rank], exponents: [...monomial] }),
  );
  return terms;
}
