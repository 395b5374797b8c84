#!/usr/bin/env node
/// <reference types="node" />
import { choosesRows, locate, quote, type HierarchyNode, type ReadContext } from '@hierarchy-elements/core';
import { fetchToRead, loadData } from '@hierarchy-elements/core/api/data';
import * as svg from '@hierarchy-elements/core/api/svg';
import { readFileSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { checkNames, checkOutput } from './checks.js';
import { helpFor } from './help.js';
import { readInput, type Input } from './input.js';
import { pageOf } from './page.js';
import { readCharts, readRequest, UsageError, type Request } from './request.js';
import { counted, printLine } from './terminal.js';

/** By tag: how to draw it, and what its element always reads with. */
const DRAWINGS: Record<string, [draw: (root: HierarchyNode, options: object) => string, reading?: ReadContext]> = {
  'treemap-chart': [svg.treemapToSVG],
  'sunburst-chart': [svg.sunburstToSVG],
  'icicle-chart': [svg.icicleToSVG],
  'circlepack-chart': [svg.circlepackToSVG],
  'radial-graph': [svg.radialGraphToSVG, { graph: true }],
  'space-tree': [svg.spaceTreeToSVG, { drawsAllParents: true }],
};

/** An element draws despite these. Here they are mistakes in the arguments. */
const BAD_OPTION = ['unknown-field', 'unknown-sheet', 'unknown-period', 'invalid-option'];

/** Reads the data, and says how. */
async function rootOf({ name, bytes, isSizes }: Input, options: ReadContext): Promise<HierarchyNode> {
  const { root, problems, reading } = await loadData(bytes, options);
  const mistake = problems.find(({ code }) => BAD_OPTION.includes(code));
  const error = problems.find(({ severity }) => severity === 'error');
  if (mistake) throw new UsageError(mistake.message);
  if (!root && !error && choosesRows(options) && reading?.shape)
    throw new UsageError(`No row of ${name} passes --where.`);
  if (!root || !reading) throw new Error(`${name}: ${error?.message ?? 'There is no data in it.'}`);
  checkNames(locate(root)[0], { ...options });
  const nodes = counted(locate(root)[0].count, 'node');
  if (!isSizes)
    printLine(`Read ${name} as ${reading.format}, with ${nodes}${reading.description && `: ${reading.description}`}.`);
  if (locate(root)[0].fields.counted && !options.graph)
    printLine('No column gives sizes, so rows are counted. --value-field names one.');
  if (reading.isDoubtful)
    printLine('That is a guess. --group-by, --parent-field, --path-field and --value-field set another reading.');
  if (reading.summedOver) printLine(`To show one period, add --period-field ${quote(reading.summedOver)}.`);
  for (const { message } of problems) printLine(`Warning: ${message}`);
  if (problems.some(({ code }) => code === 'spanning-tree')) printLine('To draw every link, add --chart radial.');
  return root;
}

async function make({ chart: { tagName }, input: path, isSvg, attributes, options }: Request): Promise<string> {
  const [draw, reading] = DRAWINGS[tagName];
  const input = await readInput(path);
  const root = await rootOf(input, { ...options, ...reading });
  const format = attributes['value-format'] ?? (input.isSizes ? 'bytes' : undefined);
  const other = attributes['baseline-src'] ? await readInput(attributes['baseline-src'], input) : undefined;
  const compared = other && {
    baseline: await fetchToRead(other.bytes, options),
    comparedNames: { now: input.name, baseline: other.name },
  };
  // A page is drawn too, which finds an option that does not fit the data.
  const picture = draw(root, { ...options, ...compared, valueFormat: format });
  if (isSvg) return picture;
  const script = readFileSync(new URL('hierarchy-elements.min.js', import.meta.url), 'utf8');
  return pageOf(tagName, { ...attributes, ...(format && { 'value-format': format }) }, input, script, other, options);
}

async function run(args: string[]): Promise<void> {
  const charts = readCharts(new URL('../custom-elements.json', import.meta.url));
  const request = readRequest(args, charts);
  const { input, output } = request;
  if (request.wantsHelp) return void process.stdout.write(helpFor(request.chart, charts));
  if (request.wantsVersion)
    return console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
  if (!input && process.stdin.isTTY) throw new UsageError('Name a file or a folder, or pipe data in.');
  if (!output && process.stdout.isTTY) throw new UsageError('Name a file to write, as in -o chart.html.');
  checkOutput(request);
  const text = await make(request);
  if (!output) return void process.stdout.write(text);
  writeFileSync(output, text);
  printLine(`Wrote ${output}.`);
}

function fail(error: NodeJS.ErrnoException): void {
  // Such as `head` has seen enough.
  if (error.code === 'EPIPE') return;
  const cause = error.errno && getSystemErrorMap().get(error.errno)?.[1];
  const message = cause && error.path ? `${error.path}: ${cause}.` : error.message;
  // Drawing throws a RangeError for an option that it cannot use.
  const isUsage = error instanceof UsageError || (error instanceof RangeError && !error.code);
  printLine(`hierarchy-elements: ${message}${isUsage ? ' See --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}

process.stdout.on('error', fail);
run(process.argv.slice(2)).catch(fail);
