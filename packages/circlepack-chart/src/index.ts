export { CirclepackChart } from './circlepack-chart.js';
