// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Colors from '../../packages/base/src/features/colors/index.js';

register('colors', Colors);
