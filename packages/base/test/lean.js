// The lean tags, with the two features whose methods the suite calls. Every other feature is fetched by the first test that needs it.
import '../../../dist/lean/circlepack-chart.js';
import '../../../dist/lean/icicle-chart.js';
import '../../../dist/lean/radial-graph.js';
import '../../../dist/lean/space-tree.js';
import '../../../dist/lean/sunburst-chart.js';
import '../../../dist/lean/treemap-chart.js';
import '../../../dist/features/edits.js';
import '../../../dist/features/export.js';
