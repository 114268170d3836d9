// Imports run one way: experiments → harness → algorithms, and harness → reference.
const TESTS = '\\.test\\.ts$|/testing/';
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid(
      'algorithms-stand-alone',
      { path: '^algorithms/', pathNot: TESTS },
      { path: '^(reference|harness|experiments)/' },
    ),
    forbid(
      'algorithm-tests-need-only-the-reference',
      { path: '^algorithms/' },
      { path: '^(harness|experiments)/' },
    ),
    forbid(
      'reference-shares-no-code',
      { path: '^reference/', pathNot: TESTS },
      { pathNot: '^reference/' },
    ),
    forbid('harness-knows-no-experiment', { path: '^harness/' }, { path: '^experiments/' }),
    forbid(
      'algorithms-do-no-input-or-output',
      { path: '^algorithms/', pathNot: TESTS },
      { dependencyTypes: ['core'] },
    ),
    forbid('source-imports-no-test', { pathNot: TESTS }, { path: TESTS }),
    forbid(
      'no-cycle-at-run-time',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'types', 'default'],
    },
  },
};
