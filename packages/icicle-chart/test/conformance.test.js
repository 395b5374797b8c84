import { conformance } from '../../base/test/conformance.js';

conformance('icicle-chart');
