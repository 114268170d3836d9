// For the tests of studies: plug-ins with known costs, and the processes that a command has left.
import { readdirSync, readlinkSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/** A plug-in that evaluates term by term, after the statement `extra`, which sees `ring` and `d`. */
export function pluginText(name, extra, prepared = '') {
  return `{
    name: '${name}',
    prepare(ring, points, { totalDegree: d }) {
      const spend = (count) => { for (let i = 0; i < count; i++) ring.add(ring.one, ring.one); };
      const wait = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      ${prepared};
      const power = (x, e) => (e === 0 ? ring.one : ring.mul(x, power(x, e - 1)));
      const value = (point, { coefficient, exponents }) =>
        exponents.reduce((c, e, i) => ring.mul(c, power(point[i], e)), coefficient);
      return (terms) => {
        ${extra};
        return points.map((point) => terms.map((term) => value(point, term)).reduce(ring.add, ring.zero));
      };
    },
  }`;
}

/** What was run and counted, in every row. */
export function countsOf(rows) {
  return rows.map((row) => Object.values(row).slice(0, 24).join());
}

/** The processes that work in this folder, where Linux tells. */
export function processesIn(folder) {
  return (process.platform === 'linux' ? readdirSync('/proc') : []).filter((pid) => {
    try {
      return /^\d+$/.test(pid) && readlinkSync(`/proc/${pid}/cwd`) === folder;
    } catch {
      return false;
    }
  });
}

export async function until(holds) {
  for (let waited = 0; !holds() && waited < 30_000; waited += 20) await setTimeout(20);
  return holds();
}
