// What comes before a value when it is typed at a prompt, printed or assigned.
import { after, afterBlank } from './tokens.js';

/** PARI/GP, Magma and Singular, Python, Sage, Julia, IPython. */
const PROMPT: RegExp =
  /(?:(?:\(\d\d:\d\d\) )?gp ?>|\?|>>>|>|sage:|julia>|(?:In |Out)\[\d+\]:(?!=))[ \t]*/y;
const SOME_LABEL: RegExp = /[^=≔\n*^+-]{1,2000}[=≔]/y;
const WORD: string = String.raw`[\p{L}_%][\p{L}\p{N}_]{0,99}`;
/** f =, poly f =, f :=, f(x, y) =, f[x_, y_] :=, %1 =, I[1]=, Out[1]=, Out[1]//InputForm=. */
const LABEL: string = String.raw`${WORD}(?:[ \t]+${WORD})?[ \t]?(?:\[[\p{L}\p{N}_, ]{0,999}\]|\([\p{L}\p{N}_, ]{0,999}\))?(?://[A-Za-z]+Form)?[ \t]*(?::?=|≔)`;
/** Made when it is first needed, since its classes of letters take milliseconds. */
let label: RegExp | undefined;

/** Where the value starts, in a text that may begin with a prompt and a label. */
export function afterLabel(text: string, start: number = 0, end: number = text.length): number {
  const first = afterBlank(text, start, end);
  let value = after(PROMPT, text, first);
  if (after(SOME_LABEL, text, value) > value)
    value = after((label ??= new RegExp(LABEL, 'uy')), text, value);
  return value === first || value > end ? start : value;
}
