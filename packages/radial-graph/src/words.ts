import type { GraphWords } from '@hierarchy-elements/base';
import { CYCLE_WORDS } from '@hierarchy-elements/core/graph/cycle-words';

/** The strings with which the radial graph answers questions. */
export const GRAPH_WORDS: GraphWords = {
  linkedWith: 'Linked with {names}',
  routes: '{route} (1 of {count} routes)',
  noChain: 'No chain of links leads here. The nearest way: {route}',
  noRoute: 'Not linked with {label}',
  inCycle: 'In a cycle with {names}',
  linksToItself: 'Links to itself',
  ...CYCLE_WORDS,
  collapsed: 'Collapsed, with {count} hidden',
  expanded: 'Expanded {label}',
  linkKinds: 'Kinds of link',
  withoutKinds: 'Without {names} links',
};
