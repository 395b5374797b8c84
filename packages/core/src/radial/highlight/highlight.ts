import { cached } from '../../cached.js';
import type { Follow } from '../../model/graph.js';
import { neighborsOf } from '../../model/links.js';
import { shortestRoutes, walk, type Walk } from '../../model/routes.js';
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

/** What some nodes of a layout bring forward, as `highlight` says. */
export class Highlight {
  /** The nodes of each relation, nearest first and without the subjects. */
  readonly related: Record<Relation, Set<number>> = {
    'in-path': new Set(),
    upstream: new Set(),
    downstream: new Set(),
  };
  readonly #subjects: ReadonlySet<number>;
  readonly #layout: RadialLayout;
  readonly #follow: Follow;
  readonly #mode: HighlightMode;
  /** Set if every shortest route is lit, and not just the one of the spanning tree: each node's distance from the centre. */
  readonly #distance?: Int32Array;

  constructor(tree: Tree, layout: RadialLayout, options: HighlightOptions, subjects: ReadonlySet<number>) {
    const { highlight, follow = 'both' } = options;
    const mode =
      highlight === 'paths' || highlight === 'upstream' || highlight === 'downstream' ? highlight : 'neighbors';
    this.#subjects = subjects;
    this.#layout = layout;
    this.#follow = follow;
    this.#mode = mode;
    const relate = (relation: Relation, nodes: Iterable<number>): void => {
      for (const node of nodes) if (!subjects.has(node)) this.related[relation].add(node);
    };
    if (mode === 'upstream' || mode === 'downstream') {
      // In a tree, no way leads back into the picture from a node that is not drawn.
      const mayStep = (node: number): boolean => !!tree.links || layout.slots[node] >= 0;
      relate(mode, walk(tree, subjects, mode === 'upstream' ? 'in' : 'out', mayStep).nodes);
    } else if (mode === 'paths' && tree.links) {
      const fromCenter = cached(walksFromCenter, layout, () => walk(tree, [layout.nodes[0]], follow));
      this.#distance = fromCenter.distance;
      relate('in-path', shortestRoutes(tree, fromCenter, follow, [...subjects]).nodes);
    } else {
      for (const subject of subjects) relate('in-path', this.#wayTo(subject));
    }
    for (const subject of mode === 'neighbors' ? subjects : []) {
      relate('upstream', neighborsOf(tree, subject, 'in'));
      relate('downstream', neighborsOf(tree, subject, 'out'));
    }
  }

  *#wayTo(node: number): Iterable<number> {
    const { via } = this.#layout;
    for (let step = via[node]; step >= 0; step = via[step]) yield step;
  }

  /** How many nodes it brings forward, apart from its subjects. */
  get count(): number {
    return Object.values(this.related).reduce((sum, { size }) => sum + size, 0);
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
    const { upstream, downstream, 'in-path': path } = this.related;
    const hasPath = this.#mode === 'neighbors' || this.#mode === 'paths';
    if (this.#subjects.has(node)) return hasPath ? ' in-path' : '';
    const direction = (upstream.has(node) ? ' upstream' : '') + (downstream.has(node) ? ' downstream' : '');
    if (path.has(node)) return ` in-path${direction}`;
    if (!direction) return undefined;
    return this.#mode === 'neighbors' ? ` neighbor${direction}` : direction;
  }

  /** The same for a link. */
  linkStatesOf(source: number, target: number): string | undefined {
    const mode = this.#mode;
    const leadsOn = (relation: Relation, node: number): boolean =>
      (mode === 'neighbors' || mode === relation) &&
      (this.#subjects.has(node) || (mode === relation && this.related[relation].has(node)));
    const path = this.#isOnPath(source, target) ? ' in-path' : '';
    if (leadsOn('downstream', source)) return `${path} downstream`;
    return leadsOn('upstream', target) ? `${path} upstream` : path || undefined;
  }

  #isOnPath(source: number, target: number): boolean {
    const { 'in-path': path } = this.related;
    const distance = this.#distance;
    const isOn = (node: number): boolean => path.has(node) || this.#subjects.has(node);
    if (this.#mode === 'upstream' || this.#mode === 'downstream' || !isOn(source) || !isOn(target)) return false;
    const isStep = (from: number, to: number): boolean =>
      distance ? distance[from] >= 0 && distance[to] === distance[from] + 1 : this.#layout.via[to] === from;
    return (this.#follow !== 'in' && isStep(source, target)) || (this.#follow !== 'out' && isStep(target, source));
  }
}
