import { EdgeLabeller } from '../../edges/edge-label.js';
import { curvatureOf, edgeStyler, type EdgeAppearance, type EdgeOptions } from '../../edges/edge-style.js';
import { clamp, project, type Point, type Size, type View } from '../../geometry.js';
import { linksFromParents } from '../../model/parents.js';
import type { Link } from '../../model/tree.js';
import type { ChartContext } from '../../scene/context.js';
import type { Paint } from '../../scene/paint.js';
import { STRAIGHT } from '../cards/card.js';
import type { Line } from '../layout.js';
import type { CardMark, TreeEdge } from '../scene.js';
import type { DottedLine } from './dotted-lines.js';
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

  /** The width of the widest label on the edges that lead to a node. */
  labelWidthOf(target: number): number {
    const widths = linksFromParents(this.#context.tree, target).map(
      (link) => this.#labeller.label(link, 1)?.width ?? 0,
    );
    return Math.max(0, ...widths);
  }

  /** The edge along a line. `view` takes the layout to the scene. */
  along(line: Line, [source, target]: [CardMark, CardMark], states: string, view: View): TreeEdge {
    const { styler } = this.#context;
    const { link, angle, passes, turn, isBeside, labelAt } = line;
    const own = this.#ownPaint(target, states);
    const look = target.more
      ? { paint: styler.paint('edge more', { ...own, dash: DASH.more }), arrows: 'none' as const }
      : isBeside
        ? this.#partnerLook(link)
        : this.#style(link, states, own);
    const offsets = line.offsets === STRAIGHT ? STRAIGHT : mapOffsets((name) => line.offsets[name] * view.k);
    const label = target.more || isBeside ? undefined : this.#labeller.label(link, view.k);
    const isAtToggle = !isBeside && !(passes && offsets.exit);
    return {
      source,
      target,
      ...look,
      link,
      label: label && { ...label, place: labelAt === undefined ? 'end' : { beforeEnd: labelAt } },
      opacity: 1,
      repeat: 0,
      angle,
      clearsToggle: isAtToggle && (look.arrows === 'start' || look.arrows === 'both' || states.includes(' hover')),
      offsets,
      passes: passes?.map((pass) => project(pass, view)),
      turn,
      minor: false,
    };
  }

  #ownPaint(target: CardMark, states: string): Paint {
    const { styler, coloring } = this.#context;
    return states
      ? { stroke: styler.shade(coloring.of(target.node) ?? styler.grey(0.45), 0.4), strokeWidth: 2 }
      : { stroke: styler.grey(styler.dark ? 0.32 : 0.26), strokeWidth: 1 };
  }

  #partnerLook(link: Link): EdgeAppearance {
    const own = { stroke: this.#context.styler.grey(0.55), strokeWidth: 2 };
    return { ...this.#style(link, ' partner', own), arrows: 'none' };
  }

  /** `states` are those of a link from a parent, which keeps its look. */
  dotted(
    line: DottedLine,
    index: number,
    [source, target]: [CardMark, CardMark],
    via: Point[],
    states: string,
  ): TreeEdge {
    const { link, kind } = line;
    const cross = (): EdgeAppearance =>
      this.#style(link, ' cross', { stroke: this.#context.styler.grey(0.62), strokeWidth: 1.5, dash: DASH.cross });
    const looks: Record<DottedLine['kind'], () => EdgeAppearance> = {
      cross,
      cycle: () => ({ ...cross(), arrows: 'end' }),
      partner: () => this.#partnerLook(link),
      descent: () => this.#style(link, states, this.#ownPaint(target, states)),
    };
    return {
      source,
      target,
      ...looks[kind](),
      link,
      label:
        kind === 'cycle' || kind === 'descent'
          ? this.#labeller.label(link, target.scale)
          : this.#labeller.fromText(link.datum.label, target.scale),
      opacity: 1,
      repeat: index + 1,
      angle: 0,
      offsets: STRAIGHT,
      via,
      minor: false,
    };
  }
}
