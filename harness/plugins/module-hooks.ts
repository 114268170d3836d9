// Module hooks for a user's files, wherever they lie: ts-node compiles TypeScript as an ES module, and
// `multipoint-lab` is the copy that is running.
import { readFile } from 'node:fs/promises';
import { type LoadHook, type ResolveHook, createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Service } from 'ts-node';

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
  if (!/^file:.*\.m?ts$/.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const [service, text] = await Promise.all([
    (compiler ??= createCompiler()),
    readFile(path, 'utf8'),
  ]);
  try {
    const source = service.compile(text, path.replace(/mts$/, 'ts'));
    return { format: 'module', shortCircuit: true, source };
  } catch (error) {
    // Only a plain error crosses to the main thread with its message.
    throw new Error((error as { diagnosticText?: string }).diagnosticText ?? String(error), {
      cause: error,
    });
  }
};
