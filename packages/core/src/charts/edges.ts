import { atLeast, lerp, type Point } from '../geometry.js';
import { nodeOf, type HierarchyNode } from '../model/node.js';
import { datumOf } from '../model/summary.js';
import { NO_DATUM, type Link } from '../model/tree.js';
import { jit } from '../read/jit.js';
import type { Datum, Field } from '../read/options.js';
import { plainDatum } from '../read/packed-rows.js';
import type { Arrows, Paint, Route } from '../scene/scene.js';
import { classReader, type ChartContext } from './context.js';

export type EdgeType = 'line' | 'curve' | 'step';

/** An edge as `edgeStyle` sees it. */
export interface HierarchyEdge {
  source: HierarchyNode;
  target: HierarchyNode;
  /** The link's own data in a graph; empty in a tree. */
  datum: Datum;
}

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
  edgeStyle?: (edge: HierarchyEdge) => EdgeStyle | null | undefined;
}

/** 0 is straight and 1 a sharp corner. */
export function curvatureOf({ edgeType, edgeCurvature }: EdgeOptions, fallback: EdgeType): number {
  const type = edgeType ?? fallback;
  return type === 'line' ? 0 : type === 'step' ? 1 : Math.min(1, atLeast(0, edgeCurvature, 0.5));
}

/**
 * A way from `from` to `to` that leaves and arrives along the x axis. Up to a curvature of 0.5 it is one cubic, which
 * there equals d3's link. Beyond, each half of that cubic shrinks towards its corner, until the corners are sharp.
 */
export function elbow(from: Point, to: Point, curvature: number): Route {
  if (!curvature) return [[{ ...from }], [{ ...to }]];
  const at = (along: number, across: number): Point => ({
    x: lerp(from.x, to.x, along),
    y: lerp(from.y, to.y, across),
  });
  if (curvature <= 0.5) return [[at(0, 0)], [at(curvature, 0), at(1 - curvature, 1), at(1, 1)]];
  if (curvature >= 1) return [[at(0, 0)], [at(0.5, 0)], [at(0.5, 1)], [at(1, 1)]];
  const size = 2 * (1 - curvature);
  // Small corners are as long as they are wide, however far apart the ends lie.
  const sweep = size * lerp(Math.min(1, Math.abs((to.x - from.x) / (to.y - from.y)) || 1), 1, size ** 4);
  return [
    [at(0, 0)],
    [at(0.5 - size / 2, 0)],
    [at(0.5 - size / 4, 0), at(0.5 - (size * size) / 8, sweep / 4), at(0.5, sweep / 2)],
    [at(0.5, 1 - sweep / 2)],
    [at(0.5 + (size * size) / 8, 1 - sweep / 4), at(0.5 + size / 4, 1), at(0.5 + size / 2, 1)],
    [at(1, 1)],
  ];
}

export interface EdgeLook {
  paint: Paint;
  arrows: Arrows;
}

/** Gives an edge its look: the chart's own, then the data's, then the page's CSS, then `edgeStyle`. */
export function edgeStyler(
  context: ChartContext,
  options: EdgeOptions,
): (link: Link, states: string, own: Paint) => EdgeLook {
  const { tree, styler } = context;
  const { edgeStyle, edgeClassField } = options;
  const linkClasses = classReader((edgeClassField && tree.links?.map((link) => link.datum)) || [], edgeClassField);
  const nodeClasses = classReader(tree.data, edgeClassField);
  return ({ source, target, datum }, states, own) => {
    const hasData = datum !== NO_DATUM;
    // An edge of a tree has no data but that of the child it leads to.
    const classes = !edgeClassField ? '' : hasData ? linkClasses(datum) : nodeClasses(datumOf(tree, target));
    const stated =
      hasData && datum.data
        ? {
            stroke: String(jit.color(datum) ?? own.stroke),
            strokeWidth: Number(jit.lineWidth(datum)) || own.strokeWidth,
          }
        : undefined;
    let paint = styler.paint(`edge${states}${classes}`, stated ? { ...own, ...stated } : own);
    const style = edgeStyle?.({ source: nodeOf(tree, source), target: nodeOf(tree, target), datum: plainDatum(datum) });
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
