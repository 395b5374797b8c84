export { SunburstChart } from './sunburst-chart.js';
