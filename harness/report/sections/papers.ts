// The papers' claims, figures and tables.
import { THRESHOLD_TABLES, thresholds } from '../../../reference/thresholds.js';
import { type Claim, PAPERS } from '../../analysis/claims/claim.js';
import { VERDICTS_LEGEND } from '../../analysis/claims/growth.js';
import { groupBy } from '../../analysis/groups.js';
import { power } from '../../analysis/wording.js';
import { paperFigures } from '../charts/paper-figures.js';
import { type Section, type Table, section, text } from '../document.js';
import type { Context } from './context.js';

export function claimsSection({ names }: Context, claims: readonly Claim[]): Section {
  const tables = [...groupBy(claims, ({ paper }) => paper)].map(([paper, own]): Table => ({
    kind: 'table',
    file: names.next('tables', 'claims', paper),
    title: `Van der Hoeven and Lecerf, ${PAPERS[paper]}`,
    header: ['where', 'claim', 'what we found', 'verdict'],
    rows: own.map(({ where, claim, evidence, verdict }) => [where, claim, evidence, verdict]),
    isFolded: own.every(({ verdict }) => verdict === 'no data'),
  }));
  return section('The claims', [text(VERDICTS_LEGEND), ...tables]);
}

export function theorySection(): Section {
  const tables = THRESHOLD_TABLES.map((table): Table => ({
    kind: 'table',
    file: `tables/table-${table.number}`,
    title: `Table ${table.number} of ${PAPERS.revisited}, reconstructed`,
    note:
      `The least ℓ with n²(nℓ)${power(0, table.power).slice(1)} ≤ ℓⁿ, each at its first n. Only the row of n survives in our copy; ` +
      'we inferred the condition from it. The paper calls these orders optimistic.',
    header: ['variables n', 'reconstructed ℓ', 'coefficients ℓⁿ'],
    rows: thresholds(table).map(({ n, length }) => [
      n,
      length,
      Number(BigInt(length) ** BigInt(n)),
    ]),
  }));
  return section("The papers' figures", [
    text(
      `After van der Hoeven and Lecerf, ${PAPERS.faster}. A method costs Õ((N + dⁿ)^e), and ω is the exponent of matrix products. The files have the paper's ω.`,
    ),
    { kind: 'slider' },
    ...paperFigures(),
    ...tables,
  ]);
}
