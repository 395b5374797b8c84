import type { ChangeWords } from '../../index.js';

/** The strings that describe a comparison. */
export const CHANGE_WORDS: ChangeWords = {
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
};
