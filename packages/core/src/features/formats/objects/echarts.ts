import type { Datum } from '../../../data/options.js';
import { isDatum } from '../../../data/schema.js';
import type { Converter } from './converter.js';

const TREES = ['treemap', 'sunburst', 'tree'];
const GRAPHS = ['graph', 'sankey'];

/** The series of an option. That of a timeline is its base with the first step over it. */
function seriesOf(option: Datum): Datum[] {
  const base = isDatum(option.baseOption) ? option.baseOption : option;
  const [own, step] = [base.series ?? base, option.options?.[0]?.series ?? []].map((series) => [series].flat());
  return (own.length < step.length ? step : own).map((_, index) => ({ ...own[index], ...step[index] }));
}

/** A node of a sankey is worth the larger of what flows in and what flows out. */
function withFlows(nodes: Datum[], links: Datum[]): Datum[] {
  const flows = ['source', 'target'].map((end) => {
    const sums = new Map<unknown, number>();
    for (const link of links) sums.set(link[end], (sums.get(link[end]) ?? 0) + (Number(link.value) || 0));
    return sums;
  });
  return nodes.map((node, index) => {
    const through = flows.map((sums) => (sums.get(String(node.id ?? node.name)) ?? 0) + (sums.get(index) ?? 0));
    return { ...node, value: Math.max(Number(node.value) || 0, ...through) };
  });
}

/** An ECharts option, or one of its series. */
export const echarts: Converter = (value, options) => {
  if (!isDatum(value) || (value.children && !value.series)) return undefined;
  const series = seriesOf(value).find(({ type }) => TREES.includes(type) || GRAPHS.includes(type));
  const data = series?.data ?? series?.nodes;
  if (!series || !Array.isArray(data)) return undefined;
  const { type } = series;
  if (TREES.includes(type))
    return { format: 'echarts', value: data, options: type === 'tree' ? {} : { parentValue: 'total' } };
  const links = [series.links ?? series.edges ?? []].flat();
  const hasFlows = type === 'sankey' && data.every(isDatum) && links.every(isDatum) && links.some((link) => link.value);
  return {
    format: 'echarts',
    value: { nodes: hasFlows ? withFlows(data, links) : data, links },
    numbersAreIndices: true,
    options: hasFlows && !options.graph ? { parentValue: 'total' } : {},
  };
};
