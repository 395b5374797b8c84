import type { FilterWords } from '../../index.js';

/** The strings that say what is filtered. */
export const FILTER_WORDS: FilterWords = {
  showAll: 'Show all',
  filtered: 'Filtered: {part} of {whole} in all',
  filteredNodes: 'Filtered: {part} of {whole} nodes',
  filteredLinks: 'Filtered: {part} of {whole} links',
  onlyMatches: 'Only matches of “{query}”',
  withoutCategories: 'Without {names}',
};
