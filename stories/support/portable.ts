/** Addresses on this site in full. */
export const withAddresses = (text: string): string =>
  text.replace(/(["'])\.\/([\w/.-]+)\1/g, (_, quote, path) => quote + new URL(path, location.href).href + quote);

export const SCRIPT_TAG = '<script src="./hierarchy-elements.min.js"></script>';

const CHART_WITH_SAMPLE = /^( *)(<\w+-\w+[^>]*?)\s+src="\.\/(?:data\/)?([\w.-]+)"([^>]*>)\n?/gm;
const GENERATOR_IMPORT = /^ *import .* from '\.\/data\/generate\.js';\n\n?/m;

/** A story's HTML for a page on another origin. That may not fetch this site's files, so each sample comes as a script. */
export function portable(markup: string): string {
  const withSamples = markup.replace(
    CHART_WITH_SAMPLE,
    (_, indent, start, file, end) =>
      `${indent}${start}${end}
${indent}  <!-- Sample data. For a file beside your page, drop this script and set src="${file}". -->
${indent}  <script src="./samples/${file}.js"></script>\n`,
  );
  const generator = GENERATOR_IMPORT.test(markup) ? '<script src="./samples/generate.js"></script>\n' : '';
  return withAddresses(
    `<meta charset="utf-8" />\n${SCRIPT_TAG}\n${generator}${withSamples.replace(GENERATOR_IMPORT, '')}`,
  );
}
