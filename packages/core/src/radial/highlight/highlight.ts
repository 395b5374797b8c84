import { isDeclaredDirected, isUndirected, type DirectionOptions } from '../../graph/direction.js';
import { neighborsOf } from '../../graph/links.js';
import { routesFrom, walk, type RouteSet } from '../../graph/routes.js';
import type { Tree } from '../../model/tree.js';
import type { Paint } from '../../scene/paint.js';
import type { Styler } from '../../scene/styler.js';
import type { RadialContext } from '../context.js';
import type { RadialLayout } from '../layout/layout.js';

export type HighlightMode = 'neighbors' | 'paths' | 'upstream' | 'downstream' | 'cycles';

export interface HighlightOptions extends DirectionOptions {
  highlight?: HighlightMode;
}

/** How a node is related to those that are hovered or selected. It may be so in several ways. `neighbor` is for links without direction. */
export type Relation = 'in-path' | 'upstream' | 'downstream' | 'neighbor' | 'in-cycle';

const MANY = 30;
const MOST_IN_PLAIN_ROUTES = 12;
const DASH = [4, 2];
const SUBJECT = 1;
const FLAGS = { 'in-path': 2, upstream: 4, downstream: 8, neighbor: 16, 'in-cycle': 32 };

/** The colours of what arrives and of cycles, for a light and for a dark page. */
const COLORS = { warm: ['#c2570c', '#ffab5e'], cycle: ['#b3261e', '#ff8f85'] };

/** What some nodes of a layout, its subjects, bring forward as `highlight` says. */
export class Highlight {
  /** The nodes of each relation, nearest first and without the subjects. */
  readonly related: Record<Relation, number[]> = {
    'in-path': [],
    upstream: [],
    downstream: [],
    neighbor: [],
    'in-cycle': [],
  };
  /** How many those are. */
  readonly count: number;
  /** The nodes that answer the question, and so are named first: those on the routes, or on a few cycles. The first route leads. */
  readonly answer = new Set<number>();
  /** Those that are not on the first route. */
  readonly aside = new Set<number>();
  readonly #tree: Tree;
  /** By node: whether it is a subject, and its relations. */
  readonly #flags: Uint8Array;
  /** For each relation, the flags of the nodes whose links have it: those that arrive, leave, or lie between two. */
  readonly #lights = { 'in-path': 0, upstream: 0, downstream: 0, neighbor: 0, 'in-cycle': 0 };
  /** The states of the links on routes, by `#keyOf`. */
  readonly #steps = new Map<number, string>();
  /** By node on a lit cycle: its group. */
  readonly #cycles = new Map<number, readonly number[]>();

  /** With `highlight="cycles"` and no subjects, all `cycles` are lit. */
  constructor(
    { tree, cycles = [] }: RadialContext,
    layout: RadialLayout,
    options: HighlightOptions,
    subjects: number[],
  ) {
    const { highlight } = options;
    const hasDirection = !isUndirected(tree, options);
    const lit = cycles.filter((group) => !subjects.length || subjects.some((node) => group.includes(node)));
    this.#tree = tree;
    this.#flags = new Uint8Array(tree.size);
    for (const node of subjects) this.#flags[node] = SUBJECT;
    if (lit.length) this.#lightCycles(lit);
    else if (hasDirection && (highlight === 'upstream' || highlight === 'downstream')) {
      // In a tree, no way leads back into the picture from a node that is not drawn.
      const mayStep = (node: number): boolean => !!tree.graph || layout.slots[node] >= 0;
      this.#relate(highlight, walk(tree, subjects, highlight === 'upstream' ? 'in' : 'out', mayStep).nodes);
    } else {
      const routes = routesTo(tree, layout.nodes[0], subjects, options);
      if (routes) this.#lightRoutes(routes, hasDirection);
      else this.#lightWays(layout, subjects, options);
      if (highlight === 'paths')
        this.#rank(routes && routesFrom(tree, layout.nodes[0], options).to(subjects, 'first'), subjects);
      for (const subject of highlight === 'paths' ? [] : subjects) this.#lightNeighbors(subject, hasDirection);
    }
    this.count = Object.values(this.related).reduce((sum, { length }) => sum + length, 0);
  }

  /** There are so many routes that the lines of all would leave no room for names. */
  get isWeb(): boolean {
    return this.aside.size > 0 && this.answer.size > MOST_IN_PLAIN_ROUTES;
  }

