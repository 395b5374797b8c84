import type { RowWords } from '../../data/reading.js';

export const ROW_WORDS: RowWords = {
  colorValue: '{field}: {value}',
  period: 'Period',
  onlyRows: 'Only {conditions}',
  someRows: 'Only some of the rows',
};
