import { PartitionPlan, type PartitionOptions } from '@hierarchy-elements/core/partition/plan';
import type { PartitionShape } from '@hierarchy-elements/core/partition/scene';
import type { AreaChart } from './drilling-diagram.js';
import type { Choices } from './host/choices.js';
import { optionsOf } from './host/host.js';

/** A sunburst or an icicle, as its shape has it. */
export const partitionChart = (host: PartitionOptions, shape: () => PartitionShape, choices: Choices): AreaChart => ({
  choices,
  roomToLoad: 16,
  leastShare: () => 0.004,
  plan: (context, drill) =>
    new PartitionPlan(context, optionsOf(host, ['minBlockArea', 'excludeRoot', 'labelSize']), shape(), drill),
});
