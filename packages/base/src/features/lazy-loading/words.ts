import type { LoadingWords } from '../../index.js';

/** The strings about children that are not loaded. */
export const LOADING_WORDS: LoadingWords = {
  notLoaded: '{count} not loaded',
  someNotLoaded: 'Not all are loaded',
  moreToLoad: 'More…',
  loadMore: 'Load more',
  partlyLoaded: 'Only partly loaded: {names}',
};
