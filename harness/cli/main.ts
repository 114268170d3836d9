#!/usr/bin/env node
// Starts the command, from one bundled file where that can serve: see scripts/bundle.js. The user's
// own code shares classes with the separate modules, and the other commands start processes from them.
import { hasBundle, runBundle } from './bundle.js';

const BUNDLED: readonly string[] = [
  'eval',
  'compose',
  'list',
  'help',
  '--help',
  '-h',
  '--version',
  '-V',
];

const words: string[] = process.argv.slice(2);
const isBundled: boolean =
  BUNDLED.includes(words[0] ?? 'help') &&
  !words.some((word) => /^--(?:plugin|external)/.test(word));
if (isBundled && hasBundle()) runBundle();
else await import('./start.js');
