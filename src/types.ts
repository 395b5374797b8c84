export type {
  HierarchyElement, HierarchyEventMap, Messages, NodeEditDetail, NodePointerDetail, NodeRequestDetail, Rendered, VisibleEdge, VisibleNode,
} from '@hierarchy-elements/base';
export type { Datum, Field, HierarchyNode, NodeRef, Problem, SavedData, View } from '@hierarchy-elements/core';
export type { EdgeStyle, HierarchyEdge } from '@hierarchy-elements/core/charts/edges';
