import { Controller, type Chart, type Trail } from '@hierarchy-elements/base';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import { NO_NODE, type Tree } from '@hierarchy-elements/core';

/** A node that has been the centre, and the last graph that had it there. */
interface Visit {
  id: string;
  tree: Tree;
}

const isIn = (tree: Tree, { id }: Visit): boolean => tree.ids.find(id) !== NO_NODE;

/** The centres that led to the present one. They go by id, since each step may bring another graph. */
export class CenterTrail extends Controller implements Trail {
  readonly #host: { requestMode: string };
  #visits: Visit[] = [];
  #here?: Visit & { version: number };

  constructor(host: { requestMode: string }, chart: Chart) {
    super(chart);
    this.#host = host;
    chart.navigation.afterMove.add(() => this.#update());
    chart.model.onSync.add(() => this.#update());
  }

  get ids(): string[] {
    this.chart.model.sync();
    return this.#visits.map(({ id }) => id);
  }

  steps(): ReturnType<Trail['steps']> {
    const { model, feedback } = this.chart;
    const { tree } = model;
    if (!tree || !(tree.graph || this.#host.requestMode === 'replace')) return undefined;
    return this.#visits.map((visit) => {
      const home = isIn(tree, visit) ? tree : visit.tree;
      return { id: visit.id, name: feedback.nameOf(home, home.ids.find(visit.id)) };
    });
  }

  /** Its former graph shows until the new answer comes. */
  recall(id: string): void {
    const {
      model: { tree },
      features,
    } = this.chart;
    const visit = this.#visits.find((each) => each.id === id);
    if (tree && visit && !isIn(tree, visit)) features.get(FEATURES.lazyLoading)?.restore(visit.tree);
  }

  #update(): void {
    const { model, navigation } = this.chart;
    const { tree } = model;
    const last = this.#here;
    // While data is on its way, so is the centre that the page may have requested.
    if (tree && this.chart.source.isLoading && tree !== last?.tree) return;
    this.#here = tree ? { id: tree.ids.of(navigation.chosen), tree, version: tree.version } : undefined;
    const here = this.#here;
    if (!here || !last) this.#visits = [];
    else if (here.id !== last.id || here.tree !== last.tree || here.version !== last.version) {
      const visits = [...this.#visits, last];
      const again = visits.findIndex(({ id }) => id === here.id);
      // A graph that replaces another round the same centre is the next step. Any other has left behind what it lacks.
      const isNextStep = this.#host.requestMode === 'replace' && isIn(here.tree, last);
      const stays = (visit: Visit): boolean => isIn(here.tree, visit) || (isNextStep && isIn(visit.tree, visit));
      this.#visits = visits.slice(0, again < 0 ? undefined : again).filter(stays);
    }
  }
}
