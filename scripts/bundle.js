// Joins the built command into one file, for the commands that must start at once: Node takes longer
// to load their modules one by one than to run them. harness/cli/bundle.ts runs it.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** What the commands in the bundle import on demand. Any other command stays out of it. */
const BUNDLED = /\/(?:eval|compose|list|load)\.js$/;

const leaveOutOtherCommands = (bundler) =>
  bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
    kind === 'dynamic-import' && !BUNDLED.test(path) ? { path, external: true } : undefined,
  );

/** Commander loads this for commands that are other programs. We have none, and it takes milliseconds. */
const deferChildProcess = (bundler) => {
  bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
    /node_modules.commander/.test(importer) ? { path, namespace: 'deferred' } : undefined,
  );
  bundler.onLoad({ filter: /./, namespace: 'deferred' }, () => ({
    contents: "module.exports = new Proxy({}, { get: (_, key) => require('child_process')[key] });",
  }));
};

/** @type {(inputs: string[]) => string} */
function licences(inputs) {
  const packages = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return [...packages]
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      return `${folder.split('node_modules/').pop()}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
    })
    .join('\n\n');
}

export async function bundleCommand() {
  const { BUNDLE } = await import('../dist/harness/cli/bundle.js');
  const { metafile } = await build({
    entryPoints: ['dist/harness/cli/start.js'],
    outfile: BUNDLE,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    banner: { js: "(function (require, bundleUrl) { 'use strict';" },
    footer: { js: '})' },
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [
      { name: 'leave-out-other-commands', setup: leaveOutOtherCommands },
      { name: 'defer-child-process', setup: deferChildProcess },
    ],
    minifyWhitespace: true,
    metafile: true,
    logLevel: 'error',
  });
  writeFileSync(`${BUNDLE}.licences.txt`, licences(Object.keys(metafile.inputs)));
  execFileSync(process.execPath, ['scripts/bytecode.js'], { stdio: 'pipe' });
}
