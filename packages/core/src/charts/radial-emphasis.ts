import { centerOf, inView } from '../geometry.js';
import type { Mark, Scene } from '../scene/scene.js';
import type { ChartContext } from './context.js';
import { LabelPlacer } from './radial-labels.js';
import { edgeOf, type Dot, type Line, type RadialParts } from './radial-parts.js';

/** Of a hub's thousands of links, this many give the same picture. */
const MOST_LINKS = 300;

/**
 * A hovered node with its neighbours and its path to the centre. Their labels come first; those of `labelled` stay,
 * faded, where there is still room. The scene must have a mark for every dot.
 */
export function radialEmphasis(
  context: ChartContext,
  parts: RadialParts,
  scene: Scene,
  labelled: Mark[],
  hovered: Dot,
): Scene {
  const { ink, accent } = context.styler.theme;
  const states = new Map<Dot, string>([[hovered, ' hover in-path']]);
  const lines = new Map<Line, boolean>();
  for (let dot = hovered; dot.item.parent; dot = parts.dots[dot.item.parent.index]) {
    states.set(parts.dots[dot.item.parent.index], ' in-path');
    for (const line of parts.linesAt(dot)) if (line.child === dot) lines.set(line, true);
  }
  const own = parts.linesAt(hovered);
  const isHub = own.length >= 100;
  for (let i = 0; i < own.length; i += Math.ceil(own.length / MOST_LINKS)) {
    if (!lines.has(own[i])) lines.set(own[i], false);
    for (const end of [own[i].source, own[i].target]) if (!states.has(end)) states.set(end, ' neighbor');
  }

  const marks = new Map<Dot, Mark>();
  for (const [dot, extra] of states) {
    const mark = scene.marks[dot.item.index];
    const radius = Math.max(mark.radius, dot === hovered ? Math.max(5, mark.radius + 1) : isHub ? 0 : 3);
    const { x, y } = centerOf(mark);
    const paint = parts.paintOf(
      dot,
      extra,
      extra === ' neighbor' ? undefined : { stroke: ink, strokeWidth: dot === hovered ? 2 : 1.5 },
    );
    marks.set(dot, {
      ...mark,
      x: x - radius,
      y: y - radius,
      width: 2 * radius,
      height: 2 * radius,
      radius,
      paint,
      label: undefined,
    });
  }

  const placer = new LabelPlacer(context, scene.center, marks.values());
  // HTML labels stay where they are.
  for (const mark of labelled) if (mark.label!.html) placer.keep(mark);
  for (const [dot, mark] of marks) {
    const important = states.get(dot) !== ' neighbor';
    if (
      scene.marks[dot.item.index].label?.html ||
      mark.hidden ||
      !inView(mark, scene) ||
      !(important || placer.hasRoom(mark, false))
    )
      continue;
    const label = placer.place(mark, {
      states: dot.states + states.get(dot),
      bold: dot === hovered || !dot.item.ring,
      important,
    });
    if (!label?.html) mark.label = label;
  }
  const others = labelled
    .filter((mark) => !mark.label!.html && !states.has(parts.dotOf(mark.node)!) && placer.keep(mark))
    .map((mark): Mark => ({ ...mark, hidden: true, opacity: 0.35 }));

  const edges = [...lines].reverse().map(([line, inPath]) => {
    const touches = line.source === hovered || line.target === hovered;
    const paint = inPath
      ? { stroke: ink, strokeWidth: 2 }
      : { stroke: accent, strokeWidth: isHub ? 1 : 1.25, opacity: isHub ? 0.4 : 1 };
    const look = parts.styleEdge(
      line.link,
      `${line.child ? '' : ' cross'}${inPath ? ' in-path' : ''}${touches ? ' hover' : ''}`,
      paint,
    );
    return edgeOf(line, look, marks.get(line.source)!, marks.get(line.target)!);
  });
  return { ...scene, rings: [], edges, marks: [...others, ...[...marks.values()].reverse()] };
}
