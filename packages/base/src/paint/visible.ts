import {
  inView,
  isDrawn,
  labelBox,
  markKey,
  nodeOf,
  type Box,
  type HierarchyNode,
  type Mark,
  type Point,
  type Scene,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** A node as it is drawn. Boxes are in CSS px from the element's top left. */
export interface VisibleNode extends Box {
  /** For an "N more" mark, the parent of those it stands for. */
  node: HierarchyNode;
  color: string;
  /** The label as drawn. */
  text: string | null;
  textBox: Box | null;
  /** How many of its children are not drawn in the view. */
  folded: number;
  /** Present on an "N more" mark. */
  more?: { count: number; value: number };
}

export interface VisibleEdge {
  source: HierarchyNode;
  target: HierarchyNode;
}

/** Where the picture starts in the element, whatever transforms apply to both. */
export function viewOffset(chart: Chart): Point {
  const view = chart.part('view');
  return { x: (view?.offsetLeft ?? 0) + chart.host.clientLeft, y: (view?.offsetTop ?? 0) + chart.host.clientTop };
}

/** At rest, the nodes that are painted together with their neighbours count too. */
function shownInFull({ stage: { shown, isMoving } }: Chart): Scene | undefined {
  return isMoving ? shown : (shown?.detail?.whole() ?? shown);
}

export function visibleNodes(chart: Chart): VisibleNode[] {
  const { isMoving, painter } = chart.stage;
  const shown = shownInFull(chart);
  if (!shown) return [];
  const offset = viewOffset(chart);
  const place = ({ x, y, width, height }: Box): Box => ({ x: x + offset.x, y: y + offset.y, width, height });
  const marks = shown.marks.filter((mark) => isDrawn(mark) && inView(mark, shown) && !(isMoving && mark.minor));
  const keyOf = (mark: Mark): number => markKey(mark.node, mark.more);
  const above = new Map<number, Mark>();
  for (const mark of painter.emphasis?.marks ?? []) if (!above.has(keyOf(mark))) above.set(keyOf(mark), mark);
  const drawnChildren = new Map<Mark | undefined, number>();
  for (const mark of marks) if (!mark.more) drawnChildren.set(mark.parent, (drawnChildren.get(mark.parent) ?? 0) + 1);
  const displaced = new Set(painter.emphasis?.displaced);
  const listed = new Set(marks);

  const describe = (mark: Mark): VisibleNode => {
    const top = above.get(keyOf(mark));
    const { paint } = top ?? mark;
    const labelled = shown.sparse && !mark.label?.html ? (top ?? (displaced.has(mark) ? undefined : mark)) : mark;
    const box = labelled && labelled.label && labelled.label.opacity > 0 ? labelBox(labelled) : undefined;
    const text = box && (chart.labels.textOf(labelled!) ?? labelled!.label!.text);
    const childCount = mark.childCount ?? mark.tree.childCount(mark.node);
    // An "N more" mark speaks for a parent that is not in the list.
    const folded = mark.more
      ? listed.has(mark.parent!)
        ? 0
        : mark.more.count
      : Math.max(0, childCount - (drawnChildren.get(mark) ?? 0));
    return {
      node: nodeOf(mark.tree, mark.node),
      ...place(mark),
      color: paint.fill ?? paint.stroke ?? 'transparent',
      text: text ?? null,
      textBox: box ? place(box) : null,
      folded,
      ...(mark.more && { more: { count: mark.more.count, value: mark.more.value } }),
    };
  };
  // Parents come first, whichever way round they are painted.
  return marks.sort((a, b) => +!!a.more - +!!b.more || Math.abs(a.layer) - Math.abs(b.layer)).map(describe);
}

export function visibleEdges(chart: Chart): VisibleEdge[] {
  const { isMoving } = chart.stage;
  const shown = shownInFull(chart);
  return (shown?.edges ?? [])
    .filter(({ source, target, opacity, minor }) => {
      const [x, y] = [Math.min(source.x, target.x), Math.min(source.y, target.y)];
      const span = {
        x,
        y,
        width: Math.max(source.x + source.width, target.x + target.width) - x,
        height: Math.max(source.y + source.height, target.y + target.height) - y,
      };
      return (
        opacity > 0 &&
        !(isMoving && minor) &&
        isDrawn(source) &&
        isDrawn(target) &&
        !target.more &&
        inView(span, shown!)
      );
    })
    .map(({ source, target }) => ({
      source: nodeOf(source.tree, source.node),
      target: nodeOf(target.tree, target.node),
    }));
}
