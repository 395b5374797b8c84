// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Gestures from '../../packages/base/src/features/gestures/index.js';

register('gestures', Gestures);
