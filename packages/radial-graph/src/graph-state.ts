import type { Chart, GraphOptions } from '@hierarchy-elements/base';

/** What the radial graph's features share with its diagram. */
export interface GraphState {
  readonly graphOptions: GraphOptions;
  /** The ids of the collapsed nodes, whether or not the data has them. */
  collapsed: readonly string[];
  hiddenKinds: readonly string[];
  /** The next layout keeps the direction of this one, and the order of neighbours. */
  keepPlaces(): void;
}

export const diagramOf = ({ diagram }: Chart): GraphState => diagram as unknown as GraphState;
