import { Tree } from '../../model/tree.js';

/** A part that shares all with the tree but what is given. */
export const partOf = (tree: Tree, changes: Partial<Tree>): Tree => Object.assign(new Tree(tree.whole), tree, changes);
