// Who runs when, among the timed cells of one instance.

/** The fewest turns whose extremes hold the median with 95% confidence. */
const LEAST_FOR_INTERVAL: number = 6;
const MOST_TURNS: number = 12;
/** A cell has more than the least number of turns while they take no longer than this together. */
const GENEROUS_MS: number = 1500;
/** A run this long averages out the noise by itself, and has no interval. */
const SLOW_RUN_MS: number = 20_000;
const SLOW_TURNS: number = 3;

/** Fewer for a slow cell, and no more than fit in `budgetMs`; but one at least. */
export function turnsFor(runMs: number, budgetMs: number): number {
  const generous = Math.min(MOST_TURNS, Math.max(LEAST_FOR_INTERVAL, GENEROUS_MS / runMs));
  return Math.max(
    1,
    Math.floor(Math.min(runMs > SLOW_RUN_MS ? SLOW_TURNS : generous, budgetMs / runMs)),
  );
}

/**
 * The cells, by number, in the order of their turns. Each has its turns spread evenly over the rounds.
 * Every other round runs backwards, which cancels a steady drift.
 * @example interleaved([2, 2, 1]) // [0, 1, 2, 1, 0]
 */
export function interleaved(turns: readonly number[]): number[] {
  const rounds = Math.max(0, ...turns);
  const takenBy = (round: number, wanted: number): number => Math.round((round * wanted) / rounds);
  return Array.from({ length: rounds }, (_, round) => {
    const cells = turns.flatMap((wanted, cell) =>
      takenBy(round + 1, wanted) > takenBy(round, wanted) ? [cell] : [],
    );
    return round % 2 === 0 ? cells : cells.reverse();
  }).flat();
}
