// Horner's rule in K[x]/(h): one product modulo h for each coefficient of f. O(deg f · M(deg h)).
import { POLYNOMIAL_PARAMETERS } from '../parameters.js';
import { COMPOSITION_NEEDS, type CompositionAlgorithm } from './algorithm.js';

export const naive: CompositionAlgorithm = {
  problem: 'composition',
  name: 'naive',
  summary: "Horner's rule modulo h",
  source: 'classical',
  needs: COMPOSITION_NEEDS,
  parameters: POLYNOMIAL_PARAMETERS,
  curve: () => 'composition-naive',
  prepare: ({ ring }, { g, multiplierBy }, _length, run) => {
    const timesG = run.part('horner', () => multiplierBy(g));
    return (out, f) =>
      run.part('horner', () => {
        out.fill(ring.zero).set(0, 0, f.get(f.rows - 1, 0));
        for (let power = f.rows - 2; power >= 0; power--) {
          timesG(out, out);
          out.set(0, 0, ring.add(out.get(0, 0), f.get(power, 0)));
        }
      });
  },
  model: ({ ring }, { g, multiplierBy }, length, run) => {
    const timesG = run.part('horner', () => multiplierBy(g));
    return (out) =>
      run.part('horner', () =>
        run.repeat(length - 1, () => {
          timesG(out, out);
          ring.add(ring.one, ring.one);
        }),
      );
  },
};
