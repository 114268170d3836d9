import { readdirSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { CSV_HEADER, printRows } from '../results/csv.js';
import { workspace } from '../testing/command.js';
import { row } from '../testing/rows.js';
import { writeReport } from './report.js';

async function reportOn(rows, files = {}) {
  const space = workspace({ 'r.csv': CSV_HEADER + printRows(rows), ...files });
  await writeReport([space.path('.')], space.path('out'));
  return (name) => space.read(`out/${name}`);
}

const marksOf = (spec) => JSON.parse(spec).concat.flatMap((panel) => panel.data.values);

test("with no CSV there are the papers' figures, which say that they are not measured", () => {
  const { run, read, path } = workspace();
  expect(run('report --out out')).toMatchObject({
    status: 0,
    stdout: 'out/index.html\n',
    stderr: '',
  });
  const figures = ['2.1', '2.2', '3.1', '3.2'].flatMap((number) =>
    ['pdf', 'png', 'svg', 'vl.json'].map((extension) => `figure-${number}.${extension}`),
  );
  expect(readdirSync(path('out')).sort()).toEqual([...figures, 'index.html', 'tables']);
  expect(read('out/figure-3.2.svg')).toContain('not measured');
  expect(read('out/tables/table-8.1.csv')).toContain('\n7,908,');
  expect(read('out/tables/table-8.2.tex')).toContain('reconstructed');
});

test('a chart has measured or modelled cells, and no cell of cost zero', async () => {
  const series = (rest) =>
    [4, 8, 16].map((d) =>
      row({ d, points: d * d, ops: d ** 4, algorithm: 'brent-kung', omega: 3, ...rest }),
    );
  const read = await reportOn([
    ...series(),
    row({ ops: 0 }),
    ...series({ source: 'model', ops: 777 }),
  ]);
  const values = (name) => marksOf(read(`charts/${name}.vl.json`)).map(({ value }) => value);
  expect(values('r-operations-against-degree')).toEqual([256, 4096, 65536]);
  expect(read('charts/r-operations-against-degree.svg')).toContain('Left out: 1 cell of cost 0');
  expect(values('r-modelled-operations-against-degree')).toEqual([777, 777, 777]);
  expect(read('charts/r-modelled-operations-against-degree.svg')).toContain('not measured');
  expect(parse(read('tables/exponents.csv'), { columns: true })).toMatchObject([
    { cost: 'measured operations', slope: '2', formula: '2', basis: 'provisional' },
  ]);
});

test('wrong, partial and empty cells are shown as such', async () => {
  const read = await reportOn([
    row({ status: 'wrong', reason: 'point 3 differs' }),
    row({ d: 5, ops: 9, cell_rows: 3 }),
    row({ d: 6 }),
  ]);
  expect(read('index.html')).toContain('Wrong or failed: 1 cell');
  const gaps = parse(read('tables/r-gaps.csv'), { columns: true });
  expect(gaps.map(({ status }) => status)).toEqual(['wrong', 'partial', 'empty']);
});

test("users' text stays text in the page, the charts, the CSV and the LaTeX", async () => {
  const name = '=1+1</script><b>\\input{x}';
  const read = await reportOn(
    [4, 8].map((d) => row({ algorithm: name, d, points: d * d, ops: d })),
  );
  for (const file of ['index.html', 'charts/r-operations-against-degree.svg']) {
    expect(read(file)).toContain('=1+1');
    expect(read(file)).not.toContain('</script><b>');
  }
  expect(parse(read('tables/r.csv'))[1][0]).toBe(`'${name}`);
  expect(read('tables/r.tex')).toContain('\\textgreater{}\\textbackslash{}input\\{x\\}');
});

test('every file of peers is shown, under its own versions', async () => {
  const peers = (FLINT, speed) =>
    JSON.stringify({
      format_version: 1,
      machine: { cpu: 'a processor' },
      versions: { FLINT },
      rows: [
        {
          work: 'product',
          ring: 'GF(7)',
          ours_ms: 1,
          peers: [{ name: 'FLINT', ms: speed }],
          peer: 'FLINT',
          speed,
        },
      ],
    });
  const read = await reportOn([row()], {
    'peers.json': peers('2.9.0', 4),
    'peers-new.json': peers('3.1.0', 0.5),
  });
  expect(read('index.html')).toContain('4 times that of FLINT 2.9.0');
  expect(read('index.html')).toContain('0.5 times that of FLINT 3.1.0');
  await expect(reportOn([row()], { 'peers.json': '{"format_version": 2}' })).rejects.toThrow(
    'newer than this program',
  );
});

test('metadata of a newer format, or damaged, is refused', async () => {
  await expect(reportOn([row()], { 'r.meta.json': '{"format_version": 3}' })).rejects.toThrow(
    'newer than this program',
  );
  await expect(reportOn([row()], { 'r.meta.json': '{\n"a" 1}' })).rejects.toThrow(
    'r.meta.json, line 2, column 5',
  );
});
