// `npm run reports`: makes reports/ from results/ alone.
import { runProgram } from '../../harness/cli/exit.js';
import { REPORTS, RESULTS, rebuildReport } from './published.js';

await runProgram('npm run reports', async () =>
  console.log(await rebuildReport([RESULTS], REPORTS)),
);
