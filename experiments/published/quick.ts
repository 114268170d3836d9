// What `npm run reproduce -- --quick` keeps of a study.
import { predictedSeconds } from '../../harness/sweep/predicted-time.js';
import { type Grid, type Study, tasksOf } from '../../harness/sweep/study.js';

const DEGREES: number = 2;
/** Predicted, for one run and for the timed ones of a study together. */
const CELL_SECONDS: number = 1;
const TIMING_SECONDS: number = 10;

/** The least degrees of each grid, where they are cheap. Once the time for timing is spent, cells are only counted. */
export function quickly(study: Study): Study {
  const secondsOf = (grid: Grid): number[] => predictedSeconds(tasksOf([grid]));
  let timingSeconds = 0;
  const grids = study.grids.flatMap((grid): Grid[] => {
    const untimed = grid.measure.map((measure) => (measure === 'time' ? 'count' : measure));
    const least = grid.d.toSorted((a, b) => a - b).slice(0, DEGREES);
    const cheap = least.filter(
      (d) => Math.max(...secondsOf({ ...grid, d: [d], measure: untimed })) <= CELL_SECONDS,
    );
    if (cheap.length === 0) return [];
    const small = { ...grid, d: cheap };
    if (!grid.measure.includes('time')) return [small];
    if (timingSeconds > TIMING_SECONDS) return [{ ...small, measure: untimed }];
    timingSeconds += secondsOf(small).reduce((a, b) => a + b, 0);
    return [small];
  });
  return { ...study, grids };
}
