// Numbers as spreadsheets save them: with either decimal mark, in groups, or cut to a few digits.

export type DecimalMark = '.' | ',';

const PLAIN: RegExp = /^(\d+)?(?:([.,])(\d*))?(?:e([-+]?\d{1,3}))?$/i;
const GROUPED: RegExp = /^[1-9]\d{0,2}([,.\s'’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?$/;
/** 1,234 or 1.234 may have a decimal mark, or a separator of thousands. */
const DOUBTFUL: RegExp = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The mark that the first figure which leaves no doubt has. */
export function decimalMarkOf(figures: Iterable<string>): DecimalMark | undefined {
  for (const text of figures) {
    if (DOUBTFUL.test(text)) continue;
    const mark = GROUPED.exec(text)?.[2] ?? PLAIN.exec(text)?.[2];
    if (mark) return mark as DecimalMark;
  }
  return undefined;
}

export interface Figure {
  readonly value: number;
  /** Whether an exponent stands for some of the digits before the decimal mark. */
  readonly isCut: boolean;
}

/** A number that is not negative. `mark` is that of its file, or `none` in a column of integers. */
export function readFigure(text: string, mark?: DecimalMark | 'none'): Figure | undefined {
  const grouped = GROUPED.exec(text);
  const isGrouped =
    grouped && (!DOUBTFUL.test(text) || (mark !== undefined && mark !== grouped[1]));
  const plain = isGrouped ? text.replaceAll(grouped[1], '') : text;
  const [, whole = '', , fraction = '', exponent = '0'] = PLAIN.exec(plain) ?? [];
  const value = Number(`${whole}.${fraction}e${exponent}`);
  if (!Number.isFinite(value)) return undefined;
  return { value, isCut: value > 0 && Number(exponent) > fraction.length };
}
