import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { InputError, counted, quote } from '../errors.js';
import type { Source } from '../text/source.js';
import { COLUMNS, COLUMN_NAMES } from './columns.js';
import { COUNT_COLUMNS, CSV_FORMAT, ROUNDED, type Row, isRounded } from './row.js';
import { type DecimalMark, decimalMarkOf, readFigure } from './spelling.js';

/** A spreadsheet would take such text for a formula. An apostrophe before it keeps it text. */
const NEEDS_APOSTROPHE: RegExp = /^[=+\-@\t\r']/;
/** The header has these names, with the delimiter after the first. A title may stand above it. */
const HEADER: RegExp =
  /^(?=.*\bproblem\b)(?=.*\balgorithm\b)(?!#).*?\b(?:problem|algorithm)"? *([,;\t|])/im;

export const CSV_HEADER: string = `${COLUMN_NAMES.join(',')}\n`;

export function asText(text: string): string {
  return NEEDS_APOSTROPHE.test(text) ? `'${text}` : text;
}

export function printRows(rows: readonly Row[]): string {
  return stringify(rows.map(withCountsSpelled), {
    columns: COLUMN_NAMES,
    cast: { string: asText },
  });
}

/** A count whose digits are not all known is never written as if they were. */
function withCountsSpelled(row: Row): object {
  const spelled: Record<string, unknown> = { ...row };
  for (const column of COUNT_COLUMNS) {
    const count = row[column] ?? 0;
    if (count > Number.MAX_SAFE_INTEGER || (count > 0 && count % 10 === 0 && isRounded(row)))
      spelled[column] = count.toExponential();
  }
  return spelled;
}

interface Line {
  readonly record: string[];
  readonly info: { readonly lines: number };
}

/** Reads a sweep's CSV, also after a spreadsheet has saved it. Other columns are ignored. */
export function readRows(source: Source): Row[] {
  const [header, ...all] = splitLines(source);
  const names = header?.record.map(columnName) ?? [];
  const missing = COLUMN_NAMES.find(
    (name) => !names.includes(name) && COLUMNS[name].may !== 'be absent',
  );
  if (missing !== undefined)
    throw new InputError(
      `${source.name}: it has no column "${missing}", so it is not the CSV of a sweep`,
    );
  const doubled = COLUMN_NAMES.find((name) => names.indexOf(name) < names.lastIndexOf(name));
  if (doubled !== undefined)
    throw new InputError(`${source.name}: it has two columns "${doubled}"; rename one`);

  const places = new Map(COLUMN_NAMES.map((name) => [name, names.indexOf(name)]));
  // Files that were joined end to end repeat their header.
  const lines = all.filter(({ record }) => record.join() !== header.record.join());
  const cellOf = ({ record }: Line, name: keyof Row): string =>
    (record[places.get(name) as number] ?? '').trim().replace(/^'/, '');
  const figures = COLUMN_NAMES.filter((name) => COLUMNS[name].kind === 'figure');
  const mark = decimalMarkOf(lines.flatMap((line) => figures.map((name) => cellOf(line, name))));
  const needed = Math.max(...places.values()) + 1;

  return lines.map((line) => {
    const { record, info } = line;
    const place = `${source.name}, line ${info.lines}`;
    const version = Number(cellOf(line, 'format_version'));
    if (version > CSV_FORMAT)
      throw new InputError(
        `${place}: format ${version} is newer than this program; update multipoint-lab`,
      );
    if (record.length < needed || record.slice(names.length).some(Boolean))
      throw new InputError(
        `${place}: it has ${counted(record.length, 'cell')}, but the header has ${names.length}`,
      );
    return checked(
      readRow((name) => cellOf(line, name), mark, place),
      place,
    );
  });
}

const BY_LETTERS: ReadonlyMap<string, string> = new Map(
  COLUMN_NAMES.map((name) => [lettersOf(name), name]),
);

function lettersOf(heading: string): string {
  return heading.toLowerCase().replace(/[\s_.()-]/g, '');
}

/** Most columns may be absent, so `Time (ms)` must not pass for one of the user's own. */
function columnName(heading: string): string {
  return BY_LETTERS.get(lettersOf(heading)) ?? heading;
}

function readRow(
  textOf: (name: keyof Row) => string,
  mark: DecimalMark | undefined,
  place: string,
): Row {
  let isCut = false;
  const valueOf = (name: keyof Row): string | number | undefined => {
    const [text, { kind, may, least = 0, words }] = [textOf(name), COLUMNS[name]];
    const refuse = (cause: string): never => {
      throw new InputError(`${place}, column ${name}: ${quote(text)}: ${cause}`);
    };
    if (text === '' && !may) refuse('it is empty');
    if (words)
      return (
        words.find((word) => word === text.toLowerCase()) ??
        refuse(`expected one of ${words.join(', ')}`)
      );
    if (kind === 'text') return text === '' && name === 'machine' ? undefined : text;
    if (text === '' || (/^(NA|NaN|N\/A|null)$/i.test(text) && may)) return undefined;
    const figure =
      readFigure(text, kind === 'figure' ? mark : 'none') ?? refuse('expected a number');
    if (kind !== 'figure' && !Number.isInteger(figure.value)) refuse('expected an integer');
    if (kind === 'integer' && (figure.isCut || !Number.isSafeInteger(figure.value)))
      refuse('some of its digits are lost; save the column with all of them');
    if (figure.value < least) refuse(`expected ${least} or more`);
    isCut ||= kind === 'count' && figure.isCut;
    return figure.value;
  };
  const row = Object.fromEntries(
    COLUMN_NAMES.map((name) => [name, valueOf(name)]),
  ) as unknown as Row;
  const isNewlyRounded =
    isCut && row.source === 'measured' && row.status === 'ok' && !isRounded(row);
  return {
    ...row,
    details: isNewlyRounded ? [row.details, ROUNDED].filter(Boolean).join(':') : row.details,
    format_version: row.format_version ?? 1,
  };
}

/** A spreadsheet that expects the other decimal mark multiplies some figures by 1000 or more. */
function checked(row: Row, place: string): Row {
  if (row.problem === 'evaluation' && row.points === undefined)
    throw new InputError(`${place}, column points: it is empty`);
  const {
    time_ms: median = 0,
    time_low_ms: low = median,
    time_high_ms: high = median,
    omega = 3,
  } = row;
  const fault =
    omega > 3
      ? 'omega is above 3'
      : (low > median || median > high) &&
        row.time_ms !== undefined &&
        'time_ms lies outside its interval';
  if (fault)
    throw new InputError(`${place}: ${fault}; was the file opened with the wrong decimal mark?`);
  return row;
}

function splitLines({ name, text }: Source): Line[] {
  // No header is so long, and a search in a longer line could take long.
  const head = text.slice(0, 2 ** 16).replace(/^.{4096,}$/gm, (line) => '#'.repeat(line.length));
  const header = HEADER.exec(head);
  if (header === null) return [];
  try {
    return parse(head.slice(0, header.index).replace(/[^\n]/g, '') + text.slice(header.index), {
      delimiter: header[1],
      comment: '#',
      comment_no_infix: true,
      info: true,
      trim: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    }) as unknown as Line[];
  } catch (error) {
    const { lines, code } = error as { lines?: number; code?: string };
    const cause = /QUOTE/.test(code ?? '') ? 'a quotation mark is out of place' : 'this is not CSV';
    throw new InputError(`${name}, line ${lines ?? 1}: ${cause}`);
  }
}
