import { InputError } from '../errors.js';
import type { Budget } from './limits.js';
import { plainText, replaceInPieces } from './typography.js';

/** A text and its name, for errors that give the line and the column. */
export class Source {
  readonly text: string;
  private plainForm?: string;

  /** @param isLegacy Whether its bytes were no Unicode, so that its letters beyond ASCII are a guess. */
  constructor(
    readonly name: string,
    text: string,
    readonly budget: Budget = {},
    readonly isLegacy: boolean = false,
  ) {
    this.text = text.includes('\r') ? replaceInPieces(text, /\r\n?/g, () => '\n') : text;
  }

  /** The text as the readers of mathematics see it. An offset means the same in both. */
  get plain(): string {
    return (this.plainForm ??= plainText(this.text));
  }

  textOf({ start, end }: Span): string {
    return this.plain.slice(start, end);
  }

  errorAt(offset: number, message: string): InputError {
    const { text } = this;
    let [line, start] = [1, 0];
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', start)) {
      line++;
      start = at + 1;
    }
    let column = 1;
    // The second half of a surrogate pair is no column.
    for (let at = start; at < offset; at++) if (text.charCodeAt(at) >> 10 !== 0x37) column++;
    return new InputError(`${this.name}, line ${line}, column ${column}: ${message}`);
  }
}

/** A stretch of a source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
