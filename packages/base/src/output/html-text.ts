import {
  lineHeight,
  makeFont,
  runAt,
  wrap,
  type ChartContext,
  type Mark,
  type TextRun,
} from '@hierarchy-elements/core';

/** The text of an HTML label, each piece where the browser put it. */
export function textRuns(card: HTMLElement, mark: Mark, { measure }: ChartContext): TextRun[] {
  const origin = card.getBoundingClientRect();
  const scale = origin.width / card.offsetWidth || 1;
  // The label's own backgrounds are not exported, so its own colours might not show.
  const color = mark.label!.color!;
  const runs: TextRun[] = [];
  const range = document.createRange();
  const visit = (node: Node): void => {
    const inside =
      node instanceof HTMLSlotElement
        ? node.assignedNodes({ flatten: true })
        : ((node as Element).shadowRoot ?? node).childNodes;
    inside.forEach(visit);
    if (!(node instanceof Text) || !node.data.trim() || !node.parentElement) return;
    range.selectNodeContents(node);
    const rects = [...range.getClientRects()];
    if (!rects.length) return;
    const style = getComputedStyle(node.parentElement);
    const font = makeFont(style.fontFamily, parseFloat(style.fontSize), style.fontWeight, style.fontStyle);
    const room = Math.min(Math.max(...rects.map((rect) => rect.width)) + 2, origin.right - rects[0].left + 2) / scale;
    wrap(node.data, font, room, rects.length, measure).lines.forEach((line, row) => {
      const { left, top, height } = rects[row];
      const y = (top - origin.top + height / 2) / scale - lineHeight(font) / 2;
      if (y + font.size <= card.offsetHeight + 1) runs.push(runAt(line, font, color, (left - origin.left) / scale, y));
    });
  };
  visit(card);
  return runs;
}
