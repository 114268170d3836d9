/** A measured total, with these columns changed. */
export function row(changes = {}) {
  return {
    ...{
      problem: 'evaluation',
      algorithm: 'naive',
      parameters: '',
      ring: 'GF(17)',
      family: 'random',
    },
    ...{ support: 'total', n: 2, d: 4, theta: 1, points: 16, seed: 1, phase: 'total' },
    ...{ source: 'measured', status: 'ok', reason: '', details: '', format_version: 1 },
    ...changes,
  };
}
