// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Formats from '../../packages/base/src/features/formats/index.js';

register('formats', Formats);
