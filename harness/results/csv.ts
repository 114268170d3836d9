import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { InputError, quote } from '../errors.js';
import type { Source } from '../text/source.js';
import { COLUMNS, CSV_FORMAT, type Row } from './row.js';

const NAMES: (keyof Row)[] = Object.keys(COLUMNS) as (keyof Row)[];
/** A spreadsheet would take such text for a formula. An apostrophe before it keeps it text. */
const NEEDS_APOSTROPHE: RegExp = /^[=+\-@\t\r']/;

export const CSV_HEADER: string = `${NAMES.join(',')}\n`;

export function printRows(rows: readonly Row[]): string {
  const string = (text: string): string => (NEEDS_APOSTROPHE.test(text) ? `'${text}` : text);
  return stringify([...rows], { columns: NAMES, cast: { string } });
}

interface Line {
  readonly record: string[];
  readonly info: { readonly lines: number };
}

/** Reads a sweep's CSV, also after a spreadsheet has saved it. Other columns are ignored. */
export function readRows(source: Source): Row[] {
  const [header, ...lines] = splitLines(source);
  const names = header?.record.map((name) => name.toLowerCase()) ?? [];
  const missing = NAMES.find((name) => !names.includes(name) && !COLUMNS[name].safeParse(undefined).success);
  if (missing !== undefined) {
    throw new InputError(`${source.name}: it has no column "${missing}", so it is not the CSV of a sweep`);
  }
  return lines.map(({ record, info }) => {
    const place = `${source.name}, line ${info.lines}`;
    const version = record[names.indexOf('format_version')];
    if (Number(version) > CSV_FORMAT) {
      throw new InputError(`${place}: format ${Number(version)} is newer than this program; update multipoint-lab`);
    }
    if (record.length <= names.findLastIndex(Boolean) || record.slice(names.length).some(Boolean)) {
      throw new InputError(`${place}: it has ${record.length} cells, but the header has ${names.length}`);
    }
    const entries = NAMES.map((name) => {
      const text = record[names.indexOf(name)]?.replace(/^'/, '');
      const { data, error } = COLUMNS[name].safeParse(text);
      if (error) throw new InputError(`${place}, column ${name}: ${quote(text)}: ${error.issues[0].message}`);
      return [name, data];
    });
    const row = Object.fromEntries(entries) as Row;
    if (row.problem === 'evaluation' && row.points === undefined) throw new InputError(`${place}, column points: it is empty`);
    return row;
  });
}

function splitLines({ name, text }: Source): Line[] {
  const body = text.replace(/^sep=.$/m, (line, offset: number) => (offset === 0 ? '' : line));
  try {
    return parse(body, {
      delimiter: /^[^#].*?([,;\t])/m.exec(body)?.[1] ?? ',',
      comment: '#',
      comment_no_infix: true,
      info: true,
      trim: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    }) as unknown as Line[];
  } catch (error) {
    throw new InputError(`${name}: ${(error as Error).message.split('\n')[0]}`);
  }
}
