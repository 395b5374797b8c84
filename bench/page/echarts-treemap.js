// ECharts as a page that wants only a treemap with a tooltip would import it.
import { TreemapChart } from 'echarts/charts';
import { TooltipComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { SERIES } from './echarts-series.js';
import { frame } from './timing.js';

use([TreemapChart, TooltipComponent, CanvasRenderer]);

export async function draw(box, kind, input) {
  const data = typeof input === 'string' ? await (await fetch(input)).json() : input;
  const chart = init(box);
  chart.setOption({ animation: false, tooltip: {}, series: [{ ...SERIES[kind], data: [data] }] });
  await frame();
  return {
    async show(next) {
      chart.setOption({ series: [{ data: [next] }] });
      await frame();
    },
  };
}
