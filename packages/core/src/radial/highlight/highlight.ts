import { cached } from '../../cached.js';
import { neighborsOf } from '../../graph/links.js';
import { shortestRoutes, walk, type Walk } from '../../graph/routes.js';
import type { Follow } from '../../model/adjacency.js';
import type { Tree } from '../../model/tree.js';
import type { Paint } from '../../scene/paint.js';
import type { Styler } from '../../scene/styler.js';
import type { RadialLayout } from '../layout/layout.js';

export type HighlightMode = 'neighbors' | 'paths' | 'upstream' | 'downstream';

export interface HighlightOptions {
  highlight?: HighlightMode;
  follow?: Follow;
}

/** How a node is related to those that are hovered or selected. It may be so in several ways. */
export type Relation = 'in-path' | 'upstream' | 'downstream';

const MANY = 30;
const DASH = [4, 2];

const walksFromCenter = new WeakMap<RadialLayout, Walk>();

const SUBJECT = 1;
const FLAGS = { 'in-path': 2, upstream: 4, downstream: 8 };

/** What some nodes of a layout, its subjects, bring forward as `highlight` says. */
export class Highlight {
  /** The nodes of each relation, nearest first and without the subjects. */
  readonly related: Record<Relation, number[]> = { 'in-path': [], upstream: [], downstream: [] };
  /** How many those are. */
  readonly count: number;
  /** By node: whether it is a subject, and its relations. */
  readonly #flags: Uint8Array;
  readonly #layout: RadialLayout;
  readonly #follow: Follow;
  /** For each relation, the flags of the nodes whose links have it: those that arrive, leave, or lie between two. */
  readonly #lights: Record<Relation, number> = { 'in-path': 0, upstream: 0, downstream: 0 };
  /** Set if every shortest route is lit, and not just the one of the spanning tree: each node's distance from the centre. */
  readonly #distance?: Int32Array;

  constructor(tree: Tree, layout: RadialLayout, { highlight, follow = 'both' }: HighlightOptions, subjects: number[]) {
    this.#layout = layout;
    this.#follow = follow;
    this.#flags = new Uint8Array(tree.size);
    for (const node of subjects) this.#flags[node] = SUBJECT;
    if (highlight === 'upstream' || highlight === 'downstream') {
      // In a tree, no way leads back into the picture from a node that is not drawn.
      const mayStep = (node: number): boolean => !!tree.graph || layout.slots[node] >= 0;
      this.#relate(highlight, walk(tree, subjects, highlight === 'upstream' ? 'in' : 'out', mayStep).nodes);
    } else if (highlight === 'paths' && tree.graph) {
      const fromCenter = cached(walksFromCenter, layout, () => walk(tree, [layout.nodes[0]], follow));
      this.#distance = fromCenter.distance;
      this.#relate('in-path', shortestRoutes(tree, fromCenter, follow, subjects).nodes);
    } else {
      for (const subject of subjects) {
        this.#relate('in-path', this.#wayTo(subject));
        if (highlight === 'paths') continue;
        this.#relate('upstream', neighborsOf(tree, subject, 'in'), SUBJECT);
        this.#relate('downstream', neighborsOf(tree, subject, 'out'), SUBJECT);
      }
    }
    this.count = Object.values(this.related).reduce((sum, { length }) => sum + length, 0);
  }

  #relate(relation: Relation, nodes: Iterable<number>, lights = SUBJECT | FLAGS[relation]): void {
    this.#lights[relation] = lights;
    for (const node of nodes) {
      if (this.#flags[node] & (SUBJECT | FLAGS[relation])) continue;
      this.#flags[node] |= FLAGS[relation];
      this.related[relation].push(node);
    }
  }

  *#wayTo(node: number): Iterable<number> {
    const { via } = this.#layout;
    for (let step = via[node]; step >= 0; step = via[step]) yield step;
  }

  /** The paint of a link with the given states. What arrives is warm and what leaves is cool; among many, each is fainter. */
  paintOf({ theme, dark }: Styler, states: string): Paint {
    const isUpstream = states.endsWith('upstream');
    const warm = dark ? '#ffab5e' : '#c2570c';
    const stroke = isUpstream ? warm : states.endsWith('downstream') ? theme.accent : theme.ink;
    const dash = isUpstream && theme.forced ? DASH : undefined;
    if (states.includes('in-path')) return { stroke, dash, strokeWidth: 2 };
    return this.count < MANY ? { stroke, dash, strokeWidth: 1.25 } : { stroke, dash, strokeWidth: 1, opacity: 0.55 };
  }

  /** The part states that it gives a node, each after a space. Undefined for a node that it leaves behind. */
  statesOf(node: number): string | undefined {
    const flags = this.#flags[node];
    if (!flags) return undefined;
    const direction = (flags & FLAGS.upstream ? ' upstream' : '') + (flags & FLAGS.downstream ? ' downstream' : '');
    if (flags & this.#lights['in-path']) return ` in-path${direction}`;
    return this.#lights.upstream === SUBJECT ? ` neighbor${direction}` : direction;
  }

  /** The same for a link. */
  linkStatesOf(source: number, target: number): string | undefined {
    const [from, to, lights] = [this.#flags[source], this.#flags[target], this.#lights];
    if (!from || !to) return undefined;
    const path = from & lights['in-path'] && to & lights['in-path'] && this.#leadsOut(source, target) ? ' in-path' : '';
    if (from & lights.downstream) return `${path} downstream`;
    return to & lights.upstream ? `${path} upstream` : path || undefined;
  }

  /** Whether following a link takes one a step further from the centre. */
  #leadsOut(source: number, target: number): boolean {
    const distance = this.#distance;
    const isStep = (from: number, to: number): boolean =>
      distance ? distance[from] >= 0 && distance[to] === distance[from] + 1 : this.#layout.via[to] === from;
    return (this.#follow !== 'in' && isStep(source, target)) || (this.#follow !== 'out' && isStep(target, source));
  }
}
