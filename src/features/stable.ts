// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Stable from '../../packages/treemap-chart/src/features/stable/index.js';

register('stable', Stable);
