// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Palettes from '../../packages/base/src/features/palettes/index.js';

register('palettes', Palettes);
