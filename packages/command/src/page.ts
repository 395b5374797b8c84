import type { FigureTexts } from '@hierarchy-elements/core/features/export/figure';
import type { Input } from './input.js';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A page that holds the script and the data. The data is in base64, so no part of it can be taken for markup. */
export function pageOf(
  tag: string,
  attributes: Record<string, string>,
  input: Input,
  script: string,
  baseline?: Input,
  { title, subtitle, footer }: FigureTexts = {},
): string {
  const { name } = input;
  // The legend of a comparison calls each file by what follows the "#".
  const addressOf = (file: Input): string =>
    `data:application/octet-stream;base64,${file.bytes.toString('base64')}${baseline ? `#${encodeURIComponent(file.name)}` : ''}`;
  const list = Object.entries({
    'aria-label': title || name,
    'with-controls': '',
    ...attributes,
    ...(baseline && { 'baseline-src': addressOf(baseline) }),
  });
  // Either tag would keep the parser from finding the end of the script.
  const code = script.replace(/<(?=\/?script)/gi, '\\x3c').replace(/^\/\/# sourceMappingURL=.*/m, '');
  const block = (element: string, text?: string): string => (text ? `<${element}>${escaped(text)}</${element}>\n` : '');
  return `<!doctype html>
<html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escaped(title || name)}</title>
<style>
body { display: flex; flex-direction: column; height: 100dvh; margin: 0; font-family: system-ui, sans-serif }
h1, p, footer { margin: 8px 14px 0; white-space: pre-line; overflow-wrap: anywhere }
h1 { font-size: 1.4rem }
footer { margin-block: 0 8px; font-size: 0.75rem }
${tag} { flex: 1; min-height: 0; padding: 8px }
</style>
${block('h1', title)}${block('p', subtitle)}<${tag} ${list.map(([key, value]) => `${key}="${escaped(value)}"`).join(' ')}
  src="${addressOf(input)}"></${tag}>
${block('footer', footer)}<script>${code}</script>
</html>
`;
}
