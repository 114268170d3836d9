// A table as CSV and as LaTeX. In both, text stays text.
import { stringify } from 'csv-stringify/sync';
import { rounded } from '../../analysis/wording.js';
import { asText } from '../../results/csv.js';
import type { Entry, Table } from '../document.js';

export function textOf(entry: Entry): string {
  if (typeof entry !== 'number') return typeof entry === 'object' ? entry.text : (entry ?? '');
  return Number.isInteger(entry) && Math.abs(entry) < 1e7 ? String(entry) : rounded(entry);
}

export function csvOf({ header, rows }: Table): string {
  const values = rows.map((row) =>
    row.map((entry) => (typeof entry === 'object' ? entry.value : entry)),
  );
  return stringify([header, ...values], { cast: { string: asText } });
}

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After a line's end these would be read as its options.
  '[': '{[}',
  '*': '{*}',
  '–': '--',
  '…': '\\dots{}',
  ü: '\\"u',
  Õ: '\\~O',
};
const MATHEMATICS: Readonly<Record<string, string>> = {
  θ: '\\theta',
  ω: '\\omega',
  η: '\\eta',
  μ: '\\mu',
  κ: '\\kappa',
  χ: '\\chi',
  ε: '\\varepsilon',
  ℓ: '\\ell',
  '·': '\\cdot',
  '×': '\\times',
  '−': '-',
  '±': '\\pm',
  '≤': '\\le',
  '≥': '\\ge',
  '⋯': '\\cdots',
};
const RAISED: RegExp = /[⁰¹²³⁴-⁹⁻ⁿᵗ]+/g;
const LOWERED: RegExp = /[₀-₉ₙ]+/g;

/** Any other letter is left to the document's encoding. */
export function latexText(words: string): string {
  const plain = (letters: string): string => letters.normalize('NFKC').replace('−', '-');
  return [...words.replace(/[\s\p{Cc}]+/gu, ' ')]
    .map((letter) => {
      if ('&%$#_{}'.includes(letter)) return `\\${letter}`;
      return letter in MATHEMATICS
        ? `\\ensuremath{${MATHEMATICS[letter]}}`
        : (COMMANDS[letter] ?? letter);
    })
    .join('')
    .replace(RAISED, (letters) => `\\ensuremath{^{${plain(letters)}}}`)
    .replace(LOWERED, (letters) => `\\ensuremath{_{${plain(letters)}}}`);
}

/** A table of more letters a line than this has columns that wrap. */
const LINE_LETTERS: number = 80;

export function latexOf({ title, header, rows, note }: Table): string {
  const lines = [header, ...rows.map((row) => row.map(textOf))];
  const longest = (parts: (cell: string) => string[]): number[] =>
    header.map((_, at) =>
      lines
        .flatMap((line) => parts(line[at] ?? ''))
        .reduce((most, part) => Math.max(most, part.length), 1),
    );
  const [cells, words] = [longest((cell) => [cell]), longest((cell) => cell.split(/[ :-]/))];
  const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
  const weights = cells.map((letters, at) => Math.min(24, words[at]) + (letters - words[at]) / 8);
  const columns = weights.map((weight) =>
    sum(cells) + 2 * cells.length > LINE_LETTERS
      ? `>{\\raggedright\\arraybackslash}p{\\dimexpr${(weight / sum(weights) - 0.0005).toFixed(3)}\\linewidth-2\\tabcolsep}`
      : 'l',
  );
  const [head, ...body] = lines.map(
    (line) =>
      `${line.map((cell) => latexText(cell).replace(/:(?=\w)/g, ':\\allowbreak ')).join(' & ')} \\\\`,
  );
  return [
    '% Needs \\usepackage{array,booktabs,longtable}.',
    '{\\footnotesize\\setlength{\\tabcolsep}{3pt}',
    `\\begin{longtable}{${columns.join('')}}`,
    `\\caption{${latexText(note ? `${title}. ${note}` : title)}} \\\\`,
    ...['\\toprule', head, '\\midrule', '\\endfirsthead'],
    ...['\\toprule', head, '\\midrule', '\\endhead'],
    ...body,
    '\\bottomrule',
    '\\end{longtable}}\n',
  ].join('\n');
}
