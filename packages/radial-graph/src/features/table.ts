import { feature } from '@hierarchy-elements/base';
import { NO_NODE } from '@hierarchy-elements/core';
import { diagramOf } from '../graph-state.js';

/** The features that only `<radial-graph>` has. */
export const RADIAL_FEATURES = {
  questions: feature({
    name: 'questions',
    load: () => import('./questions/index.js'),
    isNeeded: (chart) => ['paths', 'cycles'].includes(diagramOf(chart).graphOptions.highlight),
  }),
  collapse: feature({
    name: 'collapse',
    load: () => import('./collapse/index.js'),
    isNeeded: (chart) => diagramOf(chart).collapsed.length > 0,
    isUsed: ({ hover, keys }) => hover.node !== NO_NODE || keys.wereUsed,
    isLikely: ({ animator, platform }) => !!animator.target && platform.isLive,
  }),
  linkKinds: feature({
    name: 'link-kinds',
    load: () => import('./link-kinds/index.js'),
    isNeeded: ({ model: { tree } }) => !!tree?.origin.isDirected && !!tree.graph?.links[0]?.datum.kind,
  }),
};
