import '../../../dist/index.js';
import { conformance } from '../../base/test/conformance.js';

conformance('sunburst-chart');
