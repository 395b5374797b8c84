import {
  centerOf,
  lineHeight,
  makeFont,
  project,
  runAt,
  wrap,
  type Box,
  type ChartContext,
  type Label,
  type Mark,
  type PlacedPicture,
  type TextRun,
} from '@hierarchy-elements/core';
import { isTag } from '../../index.js';
import type Images from '../images/index.js';

/** Every node that is rendered inside one, through slots and shadow roots. */
function* renderedIn(node: Node): Generator<Node> {
  yield node;
  const inside = isTag(node, 'slot')
    ? node.assignedNodes({ flatten: true })
    : ((node as Element).shadowRoot ?? node).childNodes;
  for (const child of inside) yield* renderedIn(child);
}

/** The text and the images of an HTML label, each piece where the browser put it. */
export function contentOfCard(
  card: HTMLElement,
  mark: Mark,
  { measure }: ChartContext,
  images: Images,
): Pick<Label, 'runs' | 'pictures'> {
  const origin = card.getBoundingClientRect();
  const scale = origin.width / card.offsetWidth || 1;
  const local = ({ x, y, width, height }: DOMRect): Box =>
    project({ x: x - origin.x, y: y - origin.y, width, height }, { x: 0, y: 0, k: 1 / scale });
  // The label's own backgrounds are not exported, so its own colours might not show.
  const color = mark.label!.color!;

  const runsOf = (node: Text): TextRun[] => {
    const range = node.ownerDocument.createRange();
    range.selectNodeContents(node);
    const boxes = [...range.getClientRects()].map(local);
    if (!boxes.length || !node.data.trim() || !node.parentElement) return [];
    const style = getComputedStyle(node.parentElement);
    const font = makeFont(style.fontFamily, parseFloat(style.fontSize), style.fontWeight, style.fontStyle);
    const room = Math.min(Math.max(...boxes.map(({ width }) => width)), card.offsetWidth - boxes[0].x) + 2 / scale;
    return wrap(node.data, font, room, boxes.length, measure).lines.flatMap((line, row) => {
      const top = centerOf(boxes[row]).y - lineHeight(font) / 2;
      return top + font.size <= card.offsetHeight + 1 ? runAt(line, font, color, boxes[row].x, top) : [];
    });
  };
  const picturesOf = (image: HTMLImageElement): PlacedPicture[] => {
    const box = local(image.getBoundingClientRect());
    const url = image.currentSrc || image.src;
    if (!url || !box.width || !box.height) return [];
    const picture = images.at(url);
    picture.adopt(image);
    const corner = getComputedStyle(image).borderTopLeftRadius;
    const radius = parseFloat(corner) * (corner.endsWith('%') ? box.width / 100 : 1);
    return [{ ...box, picture, radius: Math.min(radius, box.width / 2, box.height / 2) }];
  };
  const nodes = [...renderedIn(card)];
  return {
    runs: nodes.filter((node): node is Text => node.nodeType === Node.TEXT_NODE).flatMap(runsOf),
    pictures: nodes.filter((node) => isTag(node, 'img')).flatMap(picturesOf),
  };
}
