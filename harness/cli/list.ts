import { algorithms } from '../library/algorithms.js';
import { alignColumns } from '../text/columns.js';

export function list({ json }: { json?: boolean }): void {
  const entries = algorithms();
  if (json) return console.log(JSON.stringify(entries, null, 2));

  const rows = entries.flatMap(({ problem, name, summary, source, needs, parameters }) => [
    [name, `${problem}: ${summary}`],
    ['', `source: ${source}`],
    ['', `needs: ${needs}`],
    [
      '',
      `defaults: ${parameters.map((p) => `${p.key}=${p.default}`).join(' ') || 'no parameters'}`,
    ],
  ]);
  // One key may mean another thing to another algorithm.
  const all = entries.flatMap(({ name, parameters }) =>
    parameters.map((p) => ({ name, key: p.key, text: `${p.description} (${p.values})` })),
  );
  const keys = [...new Set(all.map(({ key }) => key))].flatMap((key) => {
    const uses = all.filter((use) => use.key === key);
    const texts = [...new Set(uses.map(({ text }) => text))];
    const users = (text: string): string =>
      [...new Set(uses.filter((use) => use.text === text).map(({ name }) => name))].join(', ');
    return texts.map((text, i) =>
      i === 0 ? [key, text] : ['', `but for ${users(text)}: ${text}`],
    );
  });
  console.log(
    `${alignColumns(rows)}\n\nParameters, for --set key=value or -a NAME:key=value\n${alignColumns(keys)}`,
  );
}
