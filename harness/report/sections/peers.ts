import { ringLabel } from '../../analysis/wording.js';
import type { Peers } from '../../results/peers.js';
import { peersChart, versionsOf } from '../charts/peers.js';
import { type Block, type Section, section, text } from '../document.js';
import type { Context } from './context.js';

function blocksOf({ names }: Context, peers: Peers): Block[] {
  const machine = typeof peers.machine === 'string' ? peers.machine : peers.machine.cpu;
  if (peers.rows.length === 0) return [{ kind: 'warning', text: 'The benchmark has no rows.' }];
  return [
    text(`On one thread of ${machine}.`),
    peersChart(peers, names.next('charts', 'peers')),
    {
      kind: 'table',
      file: names.next('tables', 'peers'),
      title: `The times beside ${versionsOf(peers)}`,
      note: 'The speed is the median of the ratios of rounds taken in turns, so it need not be the ratio of the two medians.',
      header: [
        'work',
        'ring',
        'ours (ms)',
        'peer',
        'its time (ms)',
        'basis',
        'our speed',
        'low',
        'high',
        'target',
      ],
      rows: peers.rows.flatMap((row) =>
        row.peers.map(({ name, ms, scaled }) => [
          ...[row.work, ringLabel(row.ring), row.ours_ms, name, ms],
          scaled ? 'scaled up from a sample of the points' : 'measured',
          ...[row.speed, row.speed_low, row.speed_high, row.target].map((value) =>
            name === row.peer ? (value ?? undefined) : undefined,
          ),
        ]),
      ),
      isFolded: true,
    },
  ];
}

export function peersSections(context: Context, all: readonly Peers[]): Section[] {
  const benchmarks = all.map((peers) => section(versionsOf(peers), blocksOf(context, peers)));
  return all.length > 0 ? [section('Other libraries', benchmarks)] : [];
}
