import { isDatum } from '../../data/schema.js';
import type { Converter } from './converter.js';

const TREES = ['treemap', 'sunburst', 'tree'];
const GRAPHS = ['graph', 'sankey'];

/** An ECharts option, or one of its series. */
export const echarts: Converter = (value) => {
  if (!isDatum(value) || (value.children && !value.series)) return undefined;
  const all: unknown[] = [value.series ?? value].flat();
  const series = all.filter(isDatum).find(({ type }) => TREES.includes(type) || GRAPHS.includes(type));
  const data = series?.data ?? series?.nodes;
  if (!series || !Array.isArray(data)) return undefined;
  if (TREES.includes(series.type)) return { name: 'echarts', value: data };
  return { name: 'echarts', value: { nodes: data, links: series.links ?? series.edges ?? [] } };
};
