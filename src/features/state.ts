// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import State from '../../packages/base/src/features/state/index.js';

register('state', State);
