import '../../base/test/lean.js';
import { conformance } from '../../base/test/conformance.js';
import { isChromium } from '../../base/test/harness.js';

if (isChromium) describe('through the lean entry point', () => conformance('radial-graph'));
