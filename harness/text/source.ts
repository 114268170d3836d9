import { InputError } from '../errors.js';

/** A text and its name, for errors that give the line and the column. */
export class Source {
  readonly text: string;

  constructor(
    readonly name: string,
    text: string,
  ) {
    this.text = text.replace(/\r\n?/g, '\n');
  }

  errorAt(offset: number, message: string): InputError {
    const lines = this.text.slice(0, offset).split('\n');
    const column = [...lines[lines.length - 1]].length + 1;
    return new InputError(`${this.name}, line ${lines.length}, column ${column}: ${message}`);
  }
}

/** A stretch of a source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
