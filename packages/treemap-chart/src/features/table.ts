import { feature } from '@hierarchy-elements/base';
import { isSet } from '@hierarchy-elements/core';

/** The features that only `<treemap-chart>` has. */
export const TREEMAP_FEATURES = {
  stable: feature({
    name: 'stable',
    load: () => import('./stable/index.js'),
    isNeeded: ({ host }) => !!Reflect.get(host, 'stable') || isSet(host.periodField) || isSet(host.periodColumns),
  }),
};
