// Which page of the reference lists each name, and under which heading. `pnpm generate` fails for a name that has no place here.

/** By page and heading: the names that several elements have. A slot is written `slot:name`, and a part `part:name`. */
export const SHARED = {
  data: {
    Sources: 'data src load data-load data-error slot:loading slot:empty slot:error',
    Structure: `group-by id-field parent-field path-field path-separator depth-field heading-rows children-field source-field
      target-field link-direction empty-cells`,
    'Names and values': 'label-field value-field parent-value negative-values',
    Guesses: 'without-inference without-reading with-reading reading reading-change part:reading part:chooser',
  },
  formats: { Files: 'header-row sheet encoding delimiter decimal', Limits: 'max-nodes max-bytes' },
  'lazy-loading': {
    Loading: `node-src has-children-field child-count-field request-timeout loadChildren node-request search-request
      part:busy`,
  },
  problems: { Problems: 'without-warnings problems part:message' },
  change: {
    Rows: 'where rowFilter color-aggregate',
    Periods: 'period-field period-unit period-columns period without-timeline periods period-change part:timeline',
    Comparison: 'baseline-src baseline-field baseline-period baseline changes',
  },
  navigation: {
    Navigation: 'current levels sort goTo up node-click node-contextmenu current-change',
    'The camera': 'gestures view zoomToNode zoomBy zoomToFit zoomReset view-change',
    'Search and filters': 'query query-mode query-fields hidden-categories filter matched find legend-toggle',
    'Selection and hover': 'selection selected hovered selection-change node-hover',
    Sharing: 'state sync-group state-change',
    'Nodes and marks': 'root getNode visibleNodes nodeAt visible-change',
  },
  editing: {
    Edits: 'insertNode removeNode moveNode updateNode transaction node-insert node-remove node-move node-update',
    Saving: 'exportRows toCSV exportData data-change',
  },
  styling: {
    Colour: 'color-field color-by color-type palette color-domain without-legend part:legend',
    CSS: 'class-field part:node part:label',
  },
  labels: {
    Numbers: 'value-format color-format label-detail field-labels',
    Labels: 'without-labels renderLabel slot:label slot:label:<id>',
    Tooltips: 'without-tooltip tooltip-mode renderTooltip slot:tooltip part:tooltip',
  },
  edges: {
    Edges: `edge-type edge-curvature arrows edge-class-field edge-label-field edgeStyle renderEdgeTooltip visibleEdges edgeAt
      edge-click edge-hover part:edge`,
    Nodes: 'image-field node-shape with-minimap part:minimap',
  },
  export: { Exports: 'toSVG toPNG toPages print' },
  page: {
    'The bar': 'with-controls controls without-breadcrumb messages slot:controls part:controls part:breadcrumb',
    'Drawing and focus': 'duration settled refresh focus animation-end',
  },
};

const AREAS = { 'Every chart of areas': 'navigation min-block-area max-children exclude-root label-size' };

/** By tag and heading: the names on an element's own page. */
export const OWN = {
  'treemap-chart': { Tiles: 'tile stable padding header-height area shading', ...AREAS },
  'radial-graph': {
    Layout: 'level-distance without-rings interpolation node-radius label-levels label-direction trail part:ring',
    Questions: 'follow highlight undirected edgeFilter paths cycles',
    Collapsing: 'collapsed collapse expand node-toggle',
    'Changing a graph': 'request-mode merge addEdge removeEdge',
  },
  'space-tree': {
    Layout: 'orientation two-sided sibling-gap subtree-gap level-gap child-align stack fit root-id',
    Cards: 'subtitle-field node-width node-height',
    Relations: 'assistant-field level-field cross-link-field cross-links partner-field',
    Branches: 'expand-mode expanded max-children expand collapse expandAll collapseAll node-toggle',
    'The editor': 'editable edit-actions canUndo canRedo editLabel undo redo part:card-buttons part:name-input',
  },
  'sunburst-chart': { Rings: 'inner-radius label-position', ...AREAS },
  'icicle-chart': { Bars: 'orientation level-size', ...AREAS },
  'circlepack-chart': { Circles: 'padding', ...AREAS },
};
