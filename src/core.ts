export type { Datum, Field, HierarchyNode, NodeRef, Problem, ReadOptions, SavedData } from '@hierarchy-elements/core';
export { exportData, find, getNode, prune, readData, type ReadResult } from '@hierarchy-elements/core/api/data';
export { layoutRadial, layoutTree, layoutTreemap, type PlacedNode, type RingNode } from '@hierarchy-elements/core/api/layouts';
export { radialGraphToSVG, spaceTreeToSVG, treemapToSVG, type SvgOptions } from '@hierarchy-elements/core/api/svg';
