import {
  COLOR_WORDS,
  COMPARISON_WORDS,
  LEFT_OUT_WORDS,
  MEAN_WORDS,
  READING_WORDS,
  ROW_WORDS,
  type ColorWords,
  type ComparisonWords,
  type Problem,
  type ReadingWords,
  type RowWords,
} from '@hierarchy-elements/core';
import type { GRAPH_WORDS } from '../edges/words.js';
import type { CHOOSER_WORDS } from '../features/formats/words.js';

/** The strings that come with the code of a feature. */
type FeatureWords = typeof CHOOSER_WORDS & typeof GRAPH_WORDS;

/** Every built-in string. A word in braces is filled in. */
export interface Messages extends ReadingWords, RowWords, ColorWords, ComparisonWords, FeatureWords {
  /** The accessible name, unless the element has an `aria-label`. */
  chart: string;
  /** The name of the undrawn parent of several roots. */
  all: string;
  more: string;
  shareOf: string;
  shareBySize: string;
  shareOfAll: string;
  shareOfAllBySize: string;
  /** How many nodes lie below one. */
  below: string;
  ownPart: string;
  parents: string;
  partners: string;
  sharedChildren: string;
  links: string;
  inAndOut: string;
  /** What the links of a node carry. */
  carried: string;
  /** For a screen reader: what `highlight` brings forward, and a node that a filter has left only as a way. */
  linksFrom: string;
  linksTo: string;
  upstream: string;
  downstream: string;
  reachedThrough: string;
  onlyOnRoute: string;
  colorMean: string;
  /** `colorMean`, with the field that it is weighted by. */
  weightedMean: string;
  /** A mean in a label. */
  mean: string;
  /** Where the data has no values, and rows are counted. */
  row: string;
  rows: string;
  loading: string;
  loadingNode: string;
  loaded: string;
  empty: string;
  nothingLeft: string;
  showAll: string;
  /** Under an exported or printed picture: how much the filters have left, and which are in force. */
  filtered: string;
  filteredNodes: string;
  filteredLinks: string;
  onlyMatches: string;
  withoutCategories: string;
  fewer: string;
  retry: string;
  warning: string;
  warnings: string;
  showing: string;
  breadcrumb: string;
  hiddenLevels: string;
  legend: string;
  wheelHint: string;
  touchHint: string;
  search: string;
  matches: string;
  matchPosition: string;
  noMatches: string;
  nextMatch: string;
  previousMatch: string;
  zoomIn: string;
  zoomOut: string;
  fit: string;
  expandAll: string;
  collapseAll: string;
  exportScope: string;
  scopeView: string;
  scopeAll: string;
  edge: string;
  edgePosition: string;
  exportSvg: string;
  exportPng: string;
  unreachable: string;
  furtherOut: string;
  moved: string;
  cut: string;
  cannotMove: string;
  undone: string;
  redone: string;
  undo: string;
  redo: string;
  editNode: string;
  rename: string;
  addChild: string;
  addSibling: string;
  remove: string;
  removeBranch: string;
  removeKeepingChildren: string;
  name: string;
  newNode: string;
  nameTaken: string;
  renamed: string;
  added: string;
  removed: string;
  removedBranch: string;
  notChanged: string;
  play: string;
  pause: string;
  /** In a tooltip: a node's difference and change, its status, and what its branch has lost or holds. */
  change: string;
  statusAdded: string;
  statusRemoved: string;
  statusMoved: string;
  /** For a node that had another name or version in the baseline. */
  formerly: string;
  gone: string;
  changesBelow: string;
  /** In the key of a comparison. */
  changesInside: string;
  changeCount: string;
  nextChange: string;
  previousChange: string;
  /** The text shown for a warning or an error. Its `message` is English; translate by its `code`. */
  problem: (problem: Problem) => string;
}

