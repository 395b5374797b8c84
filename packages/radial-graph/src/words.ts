import type { GraphWords } from '@hierarchy-elements/base';
import { CYCLE_WORDS } from '@hierarchy-elements/core/graph/cycle-words';

/** The strings with which the radial graph describes its nodes and answers questions. */
export const GRAPH_WORDS: GraphWords = {
  links: 'Links: {count}',
  inAndOut: '{incoming} in, {outgoing} out',
  carried: 'They carry {amounts}',
  linksFrom: 'Links from {names}',
  linksTo: 'Links to {names}',
  upstream: 'Upstream: {names}',
  downstream: 'Downstream: {names}',
  reachedThrough: 'Reached through {names}',
  onlyOnRoute: 'Filtered out, but on the way to others',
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
