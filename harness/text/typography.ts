// Takes out what a word processor, a terminal or a chat adds to a formula. Every replacement is as
// long as what it replaces, so that places in the text stay as they are.

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[−–‐‑‒﹣]/, '-'],
  [/[·⋅×∗∙]/, '*'],
  [/[⁄∕÷]/, '/'],
  [/ˆ/, '^'],
  [/[“”„]/, '"'],
  [/[‘’]/, "'"],
  [/[⟨〈]/, '<'],
  [/[⟩〉]/, '>'],
  [/[\u0085\u2028\u2029]/, '\n'],
  [/[\s\u200b\u200e\u200f\u2060]/, ' '],
];
const FULL_WIDTH: RegExp = /[！-～]/;
const CODE_FENCE: RegExp = /^[ \t]*```[\w+-]*[ \t]*$/gm;
// eslint-disable-next-line no-control-regex
const COLOUR: RegExp = /\u001b\[[\d;]{0,20}m/g;
const PIECE: number = 2 ** 20;

export function plainText(text: string): string {
  const blank = (match: string): string => ' '.repeat(match.length);
  const known = new Map<string, string>();
  const plain = (character: string): string =>
    known.get(character) ??
    (known.set(character, plainCharacter(character)).get(character) as string);
  // Only ASCII takes a byte for each character.
  if (Buffer.byteLength(text) > text.length) text = replaceInPieces(text, /[^\0-\x7f]/g, plain);
  if (text.includes('```')) text = text.replace(CODE_FENCE, blank);
  if (text.includes('\u001b')) text = text.replace(COLOUR, blank);
  return text;
}

function plainCharacter(character: string): string {
  if (FULL_WIDTH.test(character)) return character.normalize('NFKC');
  return LOOKALIKES.find(([pattern]) => pattern.test(character))?.[1] ?? character;
}

/**
 * For a pattern of one character or a line end. The engine lists all matches before it replaces any,
 * which for a whole file takes many times its size.
 */
export function replaceInPieces(
  text: string,
  pattern: RegExp,
  replacement: (match: string) => string,
): string {
  const pieces: string[] = [];
  for (let start = 0, end: number; start < text.length; start = end) {
    end = start + PIECE + (text[start + PIECE] === '\n' ? 1 : 0);
    pieces.push(text.slice(start, end).replace(pattern, replacement));
  }
  return pieces.join('');
}