const OWN_WORDS: Omit<Messages, keyof FeatureWords> = {
  chart: 'Hierarchy',
  all: 'All',
  more: '{count} more',
  shareOf: '{share} of {parent}',
  shareBySize: '{share} of {parent} by size',
  shareOfAll: '{share} of all',
  shareOfAllBySize: '{share} of all by size',
  below: '{count} below',
  parents: 'under {names}',
  partners: 'beside {names}',
  sharedChildren: 'also above {names}',
  ownPart: '{value} of its own',
  links: 'Links: {count}',
  inAndOut: '{incoming} in, {outgoing} out',
  carried: 'They carry {amounts}',
  linksFrom: 'Links from {names}',
  linksTo: 'Links to {names}',
  upstream: 'Upstream: {names}',
  downstream: 'Downstream: {names}',
  reachedThrough: 'Reached through {names}',
  onlyOnRoute: 'Filtered out, but on the way to others',
  colorMean: '{field}: {value} on average',
  weightedMean: '{mean}, weighted by {field}',
  mean: MEAN_WORDS,
  row: '1 row',
  rows: '{count} rows',
  loading: 'Loading…',
  loadingNode: 'Loading {label}…',
  loaded: 'Loaded {label}',
  empty: 'No data',
  nothingLeft: 'Nothing passes the filter',
  showAll: 'Show all',
  filtered: 'Filtered: {part} of {whole} in all',
  filteredNodes: 'Filtered: {part} of {whole} nodes',
  filteredLinks: 'Filtered: {part} of {whole} links',
  onlyMatches: 'Only matches of “{query}”',
  withoutCategories: 'Without {names}',
  fewer: 'Fewer',
  retry: 'Retry',
  warning: '1 warning',
  warnings: '{count} warnings',
  showing: 'Showing {label}',
  breadcrumb: 'Path',
  hiddenLevels: 'Up to {label}',
  legend: 'Legend',
  ...COLOR_WORDS,
  wheelHint: 'Hold {key} and scroll to zoom',
  touchHint: 'Use two fingers to move and zoom',
  search: 'Search',
  matches: '{count} found',
  matchPosition: '{position} of {count}',
  noMatches: 'No matches',
  nextMatch: 'Next match',
  previousMatch: 'Previous match',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to view',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
  exportScope: 'What to save',
  scopeView: 'View',
  scopeAll: 'All',
  edge: 'From {source} to {target}',
  edgePosition: '{edge}, link {position} of {count}',
  exportSvg: 'Save as SVG',
  exportPng: 'Save as PNG',
  ...LEFT_OUT_WORDS,
  moved: 'Moved {label} to place {position} under {parent}',
  cut: 'Cut {label}. Paste it onto its new parent.',
  cannotMove: '{label} cannot move there',
  undone: 'Undone',
  redone: 'Redone',
  undo: 'Undo',
  redo: 'Redo',
  editNode: 'Edit {label}',
  rename: 'Rename',
  addChild: 'Add a child',
  addSibling: 'Add a sibling',
  remove: 'Delete',
  removeBranch: 'Delete with its branch',
  removeKeepingChildren: 'Delete, and keep its children',
  name: 'Name',
  newNode: 'New',
  nameTaken: 'Another node has this name.',
  renamed: 'Renamed {before} to {label}',
  added: 'Added {label} under {parent}',
  removed: 'Deleted {label}',
  removedBranch: 'Deleted {label} and {count} below it',
  notChanged: '{label} was not changed',
  ...ROW_WORDS,
  play: 'Play',
  pause: 'Pause',
  ...COMPARISON_WORDS,
  change: 'Change: {change}',
  statusAdded: 'Added',
  statusRemoved: 'Removed',
  statusMoved: 'Moved from {parent}',
  formerly: 'Formerly {label}',
  gone: 'Gone: {names}',
  changesBelow: '{count} changed below',
  changesInside: 'changes inside',
  changeCount: 'Changes: {count}',
  nextChange: 'Next change',
  previousChange: 'Previous change',
  ...READING_WORDS,
  problem: (problem) => problem.message,
};

/** The default strings of all the code that is loaded. */
export const MESSAGES = OWN_WORDS as Messages;

/** Adds the default strings of code that not every page loads. */
export function addWords(words: Partial<Messages>): void {
  Object.assign(MESSAGES, words);
}
