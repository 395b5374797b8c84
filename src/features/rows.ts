// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Rows from '../../packages/base/src/features/rows/index.js';

register('rows', Rows);
