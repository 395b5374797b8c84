import { NO_NODE, type ChartContext } from '@hierarchy-elements/core';
import { limitChildren, maxChildrenProblem } from '@hierarchy-elements/core/features/max-children/rest-of';
import { Controller, type Chart, type Extension } from '../../index.js';

/** In a chart of areas, draws only the largest children of each node. */
export default class MaxChildren extends Controller implements Extension {
  /** The node that the camera or the keyboard went to last. */
  #uncovered = NO_NODE;

  constructor(chart: Chart) {
    super(chart);
    for (const event of [chart.navigation.afterMove, chart.model.onReplace])
      event.add(() => (this.#uncovered = NO_NODE));
  }

  uncover(node: number): void {
    this.#uncovered = node;
    this.chart.scheduler.relayout();
  }

  addToContext({ tree, current }: ChartContext): Partial<ChartContext> {
    const { host, feedback } = this.chart;
    const most = Reflect.get(host, 'maxChildren') as number | undefined;
    feedback.report('max-children', maxChildrenProblem(most));
    return { restOf: limitChildren(tree, most, [current, this.#uncovered]) };
  }
}
