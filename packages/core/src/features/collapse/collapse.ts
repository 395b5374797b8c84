import { centerOf, grow } from '../../geometry.js';
import { followIn, isDeclaredDirected, type DirectionOptions } from '../../graph/direction.js';
import { cutOffChains } from '../../graph/routes.js';
import type { Tree } from '../../model/tree.js';
import { search, type Collapse } from '../../radial/layout/search.js';
import type { Badge, ChartContext } from '../../scene/context.js';
import { lineHeight, runAt } from '../../scene/text.js';

/** With more closed nodes times nodes than this, a node that several hide is counted for the first alone. */
const MOST_WORK = 2_000_000;

/** The radius of the disc that has the count. */
const radiusOf = (count: number): number => (count < 10 ? 9 : count < 100 ? 11 : 14.5);

function countBadge({ styler, measure }: ChartContext, count: number): Badge {
  const text = count < 1000 ? `+${count}` : `${Math.floor(count / 1000)}k`;
  const radius = radiusOf(count);
  return (surface, mark) => {
    // A large dot keeps its face, and has the count on its rim.
    const isOnRim = mark.radius > radius + 2;
    const paint = isOnRim ? { fill: styler.theme.ink } : mark.paint;
    const style = styler.text('', paint, true);
    const font = styler.resized(style.font, 9);
    const shift = isOnRim ? mark.radius * 0.8 : 0;
    const [x, y] = [centerOf(mark).x + shift, centerOf(mark).y + shift];
    if (isOnRim) surface.rect(grow({ x, y, width: 0, height: 0 }, radius), radius, paint, mark.opacity);
    if (mark.radius > radius - 2)
      surface.text(
        runAt(text, font, style.color, -measure(text, font) / 2, -lineHeight(font) / 2),
        x,
        y,
        1,
        mark.opacity,
      );
  };
}

/**
 * What collapsing some nodes means for a picture. The centre is never collapsed. Where the data has a direction, a node
 * goes when every chain to it leads through a collapsed one, though it may still point to a node that stays.
 */
export function collapseOf(
  tree: Tree,
  center: number,
  nodes: Iterable<number>,
  options: DirectionOptions,
): Collapse | undefined {
  const closed = new Set([...nodes].filter((node) => node !== center && tree.has(node)));
  if (!closed.size) return undefined;
  const follow = followIn(tree, options);
  const goesByChains = isDeclaredDirected(tree, options) && follow === 'both';
  const closing = (some: Set<number>): Collapse => {
    const cutOff = goesByChains ? cutOffChains(tree, tree, center, some) : undefined;
    return { closed: some, cutOff, radiusOf, badge: countBadge };
  };
  const collapse = closing(closed);
  if (!tree.graph || closed.size < 2 || closed.size * tree.size > MOST_WORK) return collapse;
  const { open } = search(tree, center, follow, collapse);
  const openWithout = (node: number): number =>
    search(tree, center, follow, closing(new Set([...closed].filter((other) => other !== node)))).open;
  return { ...collapse, counts: new Map(Array.from(closed, (node) => [node, openWithout(node) - open])) };
}
