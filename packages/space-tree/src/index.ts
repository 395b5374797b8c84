export { SpaceTree } from './space-tree.js';
