// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Images from '../../packages/base/src/features/images/index.js';

register('images', Images);
