// Which machine a time was taken on. Its name is that of its processor, then #KIND-HOST: two short
// hashes, of what its speed depends on and of its host name.
import { createHash } from 'node:crypto';
import { arch, cpus, hostname, totalmem, type } from 'node:os';

export interface Machine {
  readonly cpu: string;
  readonly cores: number;
  readonly memory_mb: number;
  readonly system: string;
}

export function currentMachine(): Machine {
  return {
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: cpus().length,
    memory_mb: Math.round(totalmem() / 2 ** 20),
    system: `${type()} ${arch()}`,
  };
}

export function digest(value: unknown, length: number): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);
}

/** `host` is undefined for a file of format 1, which does not tell. */
export function machineName({ cpu, cores, system }: Machine, node: string, host?: string): string {
  return `${cpu} #${digest([cpu, cores, system, node], 4)}-${host === undefined ? '?' : digest(host, 4)}`;
}

export function currentMachineName(): string {
  return machineName(currentMachine(), process.versions.node, hostname());
}

/** The same for machines with one processor, number of cores, system and version of Node. */
export function kindOf(name: string | undefined): string {
  return name?.replace(/(#\w+)-[\w?]+$/, '$1') ?? 'an unknown machine';
}
