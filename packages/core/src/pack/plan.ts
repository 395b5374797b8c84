import { centerOn, HOME_VIEW, inView, panToShow, project, withinRest, type View } from '../geometry.js';
import { isUnder } from '../model/merged.js';
import { sortedChildren } from '../model/order.js';
import { NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { lastDepthOf, type AreaScene, type Drill, type DrillingPlan } from '../scene/drill.js';
import type { LabelSize } from '../scene/label-sizes.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import { areaPaint, holdsHiddenMatch, statesOf } from '../scene/parts.js';
import type { ItemTree } from '../scene/plan.js';
import { lineHeight } from '../scene/text.js';
import { CircleLabeller } from './labels.js';
import { boxOf, PackLayout, type Circle, type PackOptions } from './layout.js';
import { packRenderer } from './renderer.js';

export interface PackPlanOptions extends PackOptions {
  labelSize?: LabelSize;
}

const MOST_ZOOM = 1e5;
/** The strength of a group's colour, by its level below the top. Deeper ones alternate between the last two. */
const TINTS = [0.08, 0.2, 0.36, 0.22];
/** That of a circle which stands for more than it shows. */
const CLOSED_TINT = 0.62;

export class PackPlan implements DrillingPlan {
  readonly items: ItemTree;
  readonly omitsTop: boolean;
  readonly lastLayer: number;
  readonly #context: ChartContext;
  readonly #layout: PackLayout;
  readonly #labeller: CircleLabeller;
  #zoom = 1;

  constructor(context: ChartContext, options: PackPlanOptions, drill: Drill) {
    const { tree, size, sort = 'value', styler, labelOf, restOf } = context;
    const band = labelOf(NO_NODE, true) === null ? 0 : lineHeight(styler.text('group', undefined, true).font);
    const sorted = sortedChildren(tree, sort);
    const { top, ceiling } = drill;
    this.#context = context;
    this.lastLayer = lastDepthOf(context, drill);
    this.#layout = new PackLayout(tree, options, {
      ...drill,
      ...size,
      lastDepth: this.lastLayer,
      sort,
      band,
      restOf,
      rtl: styler.theme.rtl,
    });
    this.#labeller = new CircleLabeller(context, options.labelSize);
    this.omitsTop = !this.#layout.drawsTop;
    this.items = {
      top,
      parentOf: (node) => (node === top ? NO_NODE : tree.parentOf(node)),
      childrenOf: (node) =>
        node === top ? sorted(node).filter((child) => isUnder(tree, child, ceiling)) : sorted(node),
      isOpen: (node) => {
        const circle = this.#layout.locate(node, this.#zoom);
        return circle.node === node && !circle.more && this.#layout.childrenOf(circle, this.#zoom).length > 0;
      },
      hidesClosed: false,
    };
  }

  reaches(node: number): boolean {
    return this.#context.tree.path(node).length - 1 <= this.lastLayer;
  }

  #ownPaint({ node, more, depth, opensAt }: Circle, open: boolean): Paint {
    const { coloring, styler } = this.#context;
    const level = depth - this.#layout.top.depth;
    // A group's mean on a ramp would only muddy it.
    const color =
      open && coloring.legend?.kind === 'ramp' && !coloring.isExact?.(node) ? undefined : coloring.of(node, more);
    const strength = open ? TINTS[level < 2 ? level : 2 + (level % 2)] : more || opensAt < Infinity ? CLOSED_TINT : 1;
    if (strength === 1) return { fill: color ?? styler.grey(0.26) };
    const isExact = coloring.isExact?.(node) && !more;
    const fill = color ? (isExact ? color : styler.tint(color, strength)) : styler.grey(0.02 + strength / 4);
    return { fill, stroke: styler.shade(fill, 0.1), strokeWidth: 1 };
  }

  #mark(circle: Circle, view: View, parent: Mark | undefined, extraStates = '', outline?: Paint): Mark {
    const context = this.#context;
    const { node, more, depth, band } = circle;
    const [first] = this.#layout.childrenOf(circle, view.k);
    const state = { node, more, parent, open: !!first };
    const isHiding = holdsHiddenMatch(context, state);
    const states = statesOf(context, node, isHiding, more) + extraStates;
    const own = this.#ownPaint(circle, state.open);
    const paint = context.styler.nodePaint(states, {
      ...own,
      ...areaPaint(context, own.fill!, state, isHiding),
      ...outline,
    });
    const mark = Object.assign(new Mark(context.tree, node, project(boxOf(circle), view), paint), state);
    Object.assign(mark, {
      layer: depth,
      radius: mark.width / 2,
      minor: mark.width < 3,
      hidden: !parent && !this.#layout.drawsTop,
    });
    if (!mark.hidden && first?.r !== circle.r) mark.label = this.#labeller.label(mark, states, band * view.k);
    return mark;
  }

  scene(view: View, isGesture = false): AreaScene {
    const { size, styler } = this.#context;
    const layout = this.#layout;
    const shows = (circle: Circle): boolean => circle.r * view.k > 0.4 && inView(project(boxOf(circle), view), size);
    const marks = new Map<Circle | undefined, Mark>();
    const circles = new Map<Mark, Circle>();
    this.#zoom = view.k;
    this.#labeller.beginScene(isGesture);
    for (const circle of layout.circles(view.k, shows)) {
      // An "N more" that has opened is only the place of its members.
      const isPlace = circle.more && layout.childrenOf(circle, view.k).length;
      const mark = isPlace ? marks.get(circle.parent)! : this.#mark(circle, view, marks.get(circle.parent));
      marks.set(circle, mark);
      if (isPlace) continue;
      circles.set(mark, circle);
      mark.label = this.#labeller.claim(mark, mark.label);
    }
    const scene: AreaScene = { ...size, marks: [...circles.keys()], top: this.items.top, renderer: packRenderer };
    scene.emphasize = (hovered) => {
      const lit: Mark[] = [];
      for (let mark: Mark | undefined = hovered; mark; mark = mark.parent) {
        const [states, stroke, strokeWidth] = lit.length
          ? [' in-path', styler.grey(0.62), 1]
          : [' hover in-path', styler.theme.ink, 2];
        const { paint, label } = this.#mark(circles.get(mark)!, view, mark.parent, states, { stroke, strokeWidth });
        // A fill would hide the children.
        const isBare = mark.open || !mark.label !== !label;
        lit.unshift({
          ...mark,
          paint: isBare ? { ...paint, fill: undefined } : paint,
          label: isBare ? undefined : label,
        });
      }
      return { ...scene, marks: lit };
    };
    return scene;
  }

  /** Of the largest circle that the view holds. */
  get #radius(): number {
    return Math.min(this.#context.size.width, this.#context.size.height) / 2;
  }

  /** The least zoom at which a circle shows. */
  #zoomToShow({ parent }: Circle): number {
    return parent ? Math.max(parent.opensAt * 1.001, this.#zoomToShow(parent)) : 1;
  }

  viewOf(node: number): View | undefined {
    const { tree, size } = this.#context;
    if (!tree.isWithin(node, this.items.top)) return undefined;
    const circle = this.#layout.locate(node, MOST_ZOOM);
    return centerOn(
      circle,
      Math.max(circle.parent ? (this.#radius - 1) / circle.r : 1, this.#zoomToShow(circle)),
      size,
    );
  }

  show(node: number, view: View): View {
    const { size } = this.#context;
    const circle = this.#layout.locate(node, MOST_ZOOM);
    const k = this.#layout.locate(node, view.k) === circle ? view.k : this.#zoomToShow(circle);
    if (k > view.k) return centerOn(circle, k, size);
    return circle.r * k > this.#radius && k > 1
      ? this.viewOf(circle.node)!
      : panToShow(project(boxOf(circle), view), view, size, 0);
  }

  fit(): View {
    return HOME_VIEW;
  }

  /** The corners of the box are empty, so some of the top always stays near the middle. */
  constrain(wanted: View): View {
    const { size } = this.#context;
    const { x, y, r } = this.#layout.top;
    const view = withinRest(wanted, size, MOST_ZOOM);
    const [right, down] = [(size.width / 2 - view.x) / view.k - x, (size.height / 2 - view.y) / view.k - y];
    const kept = (r + this.#radius / view.k / 2) / Math.hypot(right, down);
    return kept < 1 - 1e-9 ? centerOn({ x: x + right * kept, y: y + down * kept }, view.k, size) : view;
  }
}
