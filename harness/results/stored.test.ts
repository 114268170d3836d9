// Stored files: those of format 1, those that went through a spreadsheet, and damaged ones.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../errors.js';
import { flatten } from '../report/document.js';
import { sectionsOf } from '../report/sections/sections.js';
import { workspace } from '../testing/command.js';
import { row } from '../testing/rows.js';
import { Source } from '../text/source.js';
import { CSV_HEADER, printRows, readRows } from './csv.js';
import { merge } from './merge.js';
import { readStored } from './stored.js';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const text = (name) => readFileSync(fixture(name), 'utf8');
const read = (csv) => readRows(new Source('r.csv', csv));
const part = (name, rows, study) => ({
  name,
  rows,
  metadata: study && { ...JSON.parse(text('format-2/shard.meta.json')), study },
});

test.each(['format-1/bivariate', 'format-1/composition', 'format-2/shard'])(
  '%s opens whole',
  async (name) => {
    const [{ rows, metadata }] = await readStored([fixture(`${name}.csv`)]);
    expect(metadata).toEqual(JSON.parse(text(`${name}.meta.json`)));
    const written = parse(text(`${name}.csv`), { columns: true });
    expect(written.length).toBeGreaterThan(5);
    expect(parse(CSV_HEADER + printRows(rows), { columns: true })).toMatchObject(written);
    for (const timed of rows.filter((one) => one.time_ms !== undefined))
      expect(timed.machine).toContain(`${metadata.machine.cpu} #`);
  },
);

describe('after a spreadsheet', () => {
  const original = text('format-1/bivariate.csv');
  const resaved = (spell, delimiter) =>
    parse(original)
      .map((cells) =>
        cells
          .map((cell) => (/^[\d.]+$/.test(cell) ? spell(Number(cell)) : cell))
          .map((cell) => `"${cell}"`)
          .join(delimiter),
      )
      .join('\r\n');
  const inLocale = (locale) => {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 20 });
    return (value) => format.format(value);
  };

  test.each([
    ['en-US', ','],
    ['de-DE', ';'],
    ['fr-FR', '\t'],
    ['de-CH', ';'],
  ])('figures in %s are the same', (locale, delimiter) =>
    expect(read(resaved(inLocale(locale), delimiter))).toEqual(read(original)),
  );

  test('a title, an index column, capitals and a second header change nothing', () => {
    const [header, ...lines] = original.trim().split('\n');
    const indexed = [`,${header.toUpperCase()}`, ...lines.map((line, at) => `${at},${line}`)];
    expect(read(['sep=,', 'My results,,', '', ...indexed, indexed[0], ',,,'].join('\n'))).toEqual(
      read(original),
    );
  });

  test('counts that it has rounded stay marked, and agree with the exact ones', () => {
    const rounded = read(
      resaved(
        (value) => (value < 1e11 ? String(value) : value.toExponential(5).toUpperCase()),
        ',',
      ),
    );
    const { rows, notes } = merge([part('a', rounded)], []);
    expect(notes).toContain('a spreadsheet has rounded some counts; their details say so');
    expect(printRows(rows)).toMatch(/,\d\.\d+e\+12,.*:counts=rounded,/);
    const exact = read(original);
    expect(
      merge([part('a', rounded), part('b', exact)], []).rows.map((one) => one.bit_cost),
    ).toEqual(exact.map((one) => one.bit_cost));
  });

  test.each([
    [{ seed: '4.29E+09' }, 'column seed: "4.29E+09": some of its digits are lost'],
    [{ time_ms: 55172, time_low_ms: 5451, time_high_ms: 6000 }, 'the wrong decimal mark'],
    [{ theta: '01. Mai' }, 'column theta: "01. Mai": expected a number'],
  ])('what it has spoilt is refused (%#)', (changes, message) =>
    expect(() => read(CSV_HEADER + printRows([row(changes)]))).toThrow(message),
  );
});

