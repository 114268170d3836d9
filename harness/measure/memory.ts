import { readFileSync } from 'node:fs';

/** The peak resident memory of a process in MB, where Linux reports it. */
export function peakMbOf(pid: number | 'self'): number | undefined {
  try {
    const kilobytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}

/** On Linux `maxRSS` starts at the size of the parent, so it only comes second. */
export function ownPeakMb(): number {
  return peakMbOf('self') ?? process.resourceUsage().maxRSS / 1024;
}
