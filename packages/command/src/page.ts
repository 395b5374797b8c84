import type { Input } from './input.js';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A page that holds the script and the data. The data is in base64, so no part of it can be taken for markup. */
export function pageOf(
  tag: string,
  attributes: Record<string, string>,
  input: Input,
  script: string,
  baseline?: Input,
): string {
  const { name } = input;
  // The legend of a comparison calls each file by what follows the "#".
  const addressOf = (file: Input): string =>
    `data:application/octet-stream;base64,${file.bytes.toString('base64')}${baseline ? `#${encodeURIComponent(file.name)}` : ''}`;
  const list = Object.entries({
    'aria-label': name,
    'with-controls': '',
    ...attributes,
    ...(baseline && { 'baseline-src': addressOf(baseline) }),
  });
  // Either tag would keep the parser from finding the end of the script.
  const code = script.replace(/<(?=\/?script)/gi, '\\x3c').replace(/^\/\/# sourceMappingURL=.*/m, '');
  return `<!doctype html>
<html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escaped(name)}</title>
<style>body { margin: 0; font-family: system-ui, sans-serif } ${tag} { height: 100dvh; padding: 8px }</style>
<${tag} ${list.map(([key, value]) => `${key}="${escaped(value)}"`).join(' ')}
  src="${addressOf(input)}"></${tag}>
<script>${code}</script>
</html>
`;
}
