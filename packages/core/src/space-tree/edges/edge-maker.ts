import { EdgeLabeller } from '../../edges/edge-label.js';
import { curvatureOf, edgeStyler, type EdgeOptions } from '../../edges/edge-style.js';
import { clamp, type Point, type Size } from '../../geometry.js';
import { NO_DATUM } from '../../model/tree.js';
import type { ChartContext } from '../../scene/context.js';
import { STRAIGHT, type Card } from '../cards/card.js';
import type { DottedLine } from './dotted-lines.js';
import type { CardMark, TreeEdge } from '../scene.js';
import { mapOffsets } from './route.js';

const DASH = { more: [3, 3], cross: [2, 4] };
/** The px beyond which a label is cut, in a narrow box and in a wide one. */
const LABEL_WIDTH = { least: 120, most: 340 };
/** The curvature of an organisation chart: steps with small round corners. */
const ROUNDED_STEP = 0.82;

/** Styles the edges of a space tree. */
export class TreeEdgeMaker {
  readonly #context: ChartContext;
  readonly #style: ReturnType<typeof edgeStyler>;
  readonly #labeller: EdgeLabeller;

  constructor(context: ChartContext, options: EdgeOptions) {
    this.#context = context;
    this.#style = edgeStyler(context, options);
    this.#labeller = new EdgeLabeller(
      context,
      options,
      clamp(context.size.width / 3, LABEL_WIDTH.least, LABEL_WIDTH.most),
    );
  }

  /** Unless the page has chosen, lines in an organisation chart are steps. */
  static curvature(options: EdgeOptions, isOrgChart: boolean): number {
    const isChosen = !!options.edgeType || (options.edgeCurvature ?? 0.5) !== 0.5;
    return isOrgChart && !isChosen ? ROUNDED_STEP : curvatureOf(options, 'curve');
  }

  /** The room to keep on every edge for its label. */
  get labelRoom(): Size | undefined {
    return this.#labeller.largestInTree();
  }

  /** The width of the label on the edge that leads to a node. */
  labelWidthOf(target: number): number {
    return this.#labeller.label({ source: this.#context.tree.parent[target], target, datum: NO_DATUM }, 1)?.width ?? 0;
  }

  /** The edge from a card's parent to it. */
  toCard(card: Card, source: CardMark, target: CardMark, states: string): TreeEdge {
    const { styler, coloring } = this.#context;
    const color = coloring.of(card.node) ?? styler.grey(0.45);
    const own = states
      ? { stroke: styler.shade(color, 0.4), strokeWidth: 2 }
      : { stroke: styler.grey(styler.dark ? 0.32 : 0.26), strokeWidth: 1 };
    const link = { source: source.node, target: card.node, datum: NO_DATUM };
    const look = card.more
      ? { paint: styler.paint('edge more', { ...own, dash: DASH.more }), arrows: 'none' as const }
      : this.#style(link, states, own);
    const offsets = card.offsets === STRAIGHT ? STRAIGHT : mapOffsets((name) => card.offsets[name] * source.scale);
    const label = card.more ? undefined : this.#labeller.label(link, target.scale);
    return {
      source,
      target,
      ...look,
      link,
      label: label && { ...label, place: 'end' },
      opacity: 1,
      repeat: 0,
      angle: card.angle,
      clearsToggle: look.arrows === 'start' || look.arrows === 'both' || states.includes(' hover'),
      offsets,
      minor: false,
    };
  }

  dotted({ link }: DottedLine, index: number, source: CardMark, target: CardMark, via: Point[]): TreeEdge {
    const own = { stroke: this.#context.styler.grey(0.62), strokeWidth: 1.5, dash: DASH.cross };
    return {
      source,
      target,
      ...this.#style(link, ' cross', own),
      link,
      label: this.#labeller.fromText(link.datum.label, target.scale),
      opacity: 1,
      repeat: index + 1,
      angle: 0,
      offsets: STRAIGHT,
      via,
      minor: false,
    };
  }
}
