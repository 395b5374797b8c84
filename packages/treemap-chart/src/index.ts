export { TreemapChart } from './treemap-chart.js';
