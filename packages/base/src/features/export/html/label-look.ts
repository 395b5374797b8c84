// Turns an HTML label into shapes and text. It follows the layout that the browser has made, and lays nothing out itself.
import { centerOf, type Mark, opacityOf, over, project, type Box, type ChartContext } from '@hierarchy-elements/core';
import { isElement, isTag } from '../../../index.js';
import type Images from '../../images/index.js';
import { boxPieces, clipped, fillOf, insideOf, picturePiece, radiiOf } from './boxes.js';
import { urlOfSvg } from './inline-svg.js';
import { together, type LabelReader, type Piece, type Surroundings } from './piece.js';
import { lastShownIn, textPieces } from './text.js';

/** What is rendered inside an element, through slots and shadow roots. Positioned elements lie over the others. */
function childrenOf(element: Element): Node[] {
  const nodes = isTag(element, 'slot')
    ? element.assignedNodes({ flatten: true })
    : [...(element.shadowRoot ?? element).childNodes];
  const layerOf = (node: Node): number => {
    const style = isElement(node) && getComputedStyle(node);
    return style && style.position !== 'static' ? (parseInt(style.zIndex) || 0) + 0.5 : 0;
  };
  return nodes.length > 1 ? nodes.sort((a, b) => layerOf(a) - layerOf(b)) : nodes;
}

function intersection(a: Box, b: Box = a): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

function imagePieces(element: Element, box: Box, style: CSSStyleDeclaration, reader: LabelReader): Piece[] | undefined {
  const isImage = isTag(element, 'img');
  if (!isImage && element.localName !== 'svg') return undefined;
  let inside = insideOf(box, style, true);
  const url = isImage ? element.currentSrc || element.src : urlOfSvg(element, inside);
  if (!url || inside.width <= 0 || inside.height <= 0) return [];
  const picture = reader.pictureAt(url);
  if (isImage) picture.adopt(element);
  if (isImage && style.objectFit === 'contain' && element.naturalWidth) {
    const scale = Math.min(inside.width / element.naturalWidth, inside.height / element.naturalHeight);
    const [width, height] = [element.naturalWidth * scale, element.naturalHeight * scale];
    inside = { x: centerOf(inside).x - width / 2, y: centerOf(inside).y - height / 2, width, height };
  }
  return [picturePiece(picture, inside, Math.max(0, radiiOf(style, box)[0] - parseFloat(style.borderTopWidth)))];
}

function contentOf(element: Element, style: CSSStyleDeclaration, around: Surroundings, reader: LabelReader): Piece[] {
  const box = reader.local(element.getBoundingClientRect());
  const image = imagePieces(element, box, style, reader);
  if (image) return style.visibility === 'visible' ? image : [];
  const clips = style.overflowX !== 'visible' && !['inline', 'contents'].includes(style.display);
  const clip = insideOf(box, style);
  const inner: Surroundings = {
    ...around,
    isUnderlined: around.isUnderlined || style.textDecorationLine.includes('underline'),
    bare: fillOf(style, reader) || style.backgroundImage !== 'none' ? undefined : around.bare,
    ...(clips && {
      clip: intersection(clip, around.clip),
      ellipsis: style.textOverflow === 'ellipsis' ? insideOf(box, style, true) : undefined,
      lastShown: Number(style.webkitLineClamp) > 0 ? lastShownIn(element, clip, reader) : undefined,
    }),
  };
  const pieces = childrenOf(element).flatMap((node) => {
    if (isElement(node)) return elementPieces(node, inner, reader);
    const isText = node.nodeType === Node.TEXT_NODE && style.visibility === 'visible';
    return isText ? textPieces(node as Text, style, inner, reader) : [];
  });
  const radius = Math.max(0, radiiOf(style, box)[0] - parseFloat(style.borderTopWidth));
  const spills = (): boolean =>
    (element.scrollWidth > element.clientWidth + 1 && !inner.ellipsis) ||
    element.scrollHeight > element.clientHeight + 1;
  return clips && pieces.length && (radius || spills()) ? [clipped(clip, radius, together(pieces))] : pieces;
}

function elementPieces(element: Element, around: Surroundings, reader: LabelReader): Piece[] {
  const style = getComputedStyle(element);
  const own = Number(style.opacity);
  // Text for screen readers is hidden by a clip.
  if (style.display === 'none' || !own || style.clip.startsWith('rect(0px') || style.clipPath === 'inset(50%)')
    return [];
  const boxes = style.visibility === 'visible' ? [...element.getClientRects()].map(reader.local) : [];
  const pieces = [
    ...boxes.flatMap((box) => boxPieces(box, style, reader)),
    ...contentOf(element, style, around, reader),
  ];
  return own < 1 ? [(surface, at, opacity) => together(pieces)(surface, at, opacity * own)] : pieces;
}

/** The backgrounds, borders, text and pictures of the label that `card` holds for a mark. */
export function lookOfLabel(card: HTMLElement, mark: Mark, { styler, measure }: ChartContext, images: Images): Piece {
  const origin = card.getBoundingClientRect();
  const k = parseFloat(getComputedStyle(card).width) / origin.width || 1;
  const reader: LabelReader = {
    local: ({ x, y, width, height }) => project({ x: x - origin.x, y: y - origin.y, width, height }, { x: 0, y: 0, k }),
    colorOf(css) {
      const color = styler.resolve(css);
      return opacityOf(color) > 0 ? color : undefined;
    },
    pictureAt: (url) => images.at(url),
    measure,
  };
  const { background } = styler.theme;
  const bare = { ground: over(mark.paint.fill ?? background, background), ink: mark.label!.color! };
  return together(contentOf(card, getComputedStyle(card), { bare }, reader));
}
