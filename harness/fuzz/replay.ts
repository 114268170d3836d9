// A finding as a folder: replay.json, the input as our commands read it, and the line for PARI/GP.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import type { ProblemName } from '../../algorithms/algorithm.js';
import { InputError } from '../errors.js';
import { readSource, writeText } from '../files.js';
import { isCanonical } from '../plugins/canonical.js';
import { firstLine } from '../plugins/user-module.js';
import { parseJson } from '../text/json.js';
import { plainRing } from './plain-ring.js';
import type { Case } from './problem.js';
import { FUZZ_PROBLEMS, elementsOf } from './problems.js';
import type { Finding, Trial } from './trial.js';
import { toJson } from './value-schema.js';

const FORMAT: string = 'multipoint-replay';
const FORMAT_VERSION: number = 1;
export const REPLAY_FILE: string = 'replay.json';
export const GP_FILE: string = 'confirm.gp';

const HEAD = z.object({ format: z.literal(FORMAT), format_version: z.int().min(1) });
const TRIAL = z.object({
  problem: z.enum(Object.keys(FUZZ_PROBLEMS) as ProblemName[]),
  algorithm: z.string(),
  parameters: z.record(z.string(), z.string()),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1),
  budget_mb: z.int().min(1),
});

/** Returns the folder. Its name comes from the trial, so a different finding never replaces it. */
export function writeFinding(parent: string, { trial, fault }: Finding): string {
  const { problem, algorithm, settings: parameters, seed, budgetMb, input } = trial;
  const stored = { problem, algorithm, parameters, seed, budget_mb: budgetMb, input };
  const hash = createHash('sha256').update(toJson(stored)).digest('hex').slice(0, 10);
  // A path that began with a dash would be read as a flag.
  const folder = join(parent, `${algorithm}-${hash}`).replace(/^-/, './-');
  const { gp, ...found } = { gp: undefined, ...fault };
  const files = {
    [REPLAY_FILE]: toJson({ format: FORMAT, format_version: FORMAT_VERSION, found, ...stored }),
    'ring.txt': input.ring,
    ...FUZZ_PROBLEMS[problem].files(input),
    ...(gp && { [GP_FILE]: gp }),
  };
  for (const [name, text] of Object.entries(files)) writeText(join(folder, name), `${text}\n`);
  return folder;
}

export async function readReplay(path: string): Promise<Trial> {
  const source = await readSource(path);
  const refusal = (cause: string): Error => new InputError(`${source.name}: ${cause}`);
  const parse = <T>(schema: z.ZodType<T>, data: unknown): T => {
    const result = schema.safeParse(data);
    if (result.success) return result.data;
    const [{ path: place, message }] = result.error.issues;
    throw refusal(`${place.join('.')}: ${message}`);
  };
  try {
    const data: unknown = parseJson(source, `expected a ${REPLAY_FILE} of multipoint fuzz`);
    const version = HEAD.safeParse(data).data?.format_version;
    if (version === undefined) throw refusal(`this is no ${REPLAY_FILE} of multipoint fuzz`);
    if (version > FORMAT_VERSION)
      throw refusal(
        `it has format ${version}, and this version reads ${FORMAT_VERSION}; update multipoint-lab`,
      );
    const { problem, algorithm, parameters, seed, budget_mb: budgetMb } = parse(TRIAL, data);
    const { input } = parse(z.object({ input: FUZZ_PROBLEMS[problem].schema }), data);
    if (!isInstance(problem, input))
      throw refusal(`its input is no case of ${problem} over ${input.ring}`);
    return { problem, algorithm, settings: parameters, seed, budgetMb, input };
  } catch (error) {
    if (error instanceof InputError) throw error;
    // Lists that are nested too deep or not deep enough.
    throw refusal(
      `this is no sound ${REPLAY_FILE} of multipoint fuzz (${firstLine(error).replace(/\p{C}/gu, ' ')})`,
    );
  }
}

function isInstance(name: ProblemName, input: Case): boolean {
  const [problem, { description }] = [FUZZ_PROBLEMS[name], plainRing(input.ring)];
  return (
    elementsOf(problem, input).every((a) => isCanonical(a, description)) && problem.isValid(input)
  );
}
