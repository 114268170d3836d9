import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, lstatSync, readdirSync, symlinkSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSource, writeText } from './files.js';
import { MAIN, workspace } from './testing/command.js';

test('a file is refused by its size, and a folder by its kind', async () => {
  const { path, folder } = workspace({ big: '' });
  truncateSync(path('big'), 2 ** 21);
  await expect(readSource(path('big'), { memory: 4 })).rejects.toThrow(
    'about 8 MB, and the budget is 4 MB; --memory',
  );
  truncateSync(path('big'), 501 * 2 ** 20);
  await expect(readSource(path('big'), { memory: 9999 })).rejects.toThrow('larger than 500 MB');
  await expect(readSource(folder)).rejects.toThrow('it is a folder');
});

test('a file is replaced and never written into, also through a link', () => {
  const { path, read, folder } = workspace({ out: 'old' });
  linkSync(path('out'), path('held'));
  symlinkSync(path('out'), path('link'));
  writeText(path('link'), 'new');
  expect([read('out'), read('held'), lstatSync(path('link')).isSymbolicLink()]).toEqual([
    'new',
    'old',
    true,
  ]);
  expect(readdirSync(folder).sort()).toEqual(['held', 'link', 'out']);
});

test.each(['stdout', 'stderr'])('a closed %s is no error', async (closed) => {
  const { folder } = workspace({ f: 'x', p: '12345\n'.repeat(10 ** 5) });
  const words = 'eval --ring 65537 --poly f --points p'.split(' ');
  const child = spawn(process.execPath, [MAIN, ...words], { cwd: folder });
  child[closed].destroy();
  let other = '';
  child[closed === 'stdout' ? 'stderr' : 'stdout'].on('data', (chunk) => (other += chunk));
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(other).toMatch(closed === 'stdout' ? /^(auto\b.*\n)+$/ : /^12345\n/);
});
