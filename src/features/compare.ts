// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Compare from '../../packages/base/src/features/compare/index.js';

register('compare', Compare);
