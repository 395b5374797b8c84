import { isSameEdge } from '../../edges/edge.js';
import { centerOf, inView } from '../../geometry.js';
import type { Emphasis } from '../../scene/scene.js';
import { turnedLabelBox } from '../../scene/turned-boxes.js';
import { LabelPlacer } from '../labels/placer.js';
import { edgeOf, type Line } from '../edges/lines.js';
import type { StyledGraph } from '../styled-graph.js';
import type { RadialProjection } from '../projection.js';
import type { DotMark, RadialScene } from '../scene.js';
import { followSpoke } from '../labels/spokes.js';

/** Of a hub's thousands of links, this many give the same picture. */
const MOST_LINKS = 300;

/** A hovered slot with its neighbours and its path to the centre. Their labels displace those of the scene. */
export function radialEmphasis(
  { context, layout, dots, lines }: StyledGraph,
  projection: RadialProjection,
  scene: RadialScene,
  hovered: number,
): RadialScene & Emphasis {
  const { ink, accent } = context.styler.theme;
  const states = new Map([[hovered, ' hover in-path']]);
  const lit = new Map<Line, boolean>();
  for (let slot = hovered; slot > 0; slot = layout.parent[slot]) {
    states.set(layout.parent[slot], ' in-path');
    for (const line of [lines.inward(slot), ...lines.extrasAt(slot)]) if (line.child === slot) lit.set(line, true);
  }
  const extras = lines.extrasAt(hovered);
  const first = layout.first[hovered];
  const count = extras.length + layout.first[hovered + 1] - first;
  const isHub = count >= 100;
  for (let i = 0; i < count; i += Math.ceil(count / MOST_LINKS)) {
    const line = extras[i] ?? lines.inward(first + i - extras.length);
    if (!lit.has(line)) lit.set(line, false);
    for (const end of [line.source, line.target]) if (!states.has(end)) states.set(end, ' neighbor');
  }

  const marks = new Map<number, DotMark>();
  for (const [slot, extra] of states) {
    const mark = projection.markAt(slot);
    const radius = Math.max(mark.radius, slot === hovered ? Math.max(5, mark.radius + 1) : isHub ? 0 : 3);
    const { x, y } = centerOf(mark);
    const outline = extra === ' neighbor' ? undefined : { stroke: ink, strokeWidth: slot === hovered ? 2 : 1.5 };
    marks.set(slot, {
      ...mark,
      x: x - radius,
      y: y - radius,
      width: 2 * radius,
      height: 2 * radius,
      radius,
      paint: dots.paintOf(dots.all[slot], extra, outline),
      label: undefined,
      isSingledOut: false,
    });
  }

  const placer = new LabelPlacer(context, scene.center, [...marks.values()]);
  // HTML labels stay where they are.
  for (const mark of scene.named) if (mark.label!.html) placer.reserve(turnedLabelBox(mark));
  // So do whole names along the radius, but for the hovered one if it is small.
  for (const [slot, mark] of marks) {
    const { label } = projection.markAt(slot);
    if (
      !label?.spoke ||
      label.text.endsWith('…') ||
      (slot === hovered && label.height < context.styler.theme.font.size)
    )
      continue;
    mark.label = label;
    followSpoke(mark, scene.center);
    placer.reserve(turnedLabelBox(mark));
  }
  for (const [slot, mark] of marks) {
    const important = states.get(slot) !== ' neighbor';
    if (mark.label || projection.markAt(slot).label?.html || mark.hidden || !inView(mark, scene)) continue;
    if (!important && !placer.hasRoom(mark, false)) continue;
    const label = placer.place(mark, {
      states: dots.all[slot].states + states.get(slot),
      bold: slot === hovered || !slot,
      important,
      neighbours: slot === hovered && count && !isHub ? [...marks.values()].slice(1) : undefined,
    });
    if (!label?.html) mark.label = label;
  }
  const displaced = scene.named.filter(
    (mark) => !mark.label!.html && (states.has(layout.slots[mark.node]) || placer.covers(mark)),
  );

  const labelled = scene.edges.filter(({ label }) => label);
  const edges = [...lit].reverse().map(([line, inPath]) => {
    const touches = line.source === hovered || line.target === hovered;
    const paint = inPath
      ? { stroke: ink, strokeWidth: 2 }
      : { stroke: accent, strokeWidth: isHub ? 1 : 1.25, opacity: isHub ? 0.4 : 1 };
    const extra = `${line.child < 0 ? ' cross' : ''}${inPath ? ' in-path' : ''}${touches ? ' hover' : ''}`;
    const look = lines.style(line.link, extra, paint);
    const edge = edgeOf(look, marks.get(line.source)!, marks.get(line.target)!, dots.all[line.child]?.radius, line);
    return { ...edge, label: labelled.find((each) => isSameEdge(each, edge))?.label };
  });
  return { ...scene, rings: [], bands: undefined, edges, marks: [...marks.values()].reverse(), displaced, dims: true };
}
