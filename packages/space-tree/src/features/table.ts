import { feature } from '@hierarchy-elements/base';

/** The one feature that only `<space-tree>` has. */
export const EDITOR = feature({
  name: 'editor',
  load: () => import('./editor/index.js'),
  isUsed: ({ host }) => 'editable' in host && !!host.editable,
  takesInput: true,
});
