import '../../../dist/index.js';
import { conformance } from '../../base/test/conformance.js';

conformance('space-tree', { expandMode: 'manual', levels: 9 });
