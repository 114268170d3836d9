// Any bytes give a result or a clear refusal, and what we print reads back the same.
// READER_RUNS and READER_SEED make a longer or another run.
import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NotApplicableError } from '../../algorithms/errors.js';
import { InputError } from '../errors.js';
import { elementOf, equationsOf, printElement, printOver } from '../panoramic/domain.js';
import { TowerReader } from '../panoramic/reader.js';
import { evaluateText } from '../testing/evaluate-text.js';
import { decodeSource } from './decode.js';
import { printColumns, printPolynomial } from './print.js';
import { readProblem } from './problem.js';
import { readRing } from './ring.js';
import { Source } from './source.js';
import { freeVariables, printUnivariate, readUnivariate } from './univariate.js';

const RUNS = Number(process.env.READER_RUNS ?? 600);
const SEED = Number(process.env.READER_SEED ?? 1);
/** Small, so that the cases near a limit are many and quick. */
const BUDGET = { memory: 16, expand: 0.01 };

const RINGS = [
  '2',
  '101',
  '4294967291',
  'Z/1000',
  'Z/2^64',
  'QQ',
  'GF(4)',
  'Z/4[z]/(z^2+1)',
  'QQ[z]/(z^3-2)',
  'GF(9)[w]/(w^2+z)',
].map((text) => readRing(text));
const FIXTURES = new URL('fixtures/', import.meta.url);
const printed = (kind) =>
  readdirSync(FIXTURES)
    .filter((name) => name.endsWith(kind))
    .map((name) => readFileSync(new URL(name, FIXTURES), 'utf8'));
const PIECES = [
  ...'0123456789xyzwXet+-*/^()[]{}<>,;.:=#%"\'\\|~_$ \t\n\r²⁻₁−·α𝑥\u00a0\ufeff\0',
  ...'** // /* */ (* Mod( Poly( List( e+ E-0 .000 ,000 sep= [1]: m[1,1]= #N/A ``` \\cdot GF( Z/ QQ ]/( 999 65536 9007199254740993 __proto__'.split(
    ' ',
  ),
];
const SAMPLES = {
  ring: [
    'GF(2^61-1)',
    'Z/1000[z]/(z^2+1)',
    'GF(4)[w]/(w^2+w+z)',
    'QQ[t]/((t+1/2)^3)',
    'GF(27)',
    '97',
  ],
  polynomial: [
    ...printed('.f'),
    'f = (x + y/3)^4*(x - z) - 3.0e+00 x²y;',
    'x + y',
    'x*y - 7',
    "Poly(x**2 + y, x, y, domain='ZZ')",
  ],
  univariate: ['x^5 - 3*x + 1', '%1 = (t - z)^3/3', 'x3+2x+1'],
  points: [
    ...printed('.p'),
    'Title here\n,X,y,note\n0,1,2,"a,b"\n1,-3,4.0,\n',
    'sep=;\nx;y\n1.000;2,0\n',
    'x y\nz + 1 -2\n',
    '[1, 2; 3, 4]',
    '1,2\n3,4\n',
  ],
  tower: ['x^3 - x\ny^2 - x - 2\n', 'T[1]=x3-x,\nT[2]=y2-x-5', '(x - 1)^2*x\ny^2 +\n x*y + 1;', ''],
  input: ['x, 1\n-2, y + 1', '[x 1]\n[2 x*y]', '3x2y', 't^2 - x\nt - y', '1;2,0\n3;4'],
};

const piece = fc.constantFrom(...PIECES);
/** A sample with a few edits, or pieces in any order. */
function texts(kind) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(piece, fc.constant('')));
  const edited = fc
    .tuple(fc.constantFrom(...SAMPLES[kind]), fc.array(edit, { maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, cut, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      }, sample),
    );
  return fc.oneof(
    { arbitrary: edited, weight: 4 },
    fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join('')),
  );
}

