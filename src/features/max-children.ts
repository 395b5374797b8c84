// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import MaxChildren from '../../packages/base/src/features/max-children/index.js';

register('max-children', MaxChildren);
