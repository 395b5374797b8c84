import { choosesRows, hasOwnColors, isSet, namesStructure } from '@hierarchy-elements/core';
import { feature, hiddenCategoriesOf, queryOf, registeredNames, type Chart } from '../index.js';

// A row says what calls for a feature, and holds its import(). Where several features add to the same list, they do so in the order of the rows.

/** Once there is a picture, the user may point at it, zoom it or print it. */
const hasPicture = ({ platform, animator }: Chart): boolean => !!animator.target && platform.isLive;

const srcEndsIn = ({ source }: Chart, ending: RegExp): boolean =>
  ending.test(String(source.get('src') ?? '').replace(/[?#].*/, ''));

const WORKBOOK = /\.xls[xm]$/i;
const TEXT_FILE = /\.(?:[ct]sv|tab|txt|md|jsonl|ndjson|folded|cpuprofile|dot|gv)$/i;

export const FEATURES = {
  colors: feature({
    name: 'colors',
    load: () => import('./colors/index.js'),
    isNeeded: ({ host: { colorField, palette, colorDomain }, colors, model: { tree } }) =>
      !!(colorField || palette || colorDomain) ||
      (colors.by ?? 'branch') !== 'branch' ||
      (!!tree && hasOwnColors(tree)),
  }),
  palettes: feature({
    name: 'palettes',
    load: () => import('./palettes/index.js'),
    isNeeded: ({ host: { palette } }) => typeof palette === 'string' && /^\s*\w+\s*$/.test(palette),
  }),
  numberFormats: feature({
    name: 'number-formats',
    load: () => import('./number-formats/index.js'),
    isNeeded: ({ host, model }) => !!(host.valueFormat || host.colorFormat || model.tree?.fields.unit),
  }),
  formats: feature({
    name: 'formats',
    load: () => import('./formats/index.js'),
    isNeeded: ({ host, source }) =>
      source.needs.has('readers') ||
      host.withReading ||
      (!!source.notes && (source.notes.isGuessed || !source.notes.reading.shape)),
    isLikely: (chart) =>
      srcEndsIn(chart, TEXT_FILE) ||
      srcEndsIn(chart, WORKBOOK) ||
      namesStructure({ ...chart.source.readOptions(), parentField: undefined }),
  }),
  workbooks: feature({
    name: 'workbooks',
    load: () => import('./workbooks/index.js'),
    isNeeded: ({ source }) => source.needs.has('openWorkbook'),
    isLikely: (chart) => srcEndsIn(chart, WORKBOOK),
  }),
  chooser: feature({ name: 'chooser', load: () => import('./chooser/index.js') }),
  filter: feature({
    name: 'filter',
    load: () => import('./filter/index.js'),
    isNeeded: ({ host, diagram }) =>
      !!(host.filter || diagram.graphOptions?.edgeFilter || (host.queryMode === 'filter' && queryOf(host))) ||
      hiddenCategoriesOf(host).length > 0,
    isLikely: (chart) =>
      hasPicture(chart) && (chart.host.queryMode === 'filter' || chart.colors.coloring?.legend?.kind === 'categories'),
  }),
  compare: feature({
    name: 'compare',
    load: () => import('./compare/index.js'),
    isNeeded: ({ host, model }) =>
      [host.baselineSrc, host.baselineField, host.baselinePeriod, model.tree?.fields.options.baselineField].some(
        isSet,
      ) || host.baseline != null,
  }),
  rows: feature({
    name: 'rows',
    load: () => import('./rows/index.js'),
    isNeeded: ({ host: { where, rowFilter, periodField, periodUnit, periodColumns }, source: { period } }) =>
      choosesRows({ where, rowFilter, periodField, periodUnit, periodColumns, period }),
  }),
  periods: feature({
    name: 'periods',
    load: () => import('./periods/index.js'),
    isNeeded: ({ host }) => isSet(host.periodField) || isSet(host.periodColumns),
  }),
  maxChildren: feature({
    name: 'max-children',
    load: () => import('./max-children/index.js'),
    isNeeded: ({ host, diagram }) => !diagram.hasEdges && Reflect.get(host, 'maxChildren') != null,
  }),
  search: feature({ name: 'search', load: () => import('./search/index.js'), isNeeded: ({ host }) => !!queryOf(host) }),
  selection: feature({
    name: 'selection',
    load: () => import('./selection/index.js'),
    isNeeded: ({ selected }) => selected.mayChange || selected.wanted.length > 0,
  }),
  controls: feature({
    name: 'controls',
    load: () => import('./controls/index.js'),
    isNeeded: ({ host }) => host.withControls,
  }),
  syncGroup: feature({
    name: 'sync-group',
    load: () => import('./sync-group/index.js'),
    isNeeded: ({ host }) => !!host.syncGroup,
  }),
  htmlLabels: feature({
    name: 'html-labels',
    load: () => import('./html-labels/index.js'),
    isNeeded: ({ host, slots }) => !!host.renderLabel || slots.hasLabels,
  }),
  images: feature({
    name: 'images',
    load: () => import('./images/index.js'),
    isNeeded: ({ host }) => 'imageField' in host && !!host.imageField,
  }),
  minimap: feature({
    name: 'minimap',
    load: () => import('./minimap/index.js'),
    isUsed: ({ host }) => 'withMinimap' in host && !!host.withMinimap,
  }),
  lazyLoading: feature({
    name: 'lazy-loading',
    load: () => import('./lazy-loading/index.js'),
    isNeeded: ({ host, diagram }) => !!host.childCountField || diagram.graphOptions?.requestMode === 'replace',
    isUsed: ({ lazy }) => lazy.pending.size > 0,
    isLikely: (chart) => !!chart.host.nodeSrc && hasPicture(chart),
  }),
  edits: feature({ name: 'edits', load: () => import('./edits/index.js') }),
  export: feature({ name: 'export', load: () => import('./export/index.js') }),
  state: feature({
    name: 'state',
    load: () => import('./state/index.js'),
    isNeeded: ({ givenStates }) => givenStates.length > 0,
    // Nothing waits for its code, but from when that is there it watches for `state-change`.
    isUsed: (chart) => !!chart.animator.target && registeredNames().includes('state'),
    isLikely: hasPicture,
  }),
  pages: feature({ name: 'pages', load: () => import('./pages/index.js') }),
  print: feature({
    name: 'print',
    load: () => import('./print/index.js'),
    isUsed: ({ printing }) => printing.isActive,
    isLikely: hasPicture,
  }),
  tooltip: feature({
    name: 'tooltip',
    load: () => import('./tooltip/index.js'),
    isUsed: ({ host, highlights, features }) =>
      !host.withoutTooltip && (!!highlights.subject || features.all.some((each) => each.tooltipSubject?.())),
    isLikely: (chart) => !chart.host.withoutTooltip && hasPicture(chart),
  }),
  keyboard: feature({
    name: 'keyboard',
    load: () => import('./keyboard/index.js'),
    isUsed: ({ keys }) => keys.wereUsed,
    isLikely: hasPicture,
    takesInput: true,
  }),
  gestures: feature({
    name: 'gestures',
    load: () => import('./gestures/index.js'),
    isUsed: ({ gestures }) => gestures.wereUsed,
    isLikely: (chart) => chart.host.gestures !== 'none' && hasPicture(chart),
    takesInput: true,
  }),
};
