import {
  HOME_VIEW,
  isDrawn,
  isPainted,
  labelBox,
  markKey,
  NO_CHANGE_FIGURES,
  nodeOf,
  project,
  type Arc,
  type Box,
  type ChangeFigures,
  type Datum,
  type HierarchyNode,
  type Mark,
  type Scene,
  type Status,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import type { Animator } from '../frame/animator.js';
import type { ExportScope } from '../host/extension.js';

/** A node as it is drawn. Boxes are in CSS px from the element's top left. */
export interface VisibleNode<Row extends Datum = Datum> extends Box, ChangeFigures {
  /** For an "N more" mark, the parent of those it stands for. */
  node: HierarchyNode<Row>;
  /** The value that it is drawn for. */
  value: number;
  /** What has become of it since the baseline. One that was `removed` is a ghost. */
  status: Status | null;
  color: string;
  /** The label as drawn. */
  text: string | null;
  /** What `label-detail` has put with it, as drawn. */
  detail: string | null;
  /** The label's box, before it is turned about its centre. */
  textBox: Box | null;
  /** The size of the label on screen in px; null without one. */
  fontSize: number | null;
  /** In degrees clockwise, from -90 to 90. */
  textAngle: number;
  /** How many of its children are not drawn in the view. */
  folded: number;
  /** Present on a sector. Its box is the smallest round it. */
  arc?: Arc;
  /** Present on an "N more" mark. */
  more?: { count: number; value: number };
}

/** At rest, the nodes that are painted together with their neighbours count too. */
export function shownInFull({ shown, isMoving }: Animator): Scene | undefined {
  return isMoving ? shown : (shown?.detail?.whole() ?? shown);
}

export function visibleNodes(chart: Chart, scope?: ExportScope): VisibleNode[] {
  const { viewport, animator, planner, highlights, labels, filtered } = chart;
  const plan = scope === 'all' ? planner.plan : undefined;
  const view = plan ? planner.settledView : HOME_VIEW;
  const shown = plan ? (plan.uncut?.(view) ?? plan.whole?.() ?? plan.scene(HOME_VIEW)) : shownInFull(animator);
  if (!shown) return [];
  const emphasis = plan ? undefined : highlights.emphasis;
  const { x, y, k } = plan?.uncut ? HOME_VIEW : view;
  const toElement = { x: x + viewport.offset.x, y: y + viewport.offset.y, k };
  const place = (box: Box): Box => project(box, toElement);
  const marks = shown.marks
    .filter((mark) => !mark.isEcho && (plan ? isDrawn(mark) : isPainted(mark, shown, animator.isMoving)))
    .concat(emphasis?.guests ?? []);
  const keyOf = (mark: Mark): number => markKey(mark.node, mark.more);
  const above = new Map<number, Mark>();
  for (const mark of emphasis?.marks ?? []) if (!above.has(keyOf(mark))) above.set(keyOf(mark), mark);
  const drawnChildren = new Map<Mark | undefined, number>();
  for (const mark of marks) if (!mark.more) drawnChildren.set(mark.parent, (drawnChildren.get(mark.parent) ?? 0) + 1);
  const displaced = new Set(emphasis?.displaced);
  const listed = new Set(marks);

  const shownTreeOf = ({ tree }: Mark): Tree => (filtered.tree?.whole === tree ? filtered.tree : tree);
  const fontSizeOf = (mark: Mark): number => {
    const card = labels?.cardOf(mark);
    return mark.scale * (card ? parseFloat(getComputedStyle(card).fontSize) : (mark.label!.runs[0]?.font.size ?? 0));
  };
  const foldedIn = (mark: Mark): number => {
    // An "N more" mark speaks for a parent that is not in the list.
    if (mark.more) return listed.has(mark.parent!) ? 0 : mark.more.count;
    const childCount = mark.childCount ?? shownTreeOf(mark).childCount(mark.node);
    return Math.max(0, childCount - (drawnChildren.get(mark) ?? 0));
  };
  const describe = (mark: Mark): VisibleNode => {
    const top = above.get(keyOf(mark));
    const { paint } = top ?? mark;
    const isRelabelled = !!emphasis?.displaced && !mark.label?.html && (!!top || displaced.has(mark));
    const labelled = isRelabelled ? top : mark;
    const box = labelled?.label && labelled.label.opacity > 0 ? labelBox(labelled) : undefined;
    const text = box && (labels?.textOf(labelled!) ?? labelled!.label!.text);
    const { comparison } = shownTreeOf(mark);
    const arc = shown.renderer.arcOf?.(mark);
    return {
      node: nodeOf(mark.tree, mark.node),
      ...place(mark),
      value: mark.more?.value ?? shownTreeOf(mark).shownValue(mark.node),
      ...(comparison?.figuresOf(mark.node, mark.more) ?? NO_CHANGE_FIGURES),
      status: (!mark.more && comparison?.statusOf(mark.node)) || null,
      color: paint.fill ?? paint.stroke ?? 'transparent',
      text: text ?? null,
      detail: (box && labelled!.label!.detail) ?? null,
      textBox: box ? place(box) : null,
      fontSize: box ? fontSizeOf(labelled!) : null,
      textAngle: (box && labelled!.label!.angle) ?? 0,
      folded: foldedIn(mark),
      ...(arc && {
        arc: {
          ...arc,
          x: arc.x * k + toElement.x,
          y: arc.y * k + toElement.y,
          innerRadius: arc.innerRadius * k,
          outerRadius: arc.outerRadius * k,
        },
      }),
      ...(mark.more && { more: { count: mark.more.count, value: mark.more.value } }),
    };
  };
  // Parents come first, whichever way round they are painted.
  return marks
    .sort((a, b) => Number(!!a.more) - Number(!!b.more) || Math.abs(a.layer) - Math.abs(b.layer))
    .map(describe);
}
