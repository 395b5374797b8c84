import type { ChartContext } from '../scene/context.js';
import type { Collapse } from './layout/search.js';

/** What the features add for a radial graph. */
export interface RadialContext extends ChartContext {
  collapse?: Collapse;
  /** Present with `highlight="cycles"`: the groups of nodes that reach each other. */
  cycles?: readonly (readonly number[])[];
}
