// Points as spreadsheets, editors and numeric tools save them.
import { describe, expect, test } from 'vitest';
import { evaluateText } from '../testing/evaluate-text.js';
import { decodeSource } from './decode.js';

const values = (text) => evaluateText('QQ', 'x + 10*y', text).join();
const xs = (text) => evaluateText('QQ', 'x', text).join(' ');

test.each([
  'X,Y\n1,2\n3,4',
  ' Y , x \n2,1\n4,3',
  ',x,y\n0,1,2\n1,3,4',
  '"","x","y"\n"1",1,2\n"2",3,4',
  '"x" "y"\n"1" 1 2\n"2" 3 4',
  '   x  y\n0  1  2\n1  3  4',
  'Unnamed: 0,x,y\n7,1,2\n8,3,4',
  'label,x,y,note\nfirst,1,2,\nb) second,3,4,ok',
  'x,y,note\n1,2,"a, b # c\nand ""d"""\n3,4,https://example.org/5',
  'x;y;weight\n1;2;0,5\n3;4;',
  'x,y,note; more\n1,2,a; b\n3,4,c',
  'Points for x and y\n\nx,y\n1,2\n3,4',
  'Report,\n,\nRows,2\nSource,lab\nx,y\n1,2\n3,4',
  'Values of the second run\nx y\n1 2\n3 4',
  'x y u\n1\t2\t9\n3 4\t9',
  'My points\n1,2\n3,4',
  'sep=|\nx|y\n1|2\n3|4',
  '| x | y |\n|---|--:|\n| 1 | 2 |\n| 3 | 4 |',
  '```csv\nx,y\n1,2\n3,4\n```',
  '% MATLAB\n"# a, b",\n### x\n1,2\n3,4',
  '# x y\n1.000000000000000000e+00 2.000e+00\n3E+00 4.',
  '1,0;2,00\n3,000E+00;4',
  '1,0\t2,0\n3,0\t4,0',
  '1.000,2.000\n3.000,4',
  '“1”,２\u20283,\u00a04',
  'array([[1., 2.],\n       [3., 4.]], dtype=float32)',
  '[[1 2]\n [3 4]]',
  'Matrix([[1, 2], [3, 4]])',
  '[(np.int64(1), np.int64(2)), (3, 4)]',
  '[1 2; 3 4]',
  '[1, 2; 3, 4; ,]',
  '[ (1 2),\n  (3 4) ]',
  '[[y, x], [2, 1], # one)\n [4, 3]]',
  '[1]:\n   1,2\n[2]:\n   3,4',
])('%j', (text) => expect(values(text)).toBe('21,43'));

test.each([
  ['x\n9.98244352E+08\n1e5\n−2.5e3', '998244352 100000 -2500'],
  ['x,n\n"1,234",a\n"-5,000",b', '1234 -5000'],
  ['x;n\n12.345;a\n1.000;b\n1.000.000;c', '12345 1000 1000000'],
  ['x;n\n1.000;a\n2,0;b', '1000 2'],
  ['x;n\n1,000;a\n0,000;b', '1 0'],
  ["x;n\n1\u202f234;a\n1'234'567;b\n1.234,00;c", '1234 1234567 1234'],
  ['x;n\n1.000;a\n2.000;b', '1 2'],
  ['(3)\n(4)', '3 4'],
  ['1000000000000000000\n5', '1000000000000000000 5'],
  ['1234567890123450000\n1234567890123456789', '1234567890123450000 1234567890123456789'],
])('the numbers of %j', (text, expected) => expect(xs(text)).toBe(expected));

test.each([
  ['x,y\n9.98244E+08,1', 'line 2, column 1: "9.98244E+08" may have been rounded'],
  ['x,y\n1,1.00E+03', 'column 3: "1.00E+03" may have been rounded'],
  ['x,y\n1E+12,1', 'may have been rounded'],
  ['1.234567890123456768e+18 1', 'may have been rounded'],
  ['5,2305843009213690000', 'column 3: a spreadsheet seems to have cut "2305843009213690000"'],
  ['x;y\n1.000;5', 'column 1: the "." in "1.000" may mark thousands or decimals'],
  ['x;y\n1;12,345', 'column 3: the "," in "12,345" may mark'],
  ['x,y\n1.234,5', '"1.234" is not exact'],
  ['x,y\n(3),5', 'line 2, column 1: "(3)" is negative in a spreadsheet'],
  ['x,y\n3-,5', 'line 2, column 3: expected a number'],
  ['x,y\n01/02/2024,5', 'is a date'],
  ['x,y\n1,2\n####,5', 'line 3, column 1: "####" is a spreadsheet'],
  ['1 2\n#N/A 5', 'line 2, column 1: "#N/A" is a spreadsheet'],
  ['x,y\nm,m\n1,2', 'line 2, column 1: expected a number, but found "m"'],
  ['x,y\nfoo,bar\n1,2', 'line 2, column 1: expected a number'],
  ['NaN,inf\n1,2', '"x" is not one of the variables (NaN, inf)'],
  ['x,y,note\n1,2,a\nx,y,note\n3,4,b', 'line 3, column 1: expected a number'],
  ['1,2,a\nx,y,note\n3,4,b', 'line 1, column 1: this looks like a point'],
  ['x,y,note\n1,2', 'line 2, column 4: this point has 2 coordinates, but the header has 3'],
  ['x,y\n1,2,3\n2,5,6', 'this point has 3 coordinates'],
  ['name,x,y\na,1,2\nTotal,1,2', 'line 3, column 1: this looks like a row of totals'],
  ['x,y\n1,', 'line 2, column 3: this cell is empty'],
  ['# y,x\n1,2', 'line 1, column 1: this comment has the variables in another order'],
  ['[[1, 2], [""]]', 'this point has 0 coordinates'],
  ['[1, 2; 3, 4]~', 'not transposed'],
  ['m[1,1]=1\nm[2,2]=1', 'line 2, column 1: expected the entry [2,1]'],
])('%j is refused', (text, message) => expect(() => values(text)).toThrow(message));

describe('bytes', () => {
  const TEXT = 'x² – 𝑦\r\né\r';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)).buffer);

  test.each(['', '\ufeff'])('Unicode, after %j', (mark) => {
    const text = mark + TEXT;
    for (const bytes of [
      Buffer.from(text),
      utf16(text),
      utf16(text).swap16(),
      utf32(text),
      utf32(text).swap32(),
    ])
      expect(decodeSource('f', bytes).text).toBe('x² – 𝑦\né\n');
  });

  test('Windows-1252, beside lines of UTF-8', () => {
    const bytes = Buffer.concat([
      Buffer.from('x\xb2 \x96 3\xb7y\r\n', 'latin1'),
      Buffer.from('α\x1a'),
    ]);
    expect(decodeSource('f', bytes).text).toBe('x² – 3·y\nα');
  });

  test.each([
    ['PK\x03\x04\0\0', 'f is a workbook'],
    ['\x1f\x8b\x08\0', 'gzip'],
    ['1,2\n\0\0\0', 'f, line 2, column 1: this is a zero byte'],
  ])('%j is refused', (bytes, message) =>
    expect(() => decodeSource('f', Buffer.from(bytes, 'latin1'))).toThrow(message),
  );
});
