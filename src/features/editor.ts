// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Editor from '../../packages/space-tree/src/features/editor/index.js';

register('editor', Editor);
