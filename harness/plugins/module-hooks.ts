// Module hooks for a user's files, wherever they lie: ts-node compiles TypeScript as an ES module, and
// `multipoint-lab` is the copy that is running.
import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { type LoadHook, type ResolveHook, createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Service } from 'ts-node';
import { decodeSource } from '../text/decode.js';

let compiler: Promise<Service> | undefined;

async function createCompiler(): Promise<Service> {
  return (await import('ts-node')).create({
    transpileOnly: true,
    skipProject: true,
    compiler: createRequire(import.meta.url).resolve('typescript'),
    compilerOptions: { module: 'ESNext', moduleResolution: 'Node', target: 'ES2022' },
  });
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === 'multipoint-lab')
    return next(new URL('../library/index.js', import.meta.url).href, context);
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!specifier.startsWith('.')) throw error;
    // TypeScript writes ./x.js, or ./x, for the file x.ts.
    return Promise.resolve(next(specifier.replace(/(?:\.(m?)js)?$/, '.$1ts'), context)).catch(() =>
      Promise.reject(error),
    );
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!/^file:.*\.(?:m?ts|[cm]?js)$/i.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const bytes = await readFile(path);
  // Node would read any other encoding as UTF-8, and so spoil its texts.
  const decode = (): string => decodeSource(path, bytes).text;
  if (/js$/i.test(url)) {
    // Nor does it know an ending in capitals.
    const isPlain = url.endsWith('js') && isUtf8(bytes) && !bytes.subarray(0, 2).includes(0);
    return isPlain
      ? next(url, context)
      : { format: 'module', shortCircuit: true, source: decode() };
  }
  const [text, service] = [decode(), await (compiler ??= createCompiler())];
  try {
    const source = service.compile(text, path.replace(/m?ts$/i, 'ts'));
    return { format: 'module', shortCircuit: true, source };
  } catch (error) {
    // Only a plain error crosses to the main thread with its message.
    throw new Error((error as { diagnosticText?: string }).diagnosticText ?? String(error), {
      cause: error,
    });
  }
};
