import type { Tree } from '../../model/tree.js';
import type { Coloring } from '../../color/coloring.js';
import type { Palette } from '../../color/palette.js';
import type { Slots } from '../../color/memory.js';

/** One colour for each name. Names that come up most get the colours that are furthest apart. */
export function byLabel(tree: Tree, palette: Palette, slots: Slots): Coloring {
  const hasColor = (node: number): boolean => node > 0 && (node !== tree.root || !!tree.graph || tree.count === 1);
  const counts = new Map<string, number>();
  for (const node of tree.order) {
    const label = hasColor(node) && tree.label(node);
    if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const names = [...counts.keys()].filter((name) => !palette.named?.has(name));
  names.sort((a, b) => counts.get(b)! - counts.get(a)!);
  slots.forgetUnlessAbout(names);
  slots.assign(names, palette.length);
  return {
    of(node) {
      const label = hasColor(node) ? tree.label(node) : '';
      return (
        palette.named?.get(label) ??
        (slots.has(label) ? palette.category(slots.placeOf(label), slots.count) : undefined)
      );
    },
  };
}
