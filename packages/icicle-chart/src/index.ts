export { IcicleChart } from './icicle-chart.js';
