// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import NumberFormats from '../../packages/base/src/features/number-formats/index.js';

register('number-formats', NumberFormats);
