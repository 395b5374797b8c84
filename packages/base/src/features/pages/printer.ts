import type { SvgElement } from '@hierarchy-elements/core/features/export/svg-element';
import type { Paper } from '@hierarchy-elements/core/features/pages/paper';
import type { PageWindow } from '../../index.js';
import { toDom } from '../export/to-dom.js';

const TAG = 'hierarchy-sheets';

/** For the page: on paper there are only the sheets, and on screen there is no sign of them. */
const pageRules = ({ mm }: Paper): string => `
  ${TAG} { display: none !important }
  @page { size: ${mm.width}mm ${mm.height}mm !important; margin: 0 !important }
  @media print {
    :root { all: initial !important; display: block !important }
    :root > * { display: none !important }
    :root > ${TAG} { all: initial !important; display: block !important }
  }`;

/** Each sheet fills a page, also where the user has chosen other paper. */
const SHEET_RULES = `
  div { height: 100vh; overflow: hidden; break-inside: avoid }
  div + div { break-before: page }
  div > svg { display: block; width: 100%; height: 100% }`;

/** By document: takes the last sheets out of it. */
const cleanups = new WeakMap<Document, () => void>();

/** Prints sheets in place of the page. They lie in the page itself, and not in a frame, so that they have its fonts. */
export async function printSheets(page: PageWindow, sheets: SvgElement[], paper: Paper): Promise<void> {
  const { document } = page;
  const styleOf = (rules: string): CSSStyleSheet => {
    const style = new page.CSSStyleSheet();
    style.replaceSync(rules);
    return style;
  };
  const holder = document.createElement(TAG);
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [styleOf(SHEET_RULES)];
  for (const sheet of sheets) root.appendChild(document.createElement('div')).append(toDom(sheet));

  cleanups.get(document)?.();
  const style = styleOf(pageRules(paper));
  const listening = new AbortController();
  const cleanUp = (): void => {
    listening.abort();
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== style);
  };
  cleanups.set(document, cleanUp);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, style];
  document.documentElement.append(holder);
  // A picture that is not decoded yet would print blank.
  await Promise.allSettled(
    Array.from(new Set(Array.from(root.querySelectorAll('image'), ({ href }) => href.baseVal)), (src) =>
      Object.assign(new page.Image(), { src }).decode(),
    ),
  );
  // Some browsers return from print() at once, and not all fire afterprint. The user's next input is then the sign that it is over.
  for (const type of ['afterprint', 'pointerdown', 'keydown'])
    page.addEventListener(type, cleanUp, { capture: true, signal: listening.signal });
  page.print();
}
