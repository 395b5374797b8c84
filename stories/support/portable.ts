/** Addresses on this site in full. */
export const withAddresses = (text: string): string =>
  text.replace(/(["'])\.\/([\w/.-]+)\1/g, (_, quote, path) => quote + new URL(path, location.href).href + quote);

export const SCRIPT_TAG = '<script src="./hierarchy-elements.min.js"></script>';

/** The attributes that name a sample, each with the property that its script sets. */
const SOURCES = { 'baseline-src': 'baseline', src: 'data' };

const chartWithSample = (attribute: string): RegExp =>
  new RegExp(String.raw`^( *)(<\w+-\w+[^>]*?)\s+${attribute}="\./(?:data/)?([\w.-]+)"([^>]*>)\n?`, 'gm');
/** A module of this site: the generator of samples, or a translation. */
const SITE_IMPORT = /^ *import .*'\.\/((?:data|locales)\/\w+\.js)';\n\n?/gm;

/** A story's HTML for a page on another origin. That may not fetch this site's files, so each sample comes as a script. */
export function portable(markup: string): string {
  const withSamples = Object.entries(SOURCES).reduce(
    (text, [attribute, property]) =>
      text.replace(
        chartWithSample(attribute),
        (_, indent, start, file, end) =>
          `${indent}${start}${end}
${indent}  <!-- Sample data. For a file beside your page, drop this script and set ${attribute}="${file}". -->
${indent}  <script src="./samples/${file}.js"${property === 'data' ? '' : ` data-as="${property}"`}></script>\n`,
      ),
    markup,
  );
  const scripts = Array.from(
    markup.matchAll(SITE_IMPORT),
    ([, path]) => `<script src="./${path.replace('data/', 'samples/')}"></script>\n`,
  );
  return withAddresses(
    `<meta charset="utf-8" />\n${SCRIPT_TAG}\n${scripts.join('')}${withSamples.replace(SITE_IMPORT, '')}`,
  );
}

/** The page of an example in a folder, as markup for a story. */
export function embedded(page: string, folder: string): string {
  const [, styles] = /<link rel="stylesheet" href="(.*?)"/.exec(page)!;
  const body = / *<main[^]*<\/script>/.exec(page)![0].replace(/^ {2}/gm, '');
  return withAddresses(
    `<link rel="stylesheet" href="./${folder}/${styles}" />\n${body}`
      .replace(/ style="[^"]*"/, '')
      .replace("from './", `from './${folder}/`)
      .replace(/(<\/?)main/g, '$1div'),
  );
}
