import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => ['treemap-chart', 'radial-graph', 'space-tree'].includes(tag);

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
