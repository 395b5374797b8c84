// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Collapse from '../../packages/radial-graph/src/features/collapse/index.js';

register('collapse', Collapse);
