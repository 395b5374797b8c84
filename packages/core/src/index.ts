// What base and the elements use. Each chart's layout is imported by its own path, so that an element carries no other's.
// The exports that users get are chosen in /src/core.ts.
export * from './charts/context.js';
export * from './color/coloring.js';
export * from './color/parse.js';
export * from './color/tone.js';
export * from './format.js';
export * from './geometry.js';
export * from './model/edit.js';
export * from './model/graph.js';
export * from './model/node.js';
export * from './model/order.js';
export * from './model/save.js';
export * from './model/search.js';
export * from './model/summary.js';
export * from './model/tree.js';
export * from './read/options.js';
export * from './read/problems.js';
export * from './read/read.js';
export * from './read/schema.js';
export * from './scene/draw.js';
export * from './scene/figure.js';
export * from './scene/scene.js';
export * from './scene/styler.js';
export * from './scene/surface.js';
export * from './scene/text.js';
export * from './scene/tween.js';
export * from './task.js';
