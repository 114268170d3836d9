// Your own evaluation algorithm: a table of powers for each point, made once and used for every polynomial.
//   npx multipoint fuzz --plugin examples/plugin.ts -a power-tables
import type { EvaluationPlugin } from 'multipoint-lab';

export default {
  name: 'power-tables',
  summary: 'term by term, from tables of powers',
  applies: (_ring, { totalDegree }) => totalDegree <= 10_000 || 'the tables would be too long',
  prepare(ring, points, { degrees }) {
    const tables = points.map((point) =>
      point.map((x, i) => {
        const powers = [ring.one];
        for (let e = 0; e < degrees[i]; e++) powers.push(ring.mul(powers[e], x));
        return powers;
      }),
    );
    return (terms) =>
      tables.map((powers) =>
        terms
          .map((term) =>
            term.exponents.reduce((c, e, i) => ring.mul(c, powers[i][e]), term.coefficient),
          )
          .reduce(ring.add, ring.zero),
      );
  },
} satisfies EvaluationPlugin;
