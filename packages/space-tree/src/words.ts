import type { TreeWords } from '@hierarchy-elements/base';

/** The strings that only the tree uses. */
export const TREE_WORDS: TreeWords = {
  parents: 'under {names}',
  partners: 'beside {names}',
  sharedChildren: 'also above {names}',
  hiddenLevels: 'Up to {label}',
};
