import { InputError } from '../errors.js';
import type { Source } from './source.js';

/** A refusal names the place, and ends with `wayOut`. */
export function parseJson(source: Source, wayOut: string): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    if (position) throw source.errorAt(Number(position), `this is not JSON; ${wayOut}`);
    // Where the engine gives no position, it quotes the place.
    const place = message.replace(/ is not valid JSON$/, '').replace(/[\s\p{C}]+/gu, ' ');
    throw new InputError(`${source.name}: this is not JSON (${place}); ${wayOut}`);
  }
}
