import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CSV_HEADER, printRows } from '../results/csv.js';
import { workspace } from '../testing/command.js';
import { row } from '../testing/rows.js';
import { writeReport } from './report.js';

async function reportOn(rows, files = {}) {
  const space = workspace({ 'r.csv': CSV_HEADER + printRows(rows), ...files });
  await writeReport([space.path('r.csv')], space.path('out'));
  return (name) => space.read(`out/${name}`);
}

test("with no CSV there are the paper's figures, which say that they are not measured", () => {
  const { run, read, path } = workspace();
  expect(run('report --out out')).toMatchObject({ status: 0, stdout: 'out/index.html\n' });
  expect(readdirSync(path('out')).sort().join(' ')).toBe(
    'figure-2.1.svg figure-2.2.svg figure-3.1.svg figure-3.2.svg index.html',
  );
  expect(read('out/figure-3.2.svg')).toContain('not measured');
});

test('the charts hold the measured cells, and no cell of cost zero', async () => {
  const rows = [4, 8, 16].map((d) =>
    row({ d, points: d * d, ops: d ** 4, time_ms: d, algorithm: 'brent-kung', omega: 3 }),
  );
  const read = await reportOn([...rows, row({ ops: 0 }), row({ ops: 777, source: 'model' })]);
  const chart = read('1-operations-against-size.svg');
  expect(chart.match(/aria-roledescription="point"/g)).toHaveLength(3);
  expect(chart).toContain('cells of cost 0 left out: 1');
  expect(read('1-exponent.svg')).toContain('exponent: 2; kind: fit to operations');
  expect(read('1-exponent.svg')).toContain('brent-kung, ω = 3');
  expect(read('index.html')).toContain('1-time-against-theta.svg');
  expect(read('index.html')).toContain('1 of 1 cell had a cost model');
  const modelled = read('2-operations-against-size.svg');
  for (const label of ['Modelled operations', 'MODELLED: n = 2', 'not measured'])
    expect(modelled).toContain(label);
});

test("users' text stays text, and a wrong cell is announced", async () => {
  const markup = '<script>alert("x")</script>';
  const read = await reportOn([
    row({ algorithm: markup, ring: markup, ops: 5 }),
    row({ status: 'wrong', reason: markup }),
  ]);
  for (const name of ['index.html', '1-operations-against-theta.svg']) {
    expect(read(name)).toContain('alert(');
    expect(read(name)).not.toContain('<script');
  }
  expect(read('index.html')).toContain('Wrong or failed: 1 cell');
});

test('metadata of a newer format, or damaged, is refused', async () => {
  await expect(reportOn([row()], { 'r.meta.json': '{"format_version": 3}' })).rejects.toThrow(
    'newer than this program',
  );
  await expect(reportOn([row()], { 'r.meta.json': '{\n"a" 1}' })).rejects.toThrow(
    'r.meta.json, line 2, column 5',
  );
});
