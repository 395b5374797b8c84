import type { ReadContext } from '../../../data/options.js';
import { firstResult } from '../../../first-result.js';
import { isSaved } from '../shapes/saved.js';
import type { Converted, Converter } from './converter.js';
import { cytoscape } from './cytoscape.js';
import { d3Group } from './d3-group.js';
import { d3Hierarchy } from './d3-hierarchy.js';
import { echarts } from './echarts.js';
import { withoutEnvelope } from './envelope.js';
import { esbuild } from './esbuild.js';
import { googleCharts } from './google-charts.js';
import { adjacencyList, graphology, networkx } from './graphs.js';
import { keyedByName } from './keyed.js';
import { listOfLists } from './list-of-lists.js';
import { ncdu } from './ncdu.js';
import { packageList, packageLock, pipdeptree } from './packages.js';
import { pandas } from './pandas.js';
import { plotly } from './plotly.js';
import { treeJson } from './tree-json.js';

/** The first that knows the value converts it. The last three go by little more than its form. */
const CONVERTERS: Converter[] = [
  d3Hierarchy,
  d3Group,
  echarts,
  plotly,
  cytoscape,
  ncdu,
  treeJson,
  googleCharts,
  packageLock,
  packageList,
  pipdeptree,
  esbuild,
  graphology,
  networkx,
  listOfLists,
  adjacencyList,
  pandas,
  keyedByName,
];

export function convertObjects(value: unknown, options: ReadContext): Converted | undefined {
  if (typeof value !== 'object' || !value || options.single) return undefined;
  const inner = options.childrenField ? value : withoutEnvelope(value);
  const converted = isSaved(inner) ? undefined : firstResult(CONVERTERS, (convert) => convert(inner, options));
  return converted ?? (inner === value ? undefined : { value: inner });
}
