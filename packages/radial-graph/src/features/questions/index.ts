import { Controller, type Chart, type Extension, type GraphOptions } from '@hierarchy-elements/base';
import { withLinksThatPass } from '@hierarchy-elements/base/features/filter/graph';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import {
  idOfRef,
  NO_NODE,
  resolveRef,
  unknownId,
  type HierarchyNode,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import { cyclesIn } from '@hierarchy-elements/core/features/questions/cycles';
import { pathsBetween } from '@hierarchy-elements/core/features/questions/paths';
import type { RadialContext } from '@hierarchy-elements/core/radial/context';
import { css, html, type TemplateResult } from 'lit';
import { diagramOf } from '../../graph-state.js';
import { listNames } from '../../relations.js';
import { countCycles, renderCycles } from './cycles-note.js';
import { describeRoute } from './route-words.js';

/** Answers `paths()` and `cycles()`, and puts what `highlight` shows of those into words. */
export default class Questions extends Controller implements Extension {
  static styles = css`
    .note li button {
      text-align: start;
    }
    .route {
      padding: 4px 4px 0;
    }
  `;

  constructor(chart: Chart) {
    super(chart);
    const announceCycles = (): void => {
      if (this.#lit) chart.feedback.say(countCycles(chart, this.#lit));
    };
    chart.host.onOptionChange.add((name) => name === 'highlight' && announceCycles());
    announceCycles();
  }

  get #options(): GraphOptions {
    return diagramOf(this.chart).graphOptions;
  }

  /** The whole model, with the links that pass. */
  get #asked(): Tree | undefined {
    const tree = this.chart.model.sync();
    this.chart.features.assertComplete('A question');
    return tree ? (withLinksThatPass(tree, this.#options) ?? tree) : undefined;
  }

  #nodesOf(lists: number[][]): HierarchyNode[][] {
    return lists.map((list) => list.map((node) => this.chart.model.node(node)));
  }

  paths(from: NodeRef, to: NodeRef): HierarchyNode[][] {
    const tree = this.#asked;
    const [start, end] = [from, to].map((ref) => (tree ? resolveRef(tree.whole, ref) : NO_NODE));
    const unknown = start === NO_NODE ? from : to;
    const isKnown = !tree || (start !== NO_NODE && end !== NO_NODE);
    this.chart.feedback.report('paths', isKnown ? undefined : unknownId(idOfRef(unknown), ' to find paths for'));
    return start > 0 && end > 0 ? this.#nodesOf(pathsBetween(tree!, start, end, this.#options)) : [];
  }

  cycles(): HierarchyNode[][] {
    const tree = this.#asked;
    return tree ? this.#nodesOf(cyclesIn(tree, this.#options)) : [];
  }

  /** The cycles among what is shown. Undefined unless `highlight` is for those. */
  get #lit(): number[][] | undefined {
    const { tree } = this.chart.filtered;
    // Links to what has been removed since a baseline close no cycle.
    const present = (tree?.comparison?.withoutGhosts as Tree | undefined) ?? tree;
    return present && this.#options.highlight === 'cycles' ? cyclesIn(present, this.#options) : undefined;
  }

  addToContext(): Partial<RadialContext> {
    return { cycles: this.#lit };
  }

  renderNote(): TemplateResult | undefined {
    return this.#lit && renderCycles(this.chart, this.#lit);
  }

  get footnotes(): string[] {
    return this.#lit ? [countCycles(this.chart, this.#lit)] : this.#routeToMatch;
  }

  /** In words, if a search is after one node. Nothing points at that, so it has no tooltip. */
  get #routeToMatch(): string[] {
    const { features, filtered } = this.chart;
    const search = filtered.tree && this.#options.highlight === 'paths' ? features.get(FEATURES.search) : undefined;
    const sought = search?.matches?.sought(search.position) ?? [];
    const route = sought.length === 1 && describeRoute(this.chart, sought[0]);
    return route ? [route] : [];
  }

  renderBelow(): TemplateResult | undefined {
    const [route] = this.#routeToMatch;
    return route ? html`<div class="route" part="message">${route}</div>` : undefined;
  }

  notesOn(node: number): string[] {
    const { feedback } = this.chart;
    const route = this.#options.highlight === 'paths' && describeRoute(this.chart, node);
    const others = this.#lit?.find((group) => group.includes(node))?.filter((other) => other !== node);
    if (!others) return route ? [route] : [];
    return [
      others.length
        ? feedback.text('inCycle', { names: listNames(this.chart, others) })
        : feedback.text('linksToItself'),
    ];
  }

  /** Lights the route to a match. Returns false if that is not the question, or there is no route. */
  showRouteTo(node: number): boolean {
    const { filtered, planner, scheduler, camera, feedback, model } = this.chart;
    if (this.#options.highlight !== 'paths' || !filtered.tree?.graph) return false;
    scheduler.relayout();
    if (!planner.plan?.viewOf(node)) return false;
    camera.move((plan, view) => plan.show(node, view));
    feedback.say(describeRoute(this.chart, node) ?? model.nameOf(node));
    return true;
  }
}
