// The report as one page, which needs no other file and no network.
import { PAPER_OMEGA } from '../../reference/exponents.js';
import type { Block, Section, Table } from './document.js';
import { textOf } from './export/tables.js';
import { Html, html } from './html.js';
import { embedded, scripts } from './scripts.js';

export const CHART_FORMATS: Readonly<Record<string, string>> = {
  svg: 'SVG',
  png: 'PNG',
  pdf: 'PDF',
  'vl.json': 'Vega-Lite',
};
export const TABLE_FORMATS: Readonly<Record<string, string>> = { csv: 'CSV', tex: 'LaTeX' };

/** Vega compiles its expressions to functions. */
const POLICY: string =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; style-src 'unsafe-inline'; img-src data:";

const STYLE: Html = new Html(`
body { font: 15px/1.5 system-ui, sans-serif; max-width: 1060px; margin: 2em auto; padding: 0 1em; color: #222; background: white }
h2 { border-top: 1px solid #ccc; padding-top: 1em }
p, li { max-width: 52em }
nav a { margin-right: 1em; white-space: nowrap }
figure { display: inline-block; vertical-align: top; margin: 0.6em 1.5em 0.6em 0; max-width: 100% }
.chart svg { max-width: 100%; height: auto }
.files, .note { font-size: 12px; color: #555; margin: 0.2em 0.6em 0.6em 0 }
.files a { margin-right: 0.6em }
code { overflow-wrap: anywhere }
table { border-collapse: collapse; margin: 0.5em 0; font-size: 13px }
th, td { border-bottom: 1px solid #ddd; padding: 0.25em 1.2em 0.25em 0; text-align: left; vertical-align: top }
details { margin: 0.8em 0 }
summary { cursor: pointer; font-weight: 600 }
input[type=range] { width: 20em; max-width: 60%; vertical-align: middle }
.wide { overflow-x: auto }
.warning { color: #b00020; font-weight: bold }
`);

function links(file: string, formats: Readonly<Record<string, string>>): Html {
  return html`<div class="files">${Object.entries(formats).map(([extension, name]) => html`<a href="${file}.${extension}">${name}</a>`)}</div>`;
}

function tableOf({ file, title, header, rows, note, isFolded }: Table): Html {
  const body = rows.map(
    (row) => html`<tr>${row.map((entry) => html`<td>${textOf(entry)}</td>`)}</tr>\n`,
  );
  return html`<details ${isFolded ? '' : 'open'}><summary>${title}</summary>
${note && html`<p class="note">${note}</p>`}
<div class="wide"><table><tr>${header.map((name) => html`<th>${name}</th>`)}</tr>${body}</table></div>
${links(file, TABLE_FORMATS)}</details>\n`;
}

function anchorOf({ title }: Section): string {
  return title.toLowerCase().replace(/\W+/g, '-');
}

function blockOf(block: Block, isTop: boolean = false): Html {
  switch (block.kind) {
    case 'section': {
      const heading = isTop
        ? html`<h2 id="${anchorOf(block)}">${block.title}</h2>`
        : html`<h3>${block.title}</h3>`;
      return html`${heading}\n${block.blocks.map((inner) => blockOf(inner))}`;
    }
    case 'chart':
      return html`<figure id="${block.file}" aria-label="${block.title}"><div class="chart"></div><noscript>${block.title}</noscript>
<script type="application/json">${embedded(block.spec)}</script>${links(block.file, CHART_FORMATS)}</figure>\n`;
    case 'table':
      return tableOf(block);
    case 'list':
      return html`<ul>${block.items.map((item) => html`<li>${item}</li>\n`)}</ul>`;
    case 'slider':
      return html`<p><label>ω <input id="omega" type="range" min="2" max="3" step="any" value="${PAPER_OMEGA}" autocomplete="off"></label> <output id="omega-value">${PAPER_OMEGA}</output></p>\n`;
    case 'command':
      return html`<p><code>${block.text}</code></p>\n`;
    default:
      return html`<p class="${block.kind}">${block.text}</p>\n`;
  }
}

export function page([findings, ...sections]: readonly Section[]): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>multipoint-lab report</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<h1>Multi-point evaluation, in theory and measured</h1>
${blockOf(findings, true)}
<nav>${sections.map((section) => html`<a href="#${anchorOf(section)}">${section.title}</a> `)}</nav>
${sections.map((section) => blockOf(section, true))}
${scripts()}
</body>
</html>
`.markup;
}
