// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Edits from '../../packages/base/src/features/edits/index.js';

register('edits', Edits);
