import { hsl } from 'd3-color';
import { lazily } from '../../cached.js';
import { isPlainColor, mix } from '../../color/tone.js';
import { edgeStyler, type EdgeAppearance, type EdgeOptions } from '../../edges/edge-style.js';
import { clamp } from '../../geometry.js';
import { statedLook } from '../../graph/link-kinds.js';
import { NO_DATUM, type Link } from '../../model/tree.js';
import type { ChartContext } from '../../scene/context.js';
import type { Paint } from '../../scene/paint.js';
import type { Highlight } from '../highlight/highlight.js';
import type { RadialLayout } from '../layout/layout.js';
import type { Dot } from '../nodes/dots.js';
import type { DotMark, RadialEdge } from '../scene.js';

/** How much of its opacity a link keeps beside those that the selection brings forward. */
const MUTED = 0.35;

/** A link between two slots. */
export interface Line {
  link: Link;
  source: number;
  target: number;
  /** The end further from the centre; -1 if the link crosses the spanning tree. */
  child: number;
  repeat: number;
  bow?: number;
}

export type Look = EdgeAppearance & Pick<RadialEdge, 'isOnRoute'>;

/** The links of a radial layout, styled. Each slot but the centre has one line inwards; all others are `extras`. */
export class RadialLines {
  readonly extras: (Line & Look)[] = [];
  /** By slot: the look of its line inwards. Neighbours that look alike share one. */
  readonly looks: Look[];
  readonly #style: ReturnType<typeof edgeStyler>;
  /** For the links of an answer, which show their direction unless the page says otherwise. */
  readonly #styleWithArrows: () => ReturnType<typeof edgeStyler>;
  readonly #context: ChartContext;
  readonly #layout: RadialLayout;
  /** In a graph, each slot's link inwards. */
  readonly #inward?: Link[];

