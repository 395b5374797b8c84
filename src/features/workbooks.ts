// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Workbooks from '../../packages/base/src/features/workbooks/index.js';

register('workbooks', Workbooks);