function files(kind) {
  const encoded = fc
    .tuple(texts(kind), fc.constantFrom('utf8', 'utf8', 'utf16le', 'latin1'))
    .map(([text, encoding]) => Buffer.from(text, encoding));
  return fc.oneof(
    { arbitrary: encoded, weight: 9 },
    fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes)),
  );
}

const source = (bytes) => decodeSource('file', bytes, BUDGET);
const ours = (text) => new Source('printed', text);
const rings = fc
  .constantFrom(...RINGS.keys())
  .map((index) => ({ ring: RINGS[index], [fc.toStringMethod]: () => RINGS[index].name }));

/** `read` may refuse. What it gives goes to `check`, which may not. */
function fuzz(name, inputs, read, check) {
  test(name, { timeout: 0 }, () => {
    let results = 0;
    const property = fc.property(fc.record(inputs), (input) => {
      let result;
      try {
        result = read(input);
      } catch (error) {
        if (!(error instanceof InputError || error instanceof NotApplicableError)) throw error;
        expect(error.message).toMatch(/^(?:file|--ring|the points|a tower)\P{Cc}{10,600}$/u);
        return;
      }
      results++;
      check(result, input);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
    expect(results).toBeGreaterThan(RUNS / 20);
  });
}

fuzz(
  'rings',
  // The search for the modulus of a field of high degree is slow by nature.
  { text: texts('ring').filter((text) => !/GF\(.*\^\(?\d{3}[^-]*$/.test(text)) },
  ({ text }) => readRing(text),
  ({ name }) => expect(readRing(name).name).toBe(name),
);

function checkProblem({ polynomials: [f], points }, { over: { ring } }) {
  const names = freeVariables(ring, points.rows);
  const [text, table] = [printPolynomial(ring, f, names), printColumns(ring, points)];
  const again = readProblem(ring, [ours(text)], ours(table), names);
  const terms = (polynomial) =>
    printPolynomial(ring, polynomial, names).trim().replace(/[()]/g, '').split(' + ').sort();
  expect(terms(again.polynomials[0])).toEqual(terms(f));
  expect(printColumns(ring, again.points)).toBe(table);
}

fuzz(
  'polynomials',
  { over: rings, f: files('polynomial'), header: fc.constantFrom('', 'x,y') },
  ({ over, f, header }) => readProblem(over.ring, [source(f)], ours(header)),
  checkProblem,
);

fuzz(
  'points',
  { over: rings, points: files('points'), f: fc.constantFrom('x + y', '1') },
  ({ over, points, f }) => readProblem(over.ring, [new Source('file', f)], source(points)),
  checkProblem,
);

fuzz(
  'polynomials in one variable',
  { over: rings, f: files('univariate') },
  ({ over, f }) => readUnivariate(over.ring, [source(f)], 1),
  ({ polynomials }, { over: { ring } }) =>
    expect(
      readUnivariate(ring, [ours(printUnivariate(ring, polynomials[0], 'x'))], 64).polynomials,
    ).toEqual(polynomials),
);

const fields = fc.constantFrom('101', '5', 'GF(49)', 'Z/35');

fuzz(
  'towers',
  // Reading a tower takes gcds, which are work of their own in high degree.
  {
    field: fields,
    tower: files('tower').filter(
      (bytes) => !/[\^x-z]\d{3}/.test(bytes.toString('latin1').replaceAll('\0', '')),
    ),
    radical: fc.boolean(),
  },
  ({ field, tower, radical }) => new TowerReader(readRing(field)).readTower(source(tower), radical),
  (domains, { field }) => {
    for (const equations of domains.filter((domain) => domain.levels).map(equationsOf)) {
      const [again] = new TowerReader(readRing(field)).readTower(ours(equations.join('\n')));
      expect(equationsOf(again)).toEqual(equations);
    }
  },
);

const reader = new TowerReader(RINGS[1]);
const [domain] = reader.readTower(ours(SAMPLES.tower[0]));
for (const [method, print] of Object.entries({
  readRows: (row) => row.map((a) => printElement(domain, a)).join(', '),
  readPolynomials: (row) => printOver(domain, row, 't'),
})) {
  const printInput = ({ rows }) =>
    rows.map((row) => print(row.map((a) => elementOf(domain, a)))).join('\n');
  fuzz(
    `the input of a program, by ${method}`,
    { input: files('input') },
    ({ input }) => reader[method](source(input)),
    (input) => expect(printInput(reader[method](ours(printInput(input))))).toBe(printInput(input)),
  );
}

test('an expression has the value of its tree, however it is spelt', { timeout: 0 }, () => {
  const [x, y] = [12345n, -678n];
  const leaf = fc.oneof(
    fc.constantFrom({ text: 'x', value: x }, { text: 'y', value: y }),
    fc
      .oneof(fc.bigInt(0n, 3n), fc.bigInt(0n, 2n ** 70n))
      .map((value) => ({ text: String(value), value })),
  );
  // Rank 0 is an atom, 1 a power, 2 a product, and 3 a sum.
  const within = (rank, { text, rank: own = 0 }) => (own > rank ? `(${text})` : text);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      leaf,
      fc
        .tuple(tie('tree'), fc.constantFrom('+', ' - ', '\n− ', ' +\n'), tie('tree'))
        .map(([a, sign, b]) => ({
          rank: 3,
          text: a.text + sign + within(2, b),
          value: sign.includes('+') ? a.value + b.value : a.value - b.value,
        })),
      fc
        .tuple(tie('tree'), fc.constantFrom('*', ' · ', '*-', ' '), tie('tree'))
        .map(([a, times, b]) => ({
          rank: 2,
          text: within(2, a) + times + (times === ' ' ? `(${b.text})` : within(2, b)),
          value: (times === '*-' ? -a.value : a.value) * b.value,
        })),
      fc.tuple(tie('tree'), fc.nat(3), fc.nat(3)).map(([a, e, style]) => ({
        rank: 1,
        text: within(0, a) + [`^${e}`, `**${e}`, `^{${e}}`, '⁰¹²³'[e]][style],
        value: a.value ** BigInt(e),
      })),
    ),
  }));
  const property = fc.property(tree, rings, ({ text, value }, { ring }) => {
    expect(evaluateText(ring.name, text, `y,x\n${y},${x}`)).toEqual([
      ring.format(ring.fromInteger(value)),
    ]);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
});

test('a table has the same points, however it is saved', { timeout: 0 }, () => {
  const coordinate = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer());
  const dress = fc.record({
    points: fc.array(fc.tuple(coordinate, coordinate), {
      minLength: 1,
      maxLength: 50,
      size: 'max',
    }),
    separator: fc.constantFrom(',', ';', '\t', ' ', ', '),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n', ' # note\n'),
    title: fc.constantFrom('', 'Results\n', 'Run 3 of x\n\n', '# x\n', '\ufeff'),
    header: fc.constantFrom(['x', 'y'], ['X', 'Y']),
    number: fc.constantFrom(
      String,
      (n) => n.toFixed(1),
      (n) => n.toExponential(18),
      (n) => `"${n}"`,
    ),
    hasIndex: fc.boolean(),
    hasNotes: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
  });
  const property = fc.property(
    dress,
    ({ points, separator, lineEnd, title, header, number, ...rest }) => {
      const rows = [header, ...points.map((point) => point.map((n) => number(n)))].map((row, i) => [
        ...(rest.hasIndex ? [i === 0 ? '""' : i] : []),
        ...row,
        ...(rest.hasNotes ? [i === 0 ? 'Notes' : '"a, b; (c"'] : []),
      ]);
      const bytes = Buffer.from(
        title + rows.map((row) => row.join(separator)).join(lineEnd),
        rest.encoding,
      );
      expect(evaluateText('QQ', 'x - 2*y', source(bytes).text)).toEqual(
        points.map(([x, y]) => String(x - 2 * y)),
      );
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS });
});
