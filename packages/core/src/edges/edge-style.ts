import { jit } from '../data/jit.js';
import type { Field } from '../data/options.js';
import { atLeast } from '../geometry.js';
import { edgeOf, type HierarchyEdge } from '../model/node.js';
import { linkDataOf } from '../model/parents.js';
import { datumOf } from '../model/summary.js';
import { NO_DATUM, type Link } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { Paint } from '../scene/paint.js';
import { classReader } from '../scene/parts.js';

export type Arrows = 'none' | 'end' | 'start' | 'both';

export type EdgeType = 'line' | 'curve' | 'step';

export interface EdgeStyle {
  color?: string;
  width?: number;
  /** Lengths of dashes and gaps, as a list or as in `stroke-dasharray`. */
  dash?: string | readonly number[];
  arrows?: Arrows;
}

export interface EdgeOptions {
  edgeType?: EdgeType;
  edgeCurvature?: number;
  arrows?: Arrows;
  edgeClassField?: Field;
  edgeLabelField?: Field;
  edgeStyle?: (edge: HierarchyEdge) => EdgeStyle | null | undefined;
}

/** 0 is straight and 1 a sharp corner. */
export function curvatureOf({ edgeType, edgeCurvature }: EdgeOptions, fallback: EdgeType): number {
  const type = edgeType ?? fallback;
  return type === 'line' ? 0 : type === 'step' ? 1 : Math.min(1, atLeast(0, edgeCurvature, 0.5));
}

export interface EdgeAppearance {
  paint: Paint;
  arrows: Arrows;
}

/** Gives an edge its look: the chart's own, then the data's, then the page's CSS, then `edgeStyle`. */
export function edgeStyler(
  context: ChartContext,
  options: EdgeOptions,
): (link: Link, states: string, own: Paint) => EdgeAppearance {
  const { tree, styler } = context;
  const { edgeStyle, edgeClassField } = options;
  const linkClasses = classReader(edgeClassField ? linkDataOf(tree) : [], edgeClassField);
  const nodeClasses = classReader(tree.data, edgeClassField);
  const ghost = context.badgesFor?.(context).ghost;
  return (link, states, own) => {
    const { target, datum } = link;
    const hasData = datum !== NO_DATUM;
    // An edge of a tree has no data but that of the child it leads to.
    const isOwn = hasData && (!!tree.graph || states.includes(' cross') || !!linkClasses(datum));
    const classes = !edgeClassField ? '' : isOwn ? linkClasses(datum) : nodeClasses(datumOf(tree, target));
    const stated =
      hasData && datum.data
        ? {
            stroke: String(jit.color(datum) ?? own.stroke),
            strokeWidth: Number(jit.lineWidth(datum)) || own.strokeWidth,
          }
        : undefined;
    const isGhost = !!ghost && [link.source, target].some((end) => tree.comparison!.statusOf(end) === 'removed');
    const usual = isGhost ? { ...own, dash: ghost.dash } : own;
    let paint = styler.paint(
      `edge${states}${isGhost ? ' removed' : ''}${classes}`,
      stated ? { ...usual, ...stated } : usual,
    );
    const style = edgeStyle?.(edgeOf(tree, link));
    if (style) {
      const dash =
        typeof style.dash === 'string'
          ? style.dash
              .split(/[\s,]+/)
              .map(parseFloat)
              .filter(Number.isFinite)
          : style.dash;
      paint = styler.paint('', {
        stroke: style.color ? styler.resolve(style.color) : paint.stroke,
        strokeWidth: style.width ?? paint.strokeWidth,
        dash: dash ?? paint.dash,
        opacity: paint.opacity,
      });
    }
    const isArrow = hasData && !!datum.data && jit.type(datum) === 'arrow';
    return { paint, arrows: style?.arrows ?? (isArrow ? 'end' : (options.arrows ?? 'none')) };
  };
}
