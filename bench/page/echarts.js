import * as echarts from 'echarts';
import { SERIES } from './echarts-series.js';
import { frame, sleep } from './timing.js';

export async function draw(box, kind, data) {
  const chart = echarts.init(box);
  chart.setOption({ animation: false, series: [{ ...SERIES[kind], data: [data] }] });
  await frame();
  const animated = (act) => () => {
    // Through the model, since setting the option again would read all the data again.
    for (const model of [chart.getModel(), chart.getModel().getSeriesByIndex(0)])
      Object.assign(model.option, { animation: true, animationDurationUpdate: 500 });
    act(chart.getModel().getSeriesByIndex(0).getData().tree.root.children[0].children);
    return sleep(500);
  };
  return {
    drill: animated(([node]) => chart.dispatchAction({ type: 'treemapRootToNode', targetNode: node })),
  };
}
