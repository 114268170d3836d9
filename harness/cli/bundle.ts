// Runs the command from the one file that scripts/bundle.js makes of it.
import { createRequire } from 'node:module';
import type * as Fs from 'node:fs';
import type * as Url from 'node:url';
import type * as Vm from 'node:vm';

// An import of a built-in module would load all that it has, which takes several milliseconds.
const require: NodeJS.Require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require('node:fs') as typeof Fs;
const { fileURLToPath } = require('node:url') as typeof Url;
const { Script } = require('node:vm') as typeof Vm;

/** Beside package.js, which finds the package's root from its own place. */
const BUNDLE_URL: string = new URL('../bundle.cjs', import.meta.url).href;
export const BUNDLE: string = fileURLToPath(BUNDLE_URL);
/** Bytecode serves only the Node that made it. Any other compiles the text. */
export const BYTECODE: string = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}`;

/** A build by tsc alone has none. */
export function hasBundle(): boolean {
  return existsSync(BUNDLE);
}

export function runBundle(): Vm.Script {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(readFileSync(BUNDLE, 'utf8'), { filename: BUNDLE, cachedData });
  (script.runInThisContext() as (require: NodeJS.Require, url: string) => void)(
    require,
    BUNDLE_URL,
  );
  return script;
}
