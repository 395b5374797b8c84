// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Questions from '../../packages/radial-graph/src/features/questions/index.js';

register('questions', Questions);
