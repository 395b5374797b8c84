// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import LazyLoading from '../../packages/base/src/features/lazy-loading/index.js';

register('lazy-loading', LazyLoading);
