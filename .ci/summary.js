// Prints the last line of .ci/run, and exits with its verdict.
import { existsSync, readFileSync } from 'node:fs';

const [path, testsStatus, failedChecks] = process.argv.slice(2);
const {
  numPassedTests = 0,
  numFailedTests = 0,
  testResults = [],
} = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
// A build that breaks, or a test file that does not load, fails with no failed test.
const unloaded = testResults.filter(
  ({ status, assertionResults }) => status === 'failed' && assertionResults.length === 0,
).length;
const failed =
  Math.max(numFailedTests + unloaded, testsStatus === '0' ? 0 : 1) + Number(failedChecks);
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed === 0 && numPassedTests > 0 ? 0 : 1;
