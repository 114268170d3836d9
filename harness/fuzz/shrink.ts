// Shrinking works on the data of a case, and not on the sizes and seeds that it was drawn from: only so
// can it keep the two points that matter out of a thousand.
import type { Settings } from '../../algorithms/parameters.js';
import { attempt } from './attempt.js';
import { SIMPLE_RINGS } from './draw/rings.js';
import { digitsOf, integerIn, plainRing } from './plain-ring.js';
import { FUZZ_PROBLEMS, elementsOf } from './problems.js';
import { simpler } from './reductions.js';
import type { Sandbox } from './sandbox.js';
import type { Finding, Trial } from './trial.js';

export interface Shrinking {
  readonly seconds: number;
  /** What the user has fixed stays as it is. */
  readonly fixed: Settings;
  readonly keepsRing: boolean;
}

export interface Shrunk extends Finding {
  /** `unfinished` ran out of time. `flaky` did not fail again in a new process, and is as it was found. */
  readonly state: 'smallest' | 'unfinished' | 'flaky';
}

type Pass = (trial: Trial, pieces: number) => Iterable<Trial>;

/** Coarse cuts come first, since fine ones in a long list are many and gain little. */
const PIECES: readonly number[] = [4, 16, 128, 1024];
/** While a hang is shrunk, a trial has this share of the limit. The result is tried with all of it. */
const HANG_SHARE: number = 0.1;
const LEAST_HANG_SECONDS: number = 0.3;

export async function shrink(sandbox: Sandbox, found: Finding, how: Shrinking): Promise<Shrunk> {
  const { timeoutSeconds } = sandbox.limits;
  const again = async (trial: Trial, seconds?: number): Promise<Finding | undefined> => {
    const verdict = await attempt(sandbox, trial, seconds);
    const isSame = verdict.status === 'failed' && verdict.finding.fault.kind === found.fault.kind;
    return isSame ? verdict.finding : undefined;
  };
  const seconds =
    found.fault.kind === 'hang'
      ? Math.min(timeoutSeconds, Math.max(LEAST_HANG_SECONDS, HANG_SHARE * timeoutSeconds))
      : timeoutSeconds;
  const deadline = performance.now() + how.seconds * 1000;
  const isLate = (): boolean => performance.now() >= deadline;

  // A hang costs too much to be tried once more.
  sandbox.stop();
  if (found.fault.kind !== 'hang' && !(await again(found.trial)))
    return { ...found, state: 'flaky' };

  let best = found.trial;
  /** Takes the first candidate that still fails, and goes on from its place among the new ones. */
  const improve = async (pass: Pass, pieces: number): Promise<boolean> => {
    const before = best;
    for (let from = 0, hasMore = true; hasMore;) {
      let place = 0;
      hasMore = false;
      for (const candidate of pass(best, pieces)) {
        if (isLate()) break;
        if (place++ < from || !FUZZ_PROBLEMS[best.problem].isValid(candidate.input)) continue;
        const finding = await again(candidate, seconds);
        // A fault that only shows in a derived case may be no smaller.
        if (finding?.trial.input !== candidate.input) continue;
        [best, from, hasMore] = [candidate, place - 1, true];
        break;
      }
    }
    return best !== before;
  };
  for (const pieces of PIECES) {
    for (let hasShrunk = true; hasShrunk;) {
      hasShrunk = false;
      for (const pass of passesFor(best, how))
        hasShrunk = (await improve(pass, pieces)) || hasShrunk;
    }
  }
  const state = isLate() ? 'unfinished' : 'smallest';

  if (best === found.trial && found.fault.kind !== 'hang') return { ...found, state };

  // What is reported must fail in a new process, as it will be replayed in one.
  for (const trial of new Set([best, found.trial])) {
    sandbox.stop();
    const finding = await again(trial);
    if (finding) return { ...finding, state: trial === best ? state : 'unfinished' };
  }
  return { ...found, state: 'flaky' };
}

function passesFor({ problem: name }: Trial, { fixed, keepsRing }: Shrinking): Pass[] {
  const problem = FUZZ_PROBLEMS[name];
  const ofInput = problem.reductions.map(
    (reduction): Pass =>
      function* (trial, pieces) {
        for (const input of reduction(trial.input, pieces)) yield { ...trial, input };
      },
  );
  function* defaultSettings(trial: Trial): Iterable<Trial> {
    const entries = Object.entries(trial.settings);
    for (const [at, [key]] of entries.entries()) {
      if (!Object.hasOwn(fixed, key))
        yield { ...trial, settings: Object.fromEntries(entries.toSpliced(at, 1)) };
    }
  }
  function* simplerRing(trial: Trial): Iterable<Trial> {
    const place = SIMPLE_RINGS.indexOf(trial.input.ring);
    for (const ring of keepsRing ? [] : SIMPLE_RINGS.slice(0, place < 0 ? undefined : place)) {
      const { description } = plainRing(ring);
      const input = problem.mapElements(trial.input, (a) => integerIn(description, digitsOf(a)[0]));
      yield { ...trial, input: { ...input, ring } };
    }
  }
  function* simplerElements(trial: Trial, pieces: number): Iterable<Trial> {
    const { description } = plainRing(trial.input.ring);
    for (const elements of simpler(description, elementsOf(problem, trial.input), pieces)) {
      let next = 0;
      yield { ...trial, input: problem.mapElements(trial.input, () => elements[next++]) };
    }
  }
  return [...ofInput, simplerRing, simplerElements, defaultSettings];
}
