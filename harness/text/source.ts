import { InputError } from '../errors.js';
import type { Budget } from './limits.js';
import { plainText, replaceInPieces } from './typography.js';

/** A text and its name, for errors that give the line and the column. */
export class Source {
  readonly text: string;
  private plainForm?: string;
  /** Counting goes on from the last error, since a reader may pass over many. */
  private last: { offset: number; line: number; column: number } = {
    offset: 0,
    line: 1,
    column: 1,
  };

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
    if (offset < this.last.offset) this.last = { offset: 0, line: 1, column: 1 };
    let { line, column } = this.last;
    for (let at = this.last.offset; at < offset; at++) {
      const code = this.text.charCodeAt(at);
      if (code === 10) {
        line++;
        column = 1;
      }
      // The second half of a surrogate pair is no column.
      else if (code >> 10 !== 0x37) column++;
    }
    this.last = { offset, line, column };
    return new InputError(`${this.name}, line ${line}, column ${column}: ${message}`);
  }
}

/** A stretch of a source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
