import { expect, test } from 'vitest';
import { printedFigures } from './printed-figures.js';
import { THRESHOLD_TABLES, thresholds } from './thresholds.js';

const failing = (figures) => figures.filter(({ holds }) => !holds).map(({ where }) => where);

test("the printed figures follow from the paper's constants, and not from others", () => {
  expect(failing(printedFigures())).toEqual([]);
  expect(failing(printedFigures(2.6, 3.3))).toEqual(['Section 1.2', 'Remark 3.15', 'Remark 3.16']);
});

test('the inferred conditions give the rows of Tables 8.1 and 8.2', () => {
  for (const table of THRESHOLD_TABLES)
    expect(thresholds(table).map(({ n }) => n)).toEqual(table.printedVariables);
  expect(THRESHOLD_TABLES.map((table) => thresholds(table).map(({ length }) => length))).toEqual([
    [908, 128, 47, 26, 17, 12, 10, 8, 7, 6, 5, 4, 3],
    [12, 8, 7, 6, 5, 4, 3],
  ]);
});
