import vue from '@vitejs/plugin-vue';

const charts = ['treemap-chart', 'sunburst-chart', 'icicle-chart', 'circlepack-chart', 'radial-graph', 'space-tree'];
const isCustomElement = (tag) => charts.includes(tag);

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
