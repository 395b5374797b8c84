// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import HtmlLabels from '../../packages/base/src/features/html-labels/index.js';

register('html-labels', HtmlLabels);
