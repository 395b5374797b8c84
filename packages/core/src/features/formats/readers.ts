import { inferChildren } from './infer/children.js';
import { inferCodes } from './infer/codes.js';
import {
  flatList,
  listedNeighbours,
  namedChildren,
  namedEnds,
  namedParents,
  namedPath,
  setShape,
} from './infer/declared.js';
import { inferDepths } from './infer/depths.js';
import { inferGroups } from './infer/groups.js';
import { inferHeadings } from './infer/headings.js';
import { inferLinks, inferListedIds } from './infer/links.js';
import { inferParents } from './infer/parents.js';
import { inferPaths } from './infer/paths.js';
import { ofForm, ofTool } from './objects/converter.js';
import { cpuProfile } from './objects/cpu-profile.js';
import { cytoscape } from './objects/cytoscape.js';
import { d3Group } from './objects/d3-group.js';
import { d3Hierarchy } from './objects/d3-hierarchy.js';
import { echarts } from './objects/echarts.js';
import { envelope, wrapper } from './objects/envelope.js';
import { esbuild } from './objects/esbuild.js';
import { googleCharts } from './objects/google-charts.js';
import { adjacencyList, graphology, networkx, nodesAndLinks } from './objects/graphs.js';
import { keyedByName } from './objects/keyed.js';
import { iterable, listOfLists, listOfPaths } from './objects/lists.js';
import { loneObject } from './objects/lone-object.js';
import { ncdu } from './objects/ncdu.js';
import { packageList, packageLock, pipdeptree } from './objects/packages.js';
import { pandas } from './objects/pandas.js';
import { plotly } from './objects/plotly.js';
import { treeJson } from './objects/tree-json.js';
import type { Reader } from './reader.js';
import { ofGuess, ofRows } from './rows.js';
import { savedData } from './shapes/saved.js';
import { delimited } from './text/delimited.js';
import { dot } from './text/dot.js';
import { foldedStacks } from './text/folded-stacks.js';
import { json } from './text/json.js';
import { markdownTable } from './text/markdown-table.js';
import { outline } from './text/outline.js';
import { pairs } from './text/pairs.js';
import { pathList } from './text/path-list.js';
import { ofText } from './text/reader.js';
import { sizes } from './text/sizes.js';
import { treeListing } from './text/tree-listing.js';
import { workbook } from './workbook/workbook.js';

/**
 * Every way to read data. Their offers are weighed together, and the search ends at one that is certain.
 * What a reader makes of the data goes on to those after it: text becomes objects, objects rows, and rows a tree.
 */
export const READERS: Reader[] = [
  ...[dot, treeListing, json, markdownTable, foldedStacks, pairs, sizes, outline, pathList, delimited].map(ofText),
  workbook,
  wrapper,
  savedData,
  // The objects of other tools, which have marks of their own.
  ...[d3Hierarchy, d3Group, iterable, echarts, plotly, cytoscape, ncdu, treeJson, googleCharts].map(ofTool),
  ...[packageLock, packageList, pipdeptree, esbuild, cpuProfile, graphology, networkx].map(ofTool),
  // Objects that only their form tells apart.
  envelope,
  ...[listOfLists, listOfPaths, adjacencyList, pandas].map(ofForm),
  keyedByName,
  nodesAndLinks,
  loneObject,
  // Rows, by the options and the default names, and then by their cells.
  ...[setShape, namedChildren, listedNeighbours, namedParents, namedEnds, namedPath, flatList].map(ofRows),
  ...[inferChildren, inferCodes, inferParents, inferDepths, inferHeadings].map(ofGuess),
  ...[inferListedIds, inferLinks, inferPaths, inferGroups].map(ofGuess),
];
