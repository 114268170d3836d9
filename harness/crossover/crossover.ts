import { NotApplicableError } from '../../algorithms/errors.js';
import { Laboratory, defaultJobs } from '../measure/laboratory.js';
import { openResults } from '../results/result-file.js';
import { studyMetadata } from '../sweep/identity.js';
import type { Study } from '../sweep/study.js';
import type { SweepOptions } from '../sweep/sweep.js';
import { stands } from '../sweep/time-outs.js';
import { type Comparison, ratioOf } from './comparison.js';
import { probe } from './probe.js';
import { type Question, checkQuestion, rangeOf } from './question.js';
import { type Hole, search } from './search.js';
import { type Summary, summarise } from './summary.js';
import { figure } from './words.js';

/** Most models are too quick for a line of progress to be of use. */
const SLOW_MODEL_MS: number = 2000;

/** The questions differ in their measure alone. With a file, the same ones resume from its rows. */
export async function findCrossovers(
  questions: readonly Question[],
  study: Study,
  { out, fresh, jobs, signal, progress, command = [] }: SweepOptions,
): Promise<Summary[]> {
  questions.forEach(checkQuestion);
  const { limits, users } = study;
  const note = progress ? console.error : () => {};
  // A larger budget goes on with the same file.
  const work = questions.map((question) => ({ ...question, budget: undefined }));
  const results = await openResults(out, studyMetadata(work, study, command), {
    fresh,
    keeps: (rows, earlier) => stands(rows, earlier, limits),
    note,
  });
  const laboratory = new Laboratory(limits, users, signal);
  const bench = { laboratory, results, isParallel: (jobs ?? defaultJobs(limits)) > 1 };
  try {
    const summaries: Summary[] = [];
    // A timed cell has its counts too, so the search by time goes first.
    const isTimed = ({ measure }: Question): number => Number(measure === 'time');
    for (const question of questions.toSorted((x, y) => isTimed(y) - isTimed(x))) {
      const findings = await search(rangeOf(question), async (size) => {
        const start = performance.now();
        const found = await probe(question, size, bench);
        if (question.measure !== 'model' || performance.now() - start > SLOW_MODEL_MS)
          note(progressLine(question, found));
        return found;
      });
      if (findings.comparisons.length === 0)
        throw new NotApplicableError(`no size could be compared; ${findings.holes[0].reason}`);
      summaries[questions.indexOf(question)] = summarise(question, findings);
    }
    results.finish([...results.cells.keys()]);
    return summaries;
  } finally {
    await laboratory.close();
    results.close();
  }
}

function progressLine({ along, measure }: Question, found: Comparison | Hole): string {
  const start = `${along === 'd' ? 'd' : 'N'}=${found.size}`;
  if ('reason' in found) return `${start}: ${found.reason}`;
  const costs = [found.a, found.b].map(({ value }) => figure(value)).join(' against ');
  const unit = { count: 'operations', time: 'ms', model: 'modelled operations' }[measure];
  return `${start}: ${costs} ${unit}, ratio ${figure(ratioOf(found))}${found.winner === 'tie' ? ', a tie' : ''}`;
}
