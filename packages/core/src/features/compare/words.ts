import type { ComparisonWords } from '../../model/comparison.js';

export const COMPARISON_WORDS: ComparisonWords = {
  compared: '{now} compared with {baseline}',
  comparedNow: 'Now',
  comparedBaseline: 'baseline',
  changeNew: 'new',
  addedCount: '{count} added',
  removedCount: '{count} removed',
  movedCount: '{count} moved',
};
