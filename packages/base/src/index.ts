export type { Chart } from './chart.js';
export { Edits, type Change } from './data/edits.js';
export type { Diagram, Drag } from './diagram.js';
export type * from './events.js';
export { HierarchyElement } from './hierarchy-element.js';
export type { Messages } from './messages.js';
export type { Rendered } from './options-element.js';
export type { VisibleEdge, VisibleNode } from './paint/visible.js';
