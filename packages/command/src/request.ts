import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { parseArgs } from 'node:util';

/** What the command needs of an attribute in the manifest. */
export interface Attribute {
  name: string;
  fieldName: string;
  description: string;
  type: { text: string };
}

export interface Chart {
  tagName: string;
  attributes: Attribute[];
}

export interface Request {
  chart: Chart;
  wantsHelp: boolean;
  wantsVersion: boolean;
  /** Undefined for standard input, as `output` is for standard output. */
  input?: string;
  output?: string;
  isSvg: boolean;
  /** As text for the page, and as values for core. */
  attributes: Record<string, string>;
  options: Record<string, unknown>;
}

/** A fault in the arguments. */
export class UsageError extends Error {}

const OWN_OPTIONS = {
  chart: { type: 'string' },
  output: { type: 'string', short: 'o' },
  width: { type: 'string' },
  height: { type: 'string' },
  title: { type: 'string' },
  subtitle: { type: 'string' },
  footer: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** These change the picture, but only an element knows them. */
const ONLY_IN_PAGES = [
  'hidden-categories',
  'query-mode',
  'query-fields',
  'selected',
  'expanded',
  'class-field',
  'node-src',
];

export function readCharts(manifest: URL): Chart[] {
  const { modules } = JSON.parse(readFileSync(manifest, 'utf8')) as { modules: { declarations: Chart[] }[] };
  return modules.map(({ declarations: [{ tagName, attributes }] }) => ({
    tagName,
    attributes: attributes.filter(({ name }) => name !== 'src' && name !== 'data'),
  }));
}

export const shortNameOf = ({ tagName }: Chart): string => tagName.split('-')[0];

function parse(args: string[], charts: Chart[]): { values: Record<string, unknown>; positionals: string[] } {
  const attributes = charts
    .flatMap((chart) => chart.attributes)
    .map(({ name, type }) => [name, { type: type.text === 'boolean' ? 'boolean' : 'string' }]);
  try {
    return parseArgs({ args, options: { ...Object.fromEntries(attributes), ...OWN_OPTIONS }, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional[^]*/, ''));
  }
}

function listIn(name: string, text: string): unknown[] {
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list)) return list;
  } catch {
    // Text that is no JSON gets the same message as JSON that is no list.
  }
  throw new UsageError(`--${name} must be a JSON list, such as '["a", "b"]', not "${text}".`);
}

function valueOf(name: string, type: string, text: string): unknown {
  const kinds = type.split(' | ');
  const isNumber = !!text.trim() && Number(text) >= 0 && Number(text) < Infinity;
  if (type === 'boolean') return true;
  if (kinds.includes(`'${text}'`)) return text;
  if (kinds.includes('number') && !kinds.includes('string') && isNumber) return Number(text);
  if (kinds.every((kind) => kind.endsWith('[]'))) return listIn(name, text);
  if (!kinds.every((kind) => /^'|^number$|^Function$/.test(kind))) return text;
  const choices = kinds
    .filter((kind) => kind !== 'Function')
    .map((kind) => kind.replace(/^number$/, 'a number from 0 up'));
  throw new UsageError(`--${name} must be ${choices.join(' or ')}, not "${text}".`);
}

export function readRequest(args: string[], charts: Chart[]): Request {
  const { values, positionals } = parse(args, charts);
  const {
    chart: chartName = 'treemap',
    output,
    help,
    version,
    width,
    height,
    title,
    subtitle,
    footer,
    ...given
  } = values as Record<string, string>;
  const chart = charts.find((each) => [each.tagName, shortNameOf(each)].includes(chartName));
  const ending = extname(output ?? 'out.html').toLowerCase();
  const isSvg = ending === '.svg';
  if (!chart) throw new UsageError(`--chart must be one of ${charts.map(shortNameOf).join(', ')}, not "${chartName}".`);
  if (positionals.length > 1)
    throw new UsageError(
      `What is "${positionals[1]}"? Name one input. Put -o before the output, and quotes round a value with spaces. A switch takes no value.`,
    );
  if (!isSvg && !/^\.html?$/.test(ending))
    throw new UsageError(`The output must end in .html or .svg, not "${output}".`);

  const input = positionals[0] === '-' ? undefined : positionals[0];
  const request: Request = {
    chart,
    wantsHelp: !!help,
    wantsVersion: !!version,
    input,
    output,
    isSvg,
    attributes: {},
    options: { title, subtitle, footer },
  };
  for (const [name, text] of Object.entries({ width, height }).filter(([, size]) => size !== undefined)) {
    if (!isSvg) throw new UsageError(`--${name} is for an SVG. A page fills its window.`);
    if (!(Number(text) >= 1 && Number(text) <= 1e5))
      throw new UsageError(`--${name} must be 1 to 100000 px, not "${text}".`);
    request.options[name] = Number(text);
  }
  for (const [name, value] of Object.entries(given)) {
    const attribute = chart.attributes.find((each) => each.name === name);
    const text = typeof value === 'string' ? value : '';
    if (!attribute) throw new UsageError(`<${chart.tagName}> has no --${name}. Choose another with --chart.`);
    if (isSvg && ONLY_IN_PAGES.includes(name)) throw new UsageError(`--${name} works only in a page, not in an SVG.`);
    request.attributes[name] = text;
    request.options[attribute.fieldName] = valueOf(name, attribute.type.text, text);
  }
  return request;
}
