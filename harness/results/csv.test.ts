import { expect, test } from 'vitest';
import { row } from '../testing/rows.js';
import { Source } from '../text/source.js';
import { CSV_HEADER, printRows, readRows } from './csv.js';

const read = (text) => readRows(new Source('r.csv', text));
const csv = (...rows) => CSV_HEADER + printRows(rows);

test('text stays text in a spreadsheet, and reads back as it was', () => {
  const rows = ['=1+1', '-x', "'quoted'", 'a, "b"\nc', '@x'].map((reason) =>
    row({ reason, ops: 2 ** 53 - 1, time_ms: 1e-7 }),
  );
  expect(csv(rows[0])).toContain(",'=1+1,");
  expect(csv(rows[0])).toContain(',9007199254740991,');
  expect(read(csv(...rows))).toEqual(rows);
});

test('a file that a spreadsheet saved with semicolons and decimal commas is the same file', () => {
  const saved = csv(row({ theta: 0.75 }))
    .replaceAll(',', ';')
    .replaceAll('.', ',');
  expect(read(`${saved};;;\n`)).toEqual([row({ theta: 0.75 })]);
});

test('a heading keeps its column in other case, spacing or punctuation', () => {
  const rows = [row({ time_ms: 1.5, zero_tests: 3, peak_mb: 80 })];
  const text = csv(...rows)
    .replace('time_ms', 'Time (ms)')
    .replace('zero_tests', 'Zero Tests')
    .replace('peak_mb', 'peakMb');
  expect(read(text)).toEqual(rows);
});

test.each([
  ['a,b\n1,2\n', 'r.csv: it has no column "problem"'],
  ['', 'r.csv: it has no column "problem"'],
  [csv(row(), row({ d: 'many' })), 'r.csv, line 3, column d: "many": expected a number'],
  [csv(row({ status: 'fine' })), 'r.csv, line 2, column status'],
  [csv(row({ format_version: 3 })), 'r.csv, line 2: format 3 is newer'],
  [csv(row()).slice(0, -9), 'r.csv, line 2: it has'],
])('a damaged file is refused with its place (%#)', (text, message) =>
  expect(() => read(text)).toThrow(message),
);
