// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Search from '../../packages/base/src/features/search/index.js';

register('search', Search);