describe('merge', () => {
  const study = (id, shard, code = 'c') => ({
    id,
    code,
    shard: shard && { index: shard, count: 2 },
  });

  test.each([
    [
      [part('a', [row({ ops: 5 })]), part('b', [row({ ops: 6 })])],
      /a and b conflict: naive .* d=4 .* ops 5 and 6/,
    ],
    [[part('a', [row({ ops: 5 }), row({ ops: 6 })])], 'a contradicts itself'],
    [[part('a', [row()]), part('b', [row({ status: 'wrong' })])], 'status ok and wrong'],
    [
      [part('a', [], study('x', 1)), part('b', [], study('y', 2))],
      'a is a shard of another study than b',
    ],
    [
      [part('a', [], study('x')), part('b', [], study('y', undefined, 'other'))],
      'by different code',
    ],
  ])('refuses a conflict (%#)', (parts, message) =>
    expect(() => merge(parts, [])).toThrow(message),
  );

  test('takes a cell once, prefers one that finished, and misses one that lacks rows', () => {
    const [timedOut, done] = [row({ status: 'timeout' }), row({ ops: 5 })];
    const { rows, missing } = merge(
      [part('a', [timedOut, row({ d: 9, cell_rows: 3 })]), part('b', [done]), part('c', [done])],
      [],
    );
    expect(rows).toMatchObject([{ status: 'ok', ops: 5 }]);
    expect(missing).toEqual(['missing: naive random total n=2 d=9 N=16']);
  });

  test.each([
    ['Xeon #1111-bbbb', 1, '2 different machines of one kind'],
    ['EPYC #2222-bbbb', 2, '2 different machines of 2 kinds'],
  ])('with a time of %s, a chart has %i curves and says so', (other, curves, note) => {
    const timed = (d, machine) =>
      part(machine, [row({ d, points: d * d, time_ms: d, ops: d, machine })]);
    const { rows, notes } = merge([timed(4, 'Xeon #1111-aaaa'), timed(8, other)], []);
    expect(notes.join()).toContain('2 different machines');
    const blocks = flatten(sectionsOf([{ name: 'r.csv', rows }], []));
    const chartOf = (cost) =>
      blocks.find(({ file }) => file === `charts/r-${cost}-against-degree`).spec;
    const curvesOf = (cost) =>
      new Set(chartOf(cost).concat[0].data.values.map((value) => value.algorithm)).size;
    expect([curvesOf('time'), curvesOf('operations')]).toEqual([curves, 1]);
    expect(chartOf('time').title.subtitle.join(' ')).toContain(note);
  });
});

test('any bytes as a result or its metadata give a result or a clear refusal', async () => {
  const { write, path } = workspace();
  const pieces = fc.oneof(
    fc.constantFrom(
      '',
      '0',
      '1',
      '-1',
      '1e999',
      '1e300',
      '99999999',
      '""',
      '"',
      ',',
      ';',
      '\n',
      'null',
      '[]',
      '{}',
      '__proto__',
      'model',
      '\0',
      'cutoffs=off',
    ),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  /** The file with some of its words and marks replaced, or any bytes at all. */
  const damaged = (name) => {
    const tokens = text(name).split(/([,\n]|: )/);
    const edits = fc.array(fc.tuple(fc.nat(tokens.length - 1), pieces), { maxLength: 2 });
    const edited = edits.map((list) =>
      list.reduce((all, [at, piece]) => all.with(at, piece), tokens).join(''),
    );
    return fc.oneof(
      { arbitrary: edited, weight: 9 },
      { arbitrary: fc.uint8Array({ maxLength: 300 }), weight: 1 },
    );
  };
  const outcomes = { read: 0, refused: 0 };
  await fc.assert(
    fc.asyncProperty(
      damaged('format-2/shard.csv'),
      damaged('format-2/shard.meta.json'),
      async (csv, metadata) => {
        write('r.csv', csv);
        write('r.meta.json', metadata);
        try {
          const [stored] = await readStored([path('r.csv')]);
          sectionsOf([stored], []);
          outcomes.read++;
          if (outcomes.read % 8 === 0) merge([stored], []);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).not.toContain('\n');
          outcomes.refused++;
        }
      },
    ),
    { seed: 1, numRuns: Number(process.env.STORED_RUNS ?? 1000) },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});
