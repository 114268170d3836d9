// A child that was started detached leads a group, which holds the programs that it starts.

import { existsSync, readFileSync, readdirSync } from 'node:fs';

/** The resident memory of the group in MB, where Linux reports it, and 0 elsewhere. */
export function groupMb(leader: number | undefined): number {
  const pids = existsSync('/proc') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const read = (pid: string, file: string): string => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, 'utf8');
    } catch {
      return '';
    }
  };
  // After the name in parentheses come the state, the parent and the group.
  return pids
    .filter((pid) => Number(/.*\) \S+ \d+ (\d+)/s.exec(read(pid, 'stat'))?.[1]) === leader)
    .reduce(
      (sum, pid) => sum + Number(/^VmRSS:\s*(\d+)/m.exec(read(pid, 'status'))?.[1] ?? 0) / 1024,
      0,
    );
}
