// Writes a report from the files of results alone.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import { onFile, writeText } from '../files.js';
import { readPeers } from '../results/peers.js';
import { readStored } from '../results/stored.js';
import { type Section, flatten } from './document.js';
import { pdfOf, pngOf, svgOf } from './export/pictures.js';
import { csvOf, latexOf } from './export/tables.js';
import { page } from './page.js';
import { sectionsOf } from './sections/sections.js';

/** A folder stands for its CSV files and its peers*.json. */
function filesAt(path: string): string[] {
  if (!onFile('read', path, () => path !== '-' && statSync(path).isDirectory())) return [path];
  const names = onFile('read', path, () => readdirSync(path)).filter(
    (name) => /\.csv$|^peers.*\.json$/i.test(name) && !name.endsWith('.meta.json'),
  );
  if (names.length === 0) throw new InputError(`${path}: this folder has no CSV file`);
  return names.sort().map((name) => join(path, name));
}

async function readSections(paths: readonly string[]): Promise<Section[]> {
  const files = paths.flatMap(filesAt);
  const isPeers = (path: string): boolean => /\.json$/i.test(path);
  // A pattern such as results/* names the metadata too, which is read with its CSV.
  const peers = await Promise.all(
    files.filter((path) => isPeers(path) && !path.endsWith('.meta.json')).map(readPeers),
  );
  return sectionsOf(await readStored(files.filter((path) => !isPeers(path))), peers);
}

/** Gives the path of the page. */
export async function writeReport(paths: readonly string[], folder: string): Promise<string> {
  const sections = await readSections(paths);
  const write = (name: string, content: string | Buffer): void =>
    writeText(join(folder, name), content);
  for (const block of flatten(sections)) {
    if (block.kind === 'table') {
      write(`${block.file}.csv`, csvOf(block));
      write(`${block.file}.tex`, latexOf(block));
    } else if (block.kind === 'chart') {
      const svg = await svgOf(block);
      write(`${block.file}.svg`, svg);
      write(`${block.file}.png`, pngOf(svg));
      write(`${block.file}.pdf`, await pdfOf(svg, block.title));
      write(`${block.file}.vl.json`, `${JSON.stringify(block.spec)}\n`);
    }
  }
  write('index.html', page(sections));
  return join(folder, 'index.html');
}
