// Opens two pages in headless Chromium: the published one, and that of a sweep with an algorithm whose
// name is markup and a formula. CHROMIUM names the browser, if it is not `chromium` on the path.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { chromium } from 'playwright-core';
import { REPORTS, rebuildReport } from '../../dist/experiments/published/published.js';
import { CSV_HEADER, printRows } from '../../dist/harness/results/csv.js';
import { sweep } from '../../dist/harness/sweep/run-experiment.js';

const NAMES = ['</script><b>=1+1', '=1+1'];

/** Waits for every chart, and then gives the page to `inspect`. Nothing may fail or leave the page meanwhile. */
async function visit(browser, path, inspect) {
  const [page, url, faults] = [await browser.newPage(), pathToFileURL(path).href, []];
  page.setDefaultTimeout(30_000);
  await page.route('**', (route) =>
    route.request().url() === url ? route.continue() : route.abort(),
  );
  page.on('request', (request) => {
    if (request.url() !== url && !request.url().startsWith('data:'))
      faults.push(`a request for ${request.url()}`);
  });
  page.on('pageerror', (error) => faults.push(error.message));
  // This also hears of a request that the page's own policy has stopped.
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
  );
  await page.goto(url);
  await page
    .locator('figure[data-state]')
    .nth((await page.locator('figure').count()) - 1)
    .waitFor({ timeout: 300_000 });
  const drawn = await page.locator('figure[data-state=drawn]:has(.role-mark path)').count();
  assert.equal(drawn, await page.locator('figure').count(), 'every chart draws');
  await inspect(page);
  assert.deepEqual(faults, []);
  console.log(`${path}: ${drawn} charts drawn`);
}

async function moveSlider(page) {
  const figure = page.locator('[id="figure-2.1"]');
  const curve = () => figure.locator('.mark-line path').first().getAttribute('d');
  const before = await curve();
  await page.locator('#omega').fill('3');
  await figure.getByText('at ω = 3;').waitFor();
  assert.notEqual(await curve(), before, 'the slider moves the curves');
  await figure.locator('.mark-symbol.role-mark path').nth(20).hover();
  // η₃(1) = 5/3 at ω = 3.
  await page.locator('#vg-tooltip-element').getByText('1.666667').waitFor();
}

async function clickLegends(page) {
  for (const figure of await page.locator('figure').all()) {
    const labels = figure.locator('.role-legend-label text');
    if ((await labels.count()) < 2) continue;
    const hidden = figure.locator('.role-mark [opacity="0.07"]');
    assert.equal(await hidden.count(), 0);
    await labels.first().click({ force: true });
    await hidden.first().waitFor({ state: 'attached' });
  }
}

async function filterAndRead(page) {
  const figure = page.locator('[id="charts/named-operations-against-degree"]');
  const opacities = () =>
    figure
      .locator('.mark-line path')
      .evaluateAll((lines) => lines.map((line) => line.getAttribute('opacity')));
  assert.deepEqual(await opacities(), ['1', '1']);
  await figure.locator('.role-legend-label').getByText(NAMES[0]).click({ force: true });
  await figure.locator('.mark-line path[opacity="0.07"]').waitFor({ state: 'attached' });
  assert.deepEqual((await opacities()).sort(), ['0.07', '1'], 'the legend filters');

  await figure.locator('.mark-symbol.role-mark path[opacity="1"]').first().hover();
  await page.locator('#vg-tooltip-element').getByText(NAMES[0]).waitFor();
  assert.equal(await page.locator('b').count(), 0, 'a name stays text');
  assert.ok((await page.locator('td').allTextContents()).includes(NAMES[0]));
}

async function namedReport(folder) {
  const algorithms = ['naive', 'brent-kung'];
  const { rows } = await sweep({ algorithms, n: 2, d: [4, 8, 16], theta: 1, measure: 'count' });
  const renamed = rows.map((row) => ({
    ...row,
    algorithm: NAMES[algorithms.indexOf(row.algorithm)],
    parameters: '',
  }));
  writeFileSync(join(folder, 'named.csv'), CSV_HEADER + printRows(renamed));
  const path = await rebuildReport([join(folder, 'named.csv')], join(folder, 'report'));
  const table = (extension) =>
    readFileSync(join(folder, `report/tables/named.${extension}`), 'utf8');
  assert.deepEqual(
    parse(table('csv'))
      .slice(1, 3)
      .map(([name]) => name),
    [NAMES[0], `'${NAMES[1]}`],
  );
  assert.ok(
    table('tex').includes(
      String.raw`\textless{}/script\textgreater{}\textless{}b\textgreater{}=1+1 &`,
    ),
  );
  return path;
}

const executablePath =
  process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const [browser, folder] = [
  await chromium.launch({ executablePath }),
  mkdtempSync(join(tmpdir(), 'multipoint-page-')),
];
try {
  await visit(browser, await namedReport(folder), filterAndRead);
  await visit(browser, join(REPORTS, 'index.html'), async (page) => {
    await moveSlider(page);
    await clickLegends(page);
  });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
