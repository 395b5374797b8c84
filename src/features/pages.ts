// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Pages from '../../packages/base/src/features/pages/index.js';

register('pages', Pages);
