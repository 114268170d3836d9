// A process that outlives a sweep by a moment. A cell in a long computation cannot notice that its
// sweep was killed, but this sees its input close. It reads +PID and -PID as cells start and end.
import { rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { killGroup } from './kill.js';

const [folder] = process.argv.slice(2);
const running: Set<number> = new Set();
for await (const line of createInterface({ input: process.stdin })) {
  if (line.startsWith('+')) running.add(Number(line));
  else running.delete(-Number(line));
}
running.forEach(killGroup);
if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
