// Runs the command from the one file that scripts/bundle.js makes of it.
import { createRequire } from 'node:module';
import type * as Fs from 'node:fs';
import type * as Url from 'node:url';
import type * as V8 from 'node:v8';
import type * as Vm from 'node:vm';

// An import of a built-in module would load all that it has, which takes several milliseconds.
const require: NodeJS.Require = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync } = require('node:fs') as typeof Fs;
const { fileURLToPath } = require('node:url') as typeof Url;
const { Script } = require('node:vm') as typeof Vm;

/** Beside package.js, which finds the package's root from its own place. */
const BUNDLE_URL: string = new URL('../bundle.cjs', import.meta.url).href;
export const BUNDLE: string = fileURLToPath(BUNDLE_URL);
/** Bytecode serves only the Node that made it. Any other compiles the text. */
const BYTECODE: string = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}`;

function compiled(): Vm.Script {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  return new Script(readFileSync(BUNDLE, 'utf8'), { filename: BUNDLE, cachedData });
}

export function saveBytecode(): void {
  const { setFlagsFromString } = require('node:v8') as typeof V8;
  // Every function is compiled now, and not at its first call.
  setFlagsFromString('--no-lazy');
  const script = compiled();
  setFlagsFromString('--lazy');
  writeFileSync(BYTECODE, script.createCachedData());
}

/** A build by tsc alone has none. */
export function hasBundle(): boolean {
  return existsSync(BUNDLE);
}

export function runBundle(): void {
  (compiled().runInThisContext() as (require: NodeJS.Require, url: string) => void)(
    require,
    BUNDLE_URL,
  );
}
