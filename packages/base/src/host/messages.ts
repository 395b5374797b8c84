import { LEFT_OUT_WORDS, MEAN_WORDS, type Problem } from '@hierarchy-elements/core';
import type { FeatureWords } from './feature-words.js';

/** Every built-in string. A word in braces is filled in, and `{count|row|rows}` is the first word for 1 and else the second. */
export interface Messages extends FeatureWords {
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
  retry: string;
  warning: string;
  warnings: string;
  showing: string;
  breadcrumb: string;
  wheelHint: string;
  touchHint: string;
  unreachable: string;
  furtherOut: string;
  /** Under a plain export of a tree, which has no toggles to say so. */
  inClosedBranches: string;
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
  ownPart: '{value} of its own',
  mean: MEAN_WORDS,
  row: '1 row',
  rows: '{count} rows',
  loading: 'Loading…',
  loadingNode: 'Loading {label}…',
  loaded: 'Loaded {label}',
  empty: 'No data',
  nothingLeft: 'Nothing passes the filter',
  retry: 'Retry',
  warning: '1 warning',
  warnings: '{count} warnings',
  showing: 'Showing {label}',
  breadcrumb: 'Path',
  wheelHint: 'Hold {key} and scroll to zoom',
  touchHint: 'Use two fingers to move and zoom',
  ...LEFT_OUT_WORDS,
  problem: (problem) => problem.message,
};

/** The default strings of all the code that is loaded. */
export const MESSAGES = OWN_WORDS as Messages;

/** Adds the default strings of code that not every page loads. */
export function addWords(words: Partial<Messages>): void {
  Object.assign(MESSAGES, words);
}
