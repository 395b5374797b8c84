// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import LinkKinds from '../../packages/radial-graph/src/features/link-kinds/index.js';

register('link-kinds', LinkKinds);
