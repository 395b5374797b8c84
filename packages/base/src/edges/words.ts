import type { EdgeWords } from '../host/feature-words.js';

/** The strings that describe an edge. */
export const EDGE_WORDS: EdgeWords = {
  edge: 'From {source} to {target}',
  edgePosition: '{edge}, link {position} of {count}',
};
