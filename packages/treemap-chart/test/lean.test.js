import '../../base/test/lean.js';
import { conformance } from '../../base/test/conformance.js';

describe('through the lean entry point', () => conformance('treemap-chart'));
