// The lines of a text, and the cells of a line. A separator inside parentheses, as in Mod(3, 7), or
// inside double quotes belongs to its cell.
import { MOST_COLUMNS } from './limits.js';
import type { Source, Span } from './source.js';
import { after, isDigit, isSpace, lineEnd, startsComment } from './tokens.js';

/** What a spreadsheet writes for a cell that it cannot compute or show: #N/A, #REF!, #WERT!, ####. */
const SPREADSHEET_ERROR: RegExp =
  /#(?:[¡¿]?[A-Z][A-Z/0.]{1,20}[!?]?"?(?:[,;\t]| *(?:\n|$))|(?:N\/A|[A-Z/0]{3,20}[!?]) +[-\d#]|#{2,99}[,;\t] *[-\d#])/y;
/** A comment of MATLAB or TeX, a comment that a spreadsheet has quoted, and the rule of a Markdown table. */
const OTHER_COMMENT: RegExp =
  /%(?![\d,;+-])|"#(?![A-Z/0.]+[!?]?")[^"\n]*"[,; \t]*(?=\n|$)|\|[-:| ]*(?=\n|$)/y;
const [QUOTE, NEWLINE]: readonly number[] = [34, 10];

/** The lines that hold anything, without their comments. A spreadsheet leaves separators on empty rows. */
export function* contentLines({ plain: text }: Source, from: number = 0): Generator<Span> {
  for (let start = from, at = from; start < text.length; start = ++at) {
    let [end, hasContent] = [-1, false];
    for (let code; at < text.length && (code = text.charCodeAt(at)) !== NEWLINE; at++) {
      if (isDigit(code)) hasContent = true;
      else if (code === 44 || code === 59 || isSpace(code)) continue;
      else if (endsContent(text, at, hasContent)) {
        [end, at] = [at, lineEnd(text, at)];
        break;
      } else if (code === QUOTE) {
        const close = closingQuote(text, at);
        hasContent ||= close > at && /[^\s,;"]/.test(text.slice(at, close));
        at = close;
      } else {
        hasContent = true;
        // A backslash continues the line, unless it ends a word, as in the name of a folder.
        if (code === 92 && text[at + 1] === '\n' && /[\d\s*+-]/.test(text.charAt(at - 1))) at++;
      }
    }
    if (hasContent) yield { start, end: end < 0 ? at : end };
  }
}

function endsContent(text: string, at: number, hasContent: boolean): boolean {
  if (!startsComment(text, at)) return !hasContent && after(OTHER_COMMENT, text, at) > at;
  return after(SPREADSHEET_ERROR, text, at) === at && (text[at] !== '#' || text[at - 1] !== '#');
}

/** The end of a quoted cell that opens here; or `open`, for a quote that is just a character. */
function closingQuote(text: string, open: number): number {
  const isEdge = (character: string): boolean => character === '' || ',; \t\n|'.includes(character);
  if (!isEdge(text.charAt(open - 1))) return open;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close >= 0 && isEdge(text.charAt(close + 1)) ? close : open;
}

/** The cells of a line, without their quotes. A space stands for any run of white space. */
export function splitCells(
  source: Source,
  line: Span,
  separator: string,
  most: number = MOST_COLUMNS,
): Span[] {
  const text = source.plain;
  const cells: Span[] = [];
  const isSpaced = separator === ' ';
  const mark = isSpaced ? -1 : separator.charCodeAt(0);
  if (isSpaced) line = trimmed(text, withoutClosingMarks(text, line));
  const { end } = line;
  let { start } = line;
  for (let at = start, depth = 0; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === mark && depth <= 0) {
      if (cells.push(unquoted(text, trimmed(text, { start, end: at }))) >= most)
        throw tooWide(source, at);
      start = at + 1;
      depth = 0;
    } else if (code > 41) continue;
    else if (code === 40) depth++;
    else if (code === 41) depth--;
    else if (code === QUOTE) at = Math.min(closingQuote(text, at), end);
    else if (isSpaced && depth <= 0 && isSpace(code)) {
      let next = at + 1;
      while (isSpace(text.charCodeAt(next))) next++;
      if (separates(text, at, next)) {
        if (cells.push(unquoted(text, { start, end: at })) >= most) throw tooWide(source, at);
        start = next;
      }
      at = next - 1;
    }
  }
  if (!isSpaced || start < end) cells.push(unquoted(text, trimmed(text, { start, end })));
  return cells;
}

/** The same, without empty cells at the end. */
export function cellsOf(source: Source, line: Span, separator: string, most?: number): Span[] {
  const cells = splitCells(source, line, separator, most);
  while (cells.length > 0 && isEmpty(cells[cells.length - 1])) cells.pop();
  return cells;
}

export function tooWide(source: Source, at: number): Error {
  return source.errorAt(at, `a row has at most ${MOST_COLUMNS} cells`);
}

/** A space beside an operator does not separate: `z + 1` is one cell, and `1 -2` two. */
function separates(text: string, from: number, to: number): boolean {
  if ('-+*/^\\'.includes(text[from - 1]) || '*/^'.includes(text[to])) return false;
  return !((text[to] === '-' || text[to] === '+') && isSpace(text.charCodeAt(to + 1)));
}

export function isEmpty({ start, end }: Span): boolean {
  return start === end;
}

/** Without the commas, semicolons and spaces at its end. */
export function withoutClosingMarks(text: string, { start, end }: Span): Span {
  while (start < end && (',;'.includes(text[end - 1]) || isSpace(text.charCodeAt(end - 1)))) end--;
  return { start, end };
}

export function trimmed(text: string, span: Span): Span {
  let { start, end } = span;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return end - start === span.end - span.start ? span : { start, end };
}

export function unquoted(text: string, cell: Span): Span {
  const { start, end } = cell;
  const code = text.charCodeAt(start);
  const isQuoted =
    (code === QUOTE || code === 39) && end - start >= 2 && text.charCodeAt(end - 1) === code;
  return isQuoted ? trimmed(text, { start: start + 1, end: end - 1 }) : cell;
}
