// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Filter from '../../packages/base/src/features/filter/index.js';

register('filter', Filter);
