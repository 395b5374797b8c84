export { RadialGraph } from './radial-graph.js';
