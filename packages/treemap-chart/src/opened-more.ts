import type { Chart, Detour } from '@hierarchy-elements/base';

type Dependencies = Pick<Chart, 'filter' | 'navigation' | 'camera' | 'scheduler' | 'describer'>;

/** The "N more" tiles of the current node that have been opened, one inside the other. */
export class OpenedMore implements Detour {
  /** For each, the worth of its largest member. */
  ceilings: number[] = [];
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  /** No child that is worth more than this is shown. */
  get ceiling(): number {
    return this.ceilings.at(-1) ?? Infinity;
  }

  get isOpen(): boolean {
    return this.ceilings.length > 0;
  }

  /** The children of the current node that are shown. */
  get members(): number[] {
    const { filter, navigation } = this.#deps;
    const tree = filter.tree!;
    return tree.children(navigation.node).filter((node) => tree.value[node] <= this.ceiling);
  }

  /** New values may leave one with nothing in it. */
  closeEmpty(): void {
    const { value } = this.#deps.filter.tree!;
    while (this.isOpen && !this.members.some((node) => value[node] > 0)) this.ceilings.pop();
  }

  back(): boolean {
    if (!this.ceilings.pop()) return false;
    this.#deps.camera.reset();
    this.#deps.scheduler.relayout();
    return true;
  }

  steps(): string[] {
    const count = this.isOpen ? this.members.length : 0;
    return count ? [this.#deps.describer.more(count)] : [];
  }
}