  constructor(context: ChartContext, options: EdgeOptions, layout: RadialLayout, dots: Dot[], highlight?: Highlight) {
    this.#context = context;
    const { tree, styler } = context;
    this.#layout = layout;
    this.#style = edgeStyler(context, options);
    this.#styleWithArrows = lazily(() =>
      edgeStyler(context, { ...options, arrows: options.arrows ?? (tree.graph && 'end') }),
    );
    const grey = styler.grey(0.45);
    const ownOf = ({ color }: Dot): Paint => ({
      stroke: color ? styler.shade(color, styler.dark ? -0.2 : 0.14) : grey,
      strokeWidth: 1,
      opacity: 0.8,
    });
    const lookOf = (link: Link, states: string, own: Paint): Look => {
      const lit = highlight?.linkStatesOf(link.source, link.target);
      if (lit) return this.litLook(link, states + lit, highlight!);
      return this.#style(
        link,
        states,
        this.#stated(link, highlight ? { ...own, opacity: own.opacity! * MUTED } : own, true),
      );
    };
    const inward = tree.graph ? new Array<Link>(dots.length) : undefined;
    this.#inward = inward;
    const extras = inward ? this.#sortLinks(tree.graph!.links, inward) : [];
    const crossing = extras.filter((line) => line.child < 0).length;
    const quiet = {
      stroke: grey,
      strokeWidth: 1,
      opacity: clamp(Math.min(4.5 / Math.sqrt(crossing), 220 / crossing), 0.02, 0.5),
    };
    for (const line of extras) {
      const isCross = line.child < 0;
      const look = lookOf(line.link, isCross ? ' cross' : '', isCross ? quiet : ownOf(dots[line.child]));
      this.extras.push(Object.assign(line, look));
    }

    const looks = new Array<Look>(dots.length);
    this.looks = looks;
    const isStyled = !!(
      options.edgeStyle ||
      options.edgeClassField ||
      highlight ||
      tree.origin.isDirected !== undefined
    );
    let look: Look | undefined;
    for (let slot = 1, wasPlain = false; slot < dots.length; slot++) {
      const isPlain = !isStyled && !inward?.[slot].datum.data;
      if (!isPlain || !wasPlain || dots[slot].color !== dots[slot - 1].color) {
        const next = lookOf(this.#linkTo(slot), '', ownOf(dots[slot]));
        if (next.paint !== look?.paint || next.arrows !== look.arrows || next.isOnRoute !== look.isOnRoute) look = next;
      }
      looks[slot] = look!;
      wasPlain = isPlain;
    }
  }

  /** A paint with the dashes that the data gives a link, unless it has its own. One that `isPlain` gets the colour too. */
  #stated(link: Link, paint: Paint, isPlain = false): Paint {
    const { tree, styler } = this.#context;
    const { dash, stroke } = statedLook(tree, link) ?? {};
    // Black, white and grey are for Graphviz's white page, and its other colours are too loud as they are.
    const hasHue = isPlain && !!stroke && isPlainColor(stroke) && hsl(stroke).s > 0.2;
    const colored = hasHue ? { ...paint, stroke: mix(stroke, styler.grey(0.6), 0.45) } : paint;
    return dash && !paint.dash ? { ...colored, dash } : colored;
  }

  /** The look of a link that a highlight gives some of its `states`. */
  litLook(link: Link, states: string, highlight: Highlight): Look {
    const isOnRoute = states.includes('in-path') || highlight.answer.size > 0;
    const isAnswer = highlight.answer.size > 0 || states.includes('in-cycle');
    const own = this.#stated(link, highlight.paintOf(this.#context.styler, states));
    return { ...(isAnswer ? this.#styleWithArrows() : this.#style)(link, states, own), isOnRoute };
  }

  /** Finds each slot's link inwards, and returns the other links that are drawn. */
  #sortLinks(links: Link[], inward: Link[]): Line[] {
    const { slots, parent, nodes } = this.#layout;
    const extras: Line[] = [];
    const repeats = new Map<number, number>();
    for (let i = 0; i < links.length; i++) {
      const link = links[i];
      const source = slots[link.source];
      const target = slots[link.target];
      if (source < 0 || target < 0) continue;
      const child = parent[target] === source ? target : parent[source] === target ? source : -1;
      if (child >= 0 && !inward[child]) inward[child] = link;
      else {
        const pair = Math.min(source, target) * nodes.length + Math.max(source, target);
        const repeat = repeats.get(pair) ?? +(child >= 0);
        repeats.set(pair, repeat + 1);
        extras.push({ link, source, target, child, repeat });
      }
    }
    return extras;
  }

  /** Whether a slot's line inwards starts at its parent. */
  leadsOut(slot: number): boolean {
    const { nodes, parent } = this.#layout;
    const node = nodes[slot];
    return (this.#inward ? this.#inward[slot].source : this.#context.tree.parent[node]) === nodes[parent[slot]];
  }

  #linkTo(child: number): Link {
    const { nodes, parent } = this.#layout;
    const [source, target] = this.leadsOut(child) ? [parent[child], child] : [child, parent[child]];
    return this.#inward?.[child] ?? { source: nodes[source], target: nodes[target], datum: NO_DATUM };
  }

  /** A slot's link inwards, in a graph. */
  linkInto(slot: number): Link | undefined {
    return this.#inward?.[slot];
  }
}

/** An edge between two marks. `radius` is that of its outer node before any shrinking. */
export function edgeBetween(
  { paint, arrows, isOnRoute }: Look,
  source: DotMark,
  target: DotMark,
  radius = 4,
  line?: Line,
): RadialEdge {
  // Heads on nodes that have had to shrink would only blot the ring.
  const isTiny = (source.radius < 2 || target.radius < 2) && radius >= 2;
  return {
    source,
    target,
    paint,
    opacity: 1,
    arrows: isTiny ? 'none' : arrows,
    isOnRoute,
    repeat: line ? line.repeat : 0,
    cross: !!line && line.child < 0,
    bow: line?.bow ?? 0,
    link: line?.link,
    label: undefined,
    fan: undefined,
    minor: false,
  };
}
