import type { Category, Coloring } from '../../color/coloring.js';
import { over } from '../../color/tone.js';
import type { ChartContext } from '../../scene/context.js';

/** So many nodes of a category are sampled to see whether CSS paints all of it alike. */
const SAMPLE = 20;

type Context = Pick<ChartContext, 'tree' | 'styler' | 'classesOf'>;

/** The part names of some nodes of each category. Leaves speak for it where it has any. */
function partsByCategory({ tree, classesOf }: Context, { cellOf }: Coloring): Map<unknown, string[]> {
  const parts = new Map<unknown, string[]>();
  for (const kind of ['leaf', 'group']) {
    const done = new Set(parts.keys());
    for (const node of tree.order.subarray(1)) {
      const category = (kind === 'leaf') === !tree.firstChild[node] ? cellOf!(node) : undefined;
      if (category === undefined || done.has(category)) continue;
      if (!parts.has(category)) parts.set(category, []);
      if (parts.get(category)!.push(kind + classesOf!(node)) === SAMPLE) done.add(category);
    }
  }
  return parts;
}

/** The same colouring, with a legend of what is painted once the page's CSS and forced colours have had their say. */
export function withPaintedLegend(coloring: Coloring, context: Context): Coloring {
  const { legend } = coloring;
  const { styler, classesOf } = context;
  // In forced colours no mark shows its place on a ramp.
  if (legend?.kind !== 'categories') return styler.theme.forced ? { ...coloring, legend: undefined } : coloring;
  const parts = classesOf && partsByCategory(context, coloring);
  const painted = ({ label, color }: Category): Category => {
    const paints = (parts?.get(label) ?? ['leaf']).map((states) => styler.nodePaint(states, { fill: color }));
    const [{ fill, stroke, opacity = 1 }] = paints;
    if (paints.some((paint) => paint.fill !== fill)) return { label, color };
    const shown = fill && opacity < 1 ? over(fill, styler.theme.background, opacity) : fill;
    return { label, color: shown ?? styler.theme.background, outline: stroke };
  };
  return { ...coloring, legend: { ...legend, items: legend.items.map(painted), folded: legend.folded?.map(painted) } };
}
