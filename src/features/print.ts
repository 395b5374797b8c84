// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Print from '../../packages/base/src/features/print/index.js';

register('print', Print);
