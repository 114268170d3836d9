import { spawnSync } from 'node:child_process';

export const HAS_GP = spawnSync('gp', ['--version-short']).status === 0;

/** What PARI/GP prints for each line, each in a session of its own. */
export function gp(lines) {
  return lines.map((input) => {
    const { stdout, stderr } = spawnSync('gp', ['-q', '-f', '-s', '64M'], {
      input,
      encoding: 'utf8',
    });
    return (stdout || stderr).trim();
  });
}
