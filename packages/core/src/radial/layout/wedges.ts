import { TAU } from '../../geometry.js';
import type { RadialLayout, Rings, Wedges } from './layout.js';

/** Edges to a wider fan of children would run back across the centre. */
const MAX_FAN = (4 * Math.PI) / 3;

/** Nested wedges, from the angle 0. */
export function divideAngles(
  { nodes: { length }, parent, ring }: Rings,
  radii: readonly number[],
): Wedges & Pick<RadialLayout, 'weight'> {
  const angle = new Float64Array(length);
  const span = new Float64Array(length);
  const weight = new Float64Array(length);
  const below = new Float64Array(length);
  // A node needs less angle the further out it is.
  for (let slot = length - 1; slot > 0; slot--) {
    weight[slot] = Math.max(below[slot], 1 / radii[ring[slot]]);
    below[parent[slot]] += weight[slot];
  }
  span[0] = TAU;
  for (let slot = 1, edge = 0, scale = 0; slot < length; slot++) {
    const above = parent[slot];
    if (above !== parent[slot - 1]) {
      const fan = above ? Math.min(span[above], MAX_FAN) : TAU;
      edge = above ? angle[above] - fan / 2 : 0;
      scale = fan / below[above];
    }
    span[slot] = weight[slot] * scale;
    angle[slot] = edge + span[slot] / 2;
    edge += span[slot];
  }
  return { angle, span, weight };
}
