// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Keyboard from '../../packages/base/src/features/keyboard/index.js';

register('keyboard', Keyboard);
