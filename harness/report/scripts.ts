// Everything that the page runs is inside it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Html } from './html.js';

/** JSON that cannot end its script element, whatever text it holds. */
export function embedded(value: unknown): Html {
  return new Html(JSON.stringify(value).replaceAll('<', '\\u003c'));
}

function withoutMap(code: string): string {
  return code.replace(/^\/\/# sourceMappingURL=.*$/m, '');
}

/** A file of a package's build, under the package's licence. */
function library(name: string, file: string): string {
  const build = dirname(createRequire(import.meta.url).resolve(name));
  const read = (path: string): string => readFileSync(join(build, path), 'utf8');
  return `/* ${name}\n${read('../LICENSE')}*/\n${withoutMap(read(file))}`;
}

/** A module of our own build. */
function ours(path: string): string {
  const root = dirname(createRequire(import.meta.url).resolve('multipoint-lab/package.json'));
  return withoutMap(readFileSync(join(root, 'dist', path), 'utf8'));
}

export function scripts(): Html {
  const asUrl = (code: string): string =>
    `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  const imports = {
    'vega-util': asUrl('export const { isArray, isObject, isString } = vega;'),
    'vega-tooltip': asUrl(library('vega-tooltip', 'index.js')),
  };
  return new Html(
    [
      `<script>${library('vega', 'vega.min.js')}</script>`,
      `<script>${library('vega-lite', 'vega-lite.min.js')}</script>`,
      `<script type="importmap">${embedded({ imports }).markup}</script>`,
      `<script type="module">${ours('reference/exponents.js')}${ours('harness/report/browser.js')}</script>`,
    ].join('\n'),
  );
}
