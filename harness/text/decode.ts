// From the bytes of a file to its text.
import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../errors.js';
import type { Budget } from './limits.js';
import { Source } from './source.js';

/** Files that people take for text, by their first bytes. */
const CONTAINERS: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'a workbook or a zip archive; save it as CSV, or unpack it'],
  ['\xd0\xcf\x11\xe0', 'an Excel or Word file; save it as CSV or plain text'],
  ['\x1f\x8b', 'compressed with gzip; unpack it, or pipe it in through zcat and -'],
  ['%PDF-', 'a PDF; copy the text out of it'],
  ['{\\rtf', 'rich text; save it as plain text'],
];
/** Windows-1252 from 0x80 to 0x9f. Elsewhere it is Latin-1, which Node 20 takes it for throughout. */
const WINDOWS_1252: string = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** A byte order mark, or else the zero bytes of a first character below 256. */
const WIDE_FORMS: readonly (readonly [RegExp, (bytes: Buffer) => string])[] = [
  [/^(?:\xff\xfe|[^\0]\0)\0\0/, (bytes) => fromUtf32(bytes, true)],
  [/^\0\0(?:\xfe\xff|\0[^\0])/, (bytes) => fromUtf32(bytes, false)],
  [/^(?:\xff\xfe|[^\0]\0)/, (bytes) => new TextDecoder('utf-16le').decode(bytes)],
  [/^(?:\xfe\xff|\0[^\0])/, (bytes) => new TextDecoder('utf-16be').decode(bytes)],
];

/** UTF-8, UTF-16 or UTF-32, with a byte order mark or without. Other bytes are read as Windows-1252. */
export function decodeSource(name: string, bytes: Buffer, budget?: Budget): Source {
  const head = bytes.toString('latin1', 0, 8);
  const container = CONTAINERS.find(([signature]) => head.startsWith(signature));
  if (container) throw new InputError(`${name} is ${container[1]}`);

  const wide = WIDE_FORMS.find(([pattern]) => pattern.test(head))?.[1];
  const isLegacy = !wide && !isUtf8(bytes);
  let text = wide?.(bytes) ?? (isLegacy ? fromLegacy(bytes) : fromUtf8(bytes));
  if (text.startsWith('\ufeff')) text = text.slice(1);
  // DOS ends a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);

  const source = new Source(name, text, budget, isLegacy);
  const zero = source.text.indexOf('\0');
  if (zero >= 0)
    throw source.errorAt(zero, 'this is a zero byte, so the file is binary or damaged');
  return source;
}

function fromUtf8(bytes: Buffer): string {
  // Node keeps a long Latin-1 string outside the engine's heap.
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}

/** Line by line, since a file that two programs wrote to may be UTF-8 in part. */
function fromLegacy(bytes: Buffer): string {
  const out = Buffer.allocUnsafe(2 * bytes.length);
  let length = 0;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    let isPlain = true;
    while (end < bytes.length && bytes[end] !== 10 && bytes[end] !== 13) {
      if (bytes[end++] > 0x7f) isPlain = false;
    }
    end = Math.min(end + 1, bytes.length);
    if (!isPlain && isUtf8(bytes.subarray(start, end))) {
      length += out.write(bytes.toString('utf8', start, end), length, 'utf16le');
      continue;
    }
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      const code = byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
      out[length++] = code;
      out[length++] = code >> 8;
    }
  }
  return out.toString('utf16le', 0, length).replace(/^ï»¿/, '');
}

function fromUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const out = Buffer.allocUnsafe(bytes.length + 2);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, isLittleEndian) : Infinity;
    if (code <= 0xffff) length = out.writeUInt16LE(code, length);
    else
      length += out.write(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code), length, 'utf16le');
  }
  return out.toString('utf16le', 0, length);
}
