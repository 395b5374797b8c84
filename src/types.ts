export type { HierarchyElement } from '../packages/base/src/hierarchy-element.js';
export type {
  HierarchyEventMap,
  Messages,
  NodeEditDetail,
  NodePointerDetail,
  NodeRequestDetail,
  RemoteMatch,
  SearchRequestDetail,
  Rendered,
  ViewState,
  VisibleEdge,
  VisibleNode,
} from '../packages/base/src/index.js';
export type {
  Datum,
  Field,
  HierarchyEdge,
  HierarchyNode,
  Hint,
  Matched,
  NodeRef,
  Problem,
  Reading,
  SavedData,
  Shown,
  View,
} from '../packages/core/src/index.js';
export type { EdgeStyle } from '../packages/core/src/edges/edge-style.js';
export type { ExportOptions, PageOptions } from '../packages/base/src/features/export/options.js';
