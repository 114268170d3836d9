// Module hooks that compile a user's .ts files with ts-node, as ES modules, wherever they lie.
import { readFile } from 'node:fs/promises';
import { type LoadHook, type ResolveHook, createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type Service, create } from 'ts-node';

const compiler: Service = create({
  transpileOnly: true,
  skipProject: true,
  compiler: createRequire(import.meta.url).resolve('typescript'),
  compilerOptions: { module: 'ESNext', moduleResolution: 'Node', target: 'ES2022' },
});

/** TypeScript writes ./x.js, or ./x, for the file x.ts. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!specifier.startsWith('.')) throw error;
    return Promise.resolve(next(`${specifier.replace(/\.js$/, '')}.ts`, context)).catch(() =>
      Promise.reject(error),
    );
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!/\.m?ts$/.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  try {
    return {
      format: 'module',
      shortCircuit: true,
      source: compiler.compile(await readFile(path, 'utf8'), path.replace(/mts$/, 'ts')),
    };
  } catch (error) {
    // Only a plain error crosses to the main thread with its message.
    throw new Error((error as { diagnosticText?: string }).diagnosticText ?? String(error), {
      cause: error,
    });
  }
};
