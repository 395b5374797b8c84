import type { EditWords } from '../../index.js';

/** The strings with which users edit a tree. */
export const EDIT_WORDS: EditWords = {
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
  selectedNodes: '{count} nodes',
  removeSelected: 'Delete the {count} selected',
  notChanged: '{label} was not changed',
};
