import * as echarts from 'echarts';
import { frame, sleep } from './timing.js';

const SERIES = {
  treemap: {
    type: 'treemap',
    visibleMin: 100,
    left: 0,
    top: 0,
    right: 0,
    bottom: 0,
    breadcrumb: { show: false },
    upperLabel: { show: true, height: 20 },
    itemStyle: { gapWidth: 2 },
  },
  sunburst: { type: 'sunburst', radius: [0, '100%'], label: { minAngle: 4 } },
  tree: { type: 'tree', initialTreeDepth: 2, roam: true },
  radial: {
    type: 'tree',
    layout: 'radial',
    initialTreeDepth: -1,
    roam: true,
    symbolSize: 4,
    edgeShape: 'curve',
    label: { show: false },
  },
};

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
    expand: animated((nodes) =>
      chart.dispatchAction({ type: 'treeExpandAndCollapse', dataIndex: nodes[2].children[0].dataIndex }),
    ),
  };
}
