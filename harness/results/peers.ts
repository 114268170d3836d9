// The file of `npm run bench -- --out`: our times beside those of other libraries.
import { z } from 'zod';
import { InputError, quote } from '../errors.js';
import { readSource } from '../files.js';
import { parseJson } from '../text/json.js';

const PEERS_FORMAT: number = 1;

export interface PeerRow {
  readonly work: string;
  readonly ring: string;
  readonly ours_ms: number;
  /** A time that is `scaled` was taken on a sample of the points, and scaled up. */
  readonly peers: readonly { name: string; ms: number; scaled: boolean }[];
  /** The one whose time, over ours, is the speed. */
  readonly peer: string;
  readonly speed: number;
  readonly speed_low?: number | null;
  readonly speed_high?: number | null;
  readonly target?: number | null;
}

export interface Peers {
  readonly machine: { readonly cpu: string } | string;
  readonly versions: Readonly<Record<string, string | null>>;
  readonly rows: readonly PeerRow[];
}

const POSITIVE: z.ZodNumber = z.number().positive();

const SCHEMA: z.ZodType<Peers> = z.object({
  format_version: z
    .number()
    .max(PEERS_FORMAT, 'it is newer than this program; update multipoint-lab'),
  machine: z.union([z.object({ cpu: z.string() }), z.string()]),
  versions: z.record(z.string(), z.string().nullable()),
  rows: z.array(
    z.object({
      work: z.string(),
      ring: z.string(),
      ours_ms: POSITIVE,
      peers: z.array(
        z.object({ name: z.string(), ms: POSITIVE, scaled: z.boolean().default(false) }),
      ),
      peer: z.string(),
      speed: POSITIVE,
      speed_low: POSITIVE.nullish(),
      speed_high: POSITIVE.nullish(),
      target: POSITIVE.nullish(),
    }),
  ),
});

export async function readPeers(path: string): Promise<Peers> {
  const json = parseJson(await readSource(path), 'expected the file of npm run bench -- --out');
  const refusal = (cause: string): Error =>
    new InputError(`${path} is not the file of npm run bench -- --out: ${cause}`);
  const { data, error } = SCHEMA.safeParse(json);
  if (error)
    throw refusal(`at ${quote(error.issues[0].path.join('.'))}: ${error.issues[0].message}`);
  return data;
}

export function isScaled({ peers, peer }: PeerRow): boolean {
  return peers.some(({ name, scaled }) => name === peer && scaled);
}
