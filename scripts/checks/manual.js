// Runs the examples of the manual: every `sh` and `js` block, page by page, each page in a scratch
// folder. A block fenced as `bash` is slow or needs other software, and is left out. It also checks
// that every link within the project leads to a file, and to a heading that the file has.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const BLOCK = /^```(\w*)\n(.*?)^```$/gms;

/** A folder in which the package is installed, with the examples and the results of a checkout. */
function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'multipoint-manual-'));
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/multipoint-lab'));
  symlinkSync(join(ROOT, 'dist/harness/cli/main.js'), join(folder, 'node_modules/.bin/multipoint'));
  for (const name of ['examples', 'results'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  return folder;
}

/** A line `expression; // 'text'` or `expression; // true` becomes an assertion. */
function withAssertions(code) {
  const checked = code.replace(
    /^(?!const |import )(\S.*); \/\/ ('.*'|true|false|[\d.]+|\[.*\])$/gm,
    'assert.deepEqual($1, $2);',
  );
  return `import assert from 'node:assert/strict';\n${checked}`;
}

function failedExamples(page, text) {
  const blocks = [...text.matchAll(BLOCK)].filter(([, language]) =>
    ['sh', 'js'].includes(language),
  );
  const cwd = scratchFolder();
  const env = {
    ...process.env,
    PATH: `${join(cwd, 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
  };
  const failures = blocks.flatMap(({ 1: language, 2: code, index }) => {
    const [program, ...words] =
      language === 'sh'
        ? ['sh', '-ec', code]
        : [process.execPath, '--input-type=module', '-e', withAssertions(code)];
    const { status, stderr } = spawnSync(program, words, {
      cwd,
      env,
      encoding: 'utf8',
      input: '',
      timeout: 600_000,
    });
    return status === 0
      ? []
      : [`${page}, line ${text.slice(0, index).split('\n').length}: the example failed\n${stderr}`];
  });
  rmSync(cwd, { recursive: true });
  console.log(`${page}: ${blocks.length - failures.length} of ${blocks.length} examples ran`);
  return failures;
}

function anchorsOf(path) {
  const headings = readFileSync(path, 'utf8')
    .replace(BLOCK, '')
    .matchAll(/^#+ (.*)$/gm);
  return [...headings].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{Nd} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(page, text) {
  return [...text.replace(BLOCK, '').matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].flatMap(
    ([link, file, anchor]) => {
      const path = join(ROOT, file ? join(dirname(page), file) : page);
      return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor))
        ? []
        : [`${page}: ${link.slice(1)} leads nowhere`];
    },
  );
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PAGES;
const failures = chosen.flatMap((page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...brokenLinks(page, text), ...failedExamples(page, text)];
});
for (const failure of failures) console.error(failure);
process.exitCode = failures.length === 0 ? 0 : 1;
