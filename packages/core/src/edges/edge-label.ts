import type { Field } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { boundsOf, type Box, type Point, type Size } from '../geometry.js';
import { nodeFieldReader, textOfCell } from '../model/node-fields.js';
import { firstLinkDatum, linkDataOf } from '../model/parents.js';
import { NO_DATUM, type Link, type Tree } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { Paint } from '../scene/paint.js';
import type { Surface } from '../scene/surface.js';
import { cut, lineHeight, runAt, type TextRun } from '../scene/text.js';
import type { EdgeOptions } from './edge-style.js';
import { lengthOf, pointAlong } from './polyline.js';

/** The text on an edge. Its size is that before `scale`. */
export interface EdgeLabel extends Size {
  text: string;
  run: TextRun;
  backing: Paint;
  scale: number;
  /** A share of the way along the edge, just before its target, or with its middle so many px before that. */
  place: number | 'end' | { beforeEnd: number };
  /** How far it lies from there, before `scale`. */
  shift?: Point;
}

const PADDING = 3;
const MOST_WIDTH = 120;
/** The clear length of line on either side of a label. */
const CLEARANCE = 4;
/** Of a larger tree, so many nodes are sampled for how wide its labels are. */
const SAMPLE = 500;

/** Reads and sets the labels of edges. */
export class EdgeLabeller {
  readonly #context: ChartContext;
  readonly #mostWidth: number;
  readonly #textOf?: (link: Link) => string;

  constructor(context: ChartContext, { edgeLabelField }: EdgeOptions, mostWidth = MOST_WIDTH) {
    this.#mostWidth = mostWidth;
    this.#context = context;
    this.#textOf = edgeTextReader(context.tree, edgeLabelField);
  }

  get hasLabels(): boolean {
    return !!this.#textOf;
  }

  label(link: Link, scale: number): EdgeLabel | undefined {
    return this.#textOf && this.fromText(this.#textOf(link), scale);
  }

  fromText(cell: unknown, scale: number): EdgeLabel | undefined {
    const { styler, measure } = this.#context;
    const { quietFont: font, quietColor } = styler.text('', undefined);
    const text = cut(textOfCell(cell), font, this.#mostWidth - 2 * PADDING, measure, 1);
    if (!text || scale * font.size < 4) return undefined;
    return {
      text,
      run: runAt(text, font, quietColor, PADDING, 0),
      backing: { fill: styler.theme.background },
      width: measure(text, font) + 2 * PADDING,
      height: lineHeight(font),
      scale,
      place: 0.5,
    };
  }

  /** The length of line that the largest label of a tree needs, level or upright. */
  largestInTree(): Size | undefined {
    const { tree } = this.#context;
    const labels: Box[] = [];
    for (let node = 1; this.#textOf && node < tree.size; node += Math.ceil(tree.size / SAMPLE)) {
      const label = this.label({ source: tree.parent[node], target: node, datum: firstLinkDatum(tree, node) }, 1);
      if (label) labels.push({ x: 0, y: 0, width: label.width + CLEARANCE, height: label.height + CLEARANCE });
    }
    return labels.length ? boundsOf(labels) : undefined;
  }
}

/** An edge of a tree that has no such field of its own has that of the child it leads to. */
export function edgeTextReader(tree: Tree, field: Field | undefined): ((link: Link) => string) | undefined {
  const ofNode = nodeFieldReader(tree, field);
  if (!ofNode) return undefined;
  const ofLink = new Schema(linkDataOf(tree)).getter(field);
  return ({ target, datum }) =>
    textOfCell(datum === NO_DATUM ? ofNode(target) : (ofLink(datum) ?? (tree.graph ? '' : ofNode(target))));
}

/** Where a label lies on a course. */
export function edgeLabelBox(label: EdgeLabel, points: Point[]): Box {
  const width = label.width * label.scale;
  const height = label.height * label.scale;
  const [before, end] = points.slice(-2);
  const extent = Math.abs(end.x - before.x) > Math.abs(end.y - before.y) ? width : height;
  const length = lengthOf(points);
  const { place, scale, shift } = label;
  const back = typeof place === 'object' ? place.beforeEnd * scale : extent / 2 + CLEARANCE * scale;
  const { x, y } = pointAlong(points, typeof place === 'number' ? length * place : length - back);
  return { x: x + (shift?.x ?? 0) * scale - width / 2, y: y + (shift?.y ?? 0) * scale - height / 2, width, height };
}

export function drawEdgeLabel(surface: Surface, label: EdgeLabel, box: Box, opacity: number): void {
  surface.rect(box, 3 * label.scale, label.backing, opacity);
  surface.text(label.run, box.x, box.y, label.scale, opacity);
}
