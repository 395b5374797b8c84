// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Minimap from '../../packages/base/src/features/minimap/index.js';

register('minimap', Minimap);
