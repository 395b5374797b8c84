import { drive, page } from './harness.js';

/** Prints the page, and opens the PDF. */
export async function openPdf(options) {
  const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  pdfjs.GlobalWorkerOptions.workerSrc = '/node_modules/pdfjs-dist/legacy/build/pdf.worker.mjs';
  return { pdfjs, file: await pdfjs.getDocument({ data: atob(await drive(['pdf', options])) }).promise };
}

/** Each sheet of the printed page: its size in mm, and its texts with their sizes in pt. */
export async function printedSheets(options) {
  const { file } = await openPdf(options);
  const sheets = [];
  for (let number = 1; number <= file.numPages; number++) {
    const sheet = await file.getPage(number);
    const { items } = await sheet.getTextContent();
    sheets.push({
      mm: sheet.view.slice(2).map((points) => Math.round((points * 25.4) / 72)),
      texts: items.filter(({ str }) => str.trim()).map(({ str, height }) => ({ text: str, size: height })),
    });
  }
  await file.destroy();
  return sheets;
}

/** The sheets that an element's `print()` hands to the browser. */
export async function sheetsOfPrint(act) {
  const { print } = window;
  try {
    await new Promise((resolve) => {
      window.print = resolve;
      act();
    });
    return await printedSheets({ preferCSSPageSize: true });
  } finally {
    window.print = print;
    dispatchEvent(new Event('afterprint'));
  }
}

/** Lays an SVG document out in the page. Gives its root, its nodes' groups by id, and its texts with their boxes and sizes on screen. */
export function laidOut(text) {
  const root = document.importNode(new DOMParser().parseFromString(text, 'image/svg+xml').documentElement, true);
  page('').append(root);
  const origin = root.getBoundingClientRect();
  const boxOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const { left, top } = root.getBoundingClientRect();
    return { x: x - left, y: y - top, width, height };
  };
  const scale = origin.width / root.viewBox.baseVal.width;
  const texts = [...root.querySelectorAll('text')].map((element) => ({
    ...boxOf(element),
    text: element.textContent,
    px: Number(element.getAttribute('font-size')) * scale,
    id: element.closest('[data-id]')?.dataset.id,
  }));
  const groups = [...root.querySelectorAll('[data-id]')];
  const isInside = ({ x, y, width, height }) =>
    x > -1 && y > -1 && x + width < origin.width + 1 && y + height < origin.height + 1;
  return { root, texts, groups, boxOf, isInside, ids: groups.map(({ dataset }) => dataset.id) };
}