  #keyOf(source: number, target: number): number {
    return source * this.#tree.size + target;
  }

  #relate(relation: Relation, nodes: Iterable<number>, lights = SUBJECT | FLAGS[relation]): void {
    this.#lights[relation] = lights;
    for (const node of nodes) {
      if (this.#flags[node] & (SUBJECT | FLAGS[relation])) continue;
      this.#flags[node] |= FLAGS[relation];
      this.related[relation].push(node);
    }
  }

  #lightCycles(groups: readonly (readonly number[])[]): void {
    this.#relate('in-cycle', groups.flat());
    for (const group of groups) for (const node of group) this.#cycles.set(node, group);
    if (this.#cycles.size <= MANY) for (const node of this.#cycles.keys()) this.answer.add(node);
  }

  #lightRoutes({ nodes, steps }: RouteSet, hasDirection: boolean): void {
    this.#relate('in-path', nodes);
    for (const { from, to, isReversed, isAgainst } of steps) {
      const states = isAgainst ? ' in-path against' : ' in-path';
      if (!isReversed || !hasDirection) this.#steps.set(this.#keyOf(from, to), states);
      if (isReversed || !hasDirection) this.#steps.set(this.#keyOf(to, from), states);
    }
  }

  /** Among several routes, the first to each subject stands out. It is the one that is put into words. */
  #rank(first: RouteSet | undefined, subjects: number[]): void {
    const leading = new Set([...subjects, ...(first?.nodes ?? this.related['in-path'])]);
    const keys = new Set(first?.steps.flatMap(({ from, to }) => [this.#keyOf(from, to), this.#keyOf(to, from)]));
    for (const node of [...leading, ...this.related['in-path']]) {
      this.answer.add(node);
      if (!leading.has(node)) this.aside.add(node);
    }
    for (const [key, states] of first ? this.#steps : [])
      if (!keys.has(key)) this.#steps.set(key, `${states} alternative`);
  }

  /** The way by which each node hangs in the picture. */
  #lightWays({ via }: RadialLayout, subjects: number[], { follow }: HighlightOptions): void {
    const way = new Set(subjects);
    for (const node of way) {
      if (via[node] < 0) continue;
      way.add(via[node]);
      if (follow !== 'in') this.#steps.set(this.#keyOf(via[node], node), ' in-path');
      if (follow !== 'out') this.#steps.set(this.#keyOf(node, via[node]), ' in-path');
    }
    this.#relate('in-path', way);
  }

  #lightNeighbors(subject: number, hasDirection: boolean): void {
    if (!hasDirection) return this.#relate('neighbor', neighborsOf(this.#tree, subject, 'both'), SUBJECT);
    this.#relate('upstream', neighborsOf(this.#tree, subject, 'in'), SUBJECT);
    this.#relate('downstream', neighborsOf(this.#tree, subject, 'out'), SUBJECT);
  }

  /** The paint of a link with the given states. What arrives is warm and what leaves is cool; among many, each is fainter. */
  paintOf({ theme, dark }: Styler, states: string): Paint {
    const has = (state: string): boolean => states.includes(state);
    const colorOf = (name: keyof typeof COLORS): string => COLORS[name][+dark];
    const weight = has('alternative') ? { strokeWidth: 1, opacity: this.isWeb ? 0.45 : 0.7 } : { strokeWidth: 2 };
    if (has('against')) return { stroke: colorOf('warm'), dash: DASH, ...weight };
    if (has('in-cycle')) return { stroke: colorOf('cycle'), strokeWidth: this.count < MANY / 3 ? 1.75 : 1.1 };
    const stroke = has('upstream') ? colorOf('warm') : has('downstream') || has('neighbor') ? theme.accent : theme.ink;
    const dash = has('upstream') && theme.forced ? DASH : undefined;
    if (has('in-path')) return { stroke, dash, ...weight };
    return this.count < MANY ? { stroke, dash, strokeWidth: 1.25 } : { stroke, dash, strokeWidth: 1, opacity: 0.55 };
  }

  /** The part states that it gives a node, each after a space. Undefined for a node that it leaves behind. */
  statesOf(node: number): string | undefined {
    const [flags, lights] = [this.#flags[node], this.#lights];
    if (!flags) return undefined;
    if (this.#cycles.has(node)) return ' in-cycle';
    const direction = (flags & FLAGS.upstream ? ' upstream' : '') + (flags & FLAGS.downstream ? ' downstream' : '');
    if (flags & lights['in-path']) return ` in-path${direction}`;
    return lights.upstream === SUBJECT || lights.neighbor ? ` neighbor${direction}` : direction;
  }

  /** The same for a link. */
  linkStatesOf(source: number, target: number): string | undefined {
    const [from, to, lights] = [this.#flags[source], this.#flags[target], this.#lights];
    if (!from || !to) return undefined;
    if (this.#cycles.size) return this.#cycles.get(source) === this.#cycles.get(target) ? ' in-cycle' : undefined;
    const path = this.#steps.get(this.#keyOf(source, target)) ?? '';
    if ((from | to) & lights.neighbor) return `${path} neighbor`;
    if (from & lights.downstream) return `${path} downstream`;
    return to & lights.upstream ? `${path} upstream` : path || undefined;
  }
}

/**
 * The routes that are lit to some nodes: all with `highlight="paths"`, and the first where the data has a direction.
 * Undefined where the way in the picture will do.
 */
export function routesTo(tree: Tree, center: number, ends: number[], options: HighlightOptions): RouteSet | undefined {
  const isAsked = options.highlight === 'paths';
  if (!tree.graph || !(isAsked || isDeclaredDirected(tree, options))) return undefined;
  return routesFrom(tree, center, options).to(ends, isAsked ? 'all' : 'first');
}
