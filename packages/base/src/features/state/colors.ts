// A chart keeps its colours while its data changes, so they can differ from those of a fresh element. A state then carries them.
import { ColorMemory } from '@hierarchy-elements/core';
import { listIn, recordIn } from '@hierarchy-elements/core/data/saved-parts';
import type { Chart } from '../../index.js';

const KINDS = ['categories', 'labels', 'branches'] as const;
/** More names would make a link too long. */
const MOST_NAMES = 100;

/** By kind: how many names there were at first, and the place of each name in the palette. Then the nodes that start a colour. */
function partsOf(memory: ColorMemory): Record<string, unknown[]> {
  const slots = KINDS.map((kind) => [kind, [memory[kind].count, ...[...memory[kind].places].sort()]]);
  const starts = Array.from(memory.starts, ([id, { parent, shade }]) => [id, parent, shade]).sort();
  return Object.fromEntries([...slots, ['starts', starts]]);
}

/** Undefined if a fresh element would choose the same colours. */
export function saveColors({ model, colors, style }: Chart): Record<string, unknown[]> | undefined {
  if (colors.memory.uses < 2) return undefined;
  const fresh = new ColorMemory();
  colors.coloringFor(model.tree!, style.styler!, undefined, fresh);
  const [own, usual] = [colors.memory, fresh].map(partsOf);
  const isUsed = (name: string): boolean => usual[name].length > (name === 'starts' ? 0 : 1);
  const used = Object.keys(own).filter((name) => isUsed(name) && own[name].length <= MOST_NAMES);
  const isSame = used.every((name) => JSON.stringify(own[name]) === JSON.stringify(usual[name]));
  return isSame ? undefined : Object.fromEntries(used.map((name) => [name, own[name]]));
}

export function restoredColors(part: unknown): ColorMemory {
  const saved = recordIn(part);
  const memory = new ColorMemory();
  memory.uses = 1;
  const isPlace = (place: unknown): place is number =>
    Number.isInteger(place) && (place as number) >= 0 && (place as number) < 1e4;
  for (const kind of KINDS) {
    const [count, ...places] = listIn(saved[kind]);
    if (!isPlace(count) || !count) continue;
    memory[kind].count = count;
    for (const [name, place] of places.map(listIn)) if (isPlace(place)) memory[kind].places.set(String(name), place);
  }
  for (const [id, parent, shade] of listIn(saved.starts).map(listIn))
    if (isPlace(shade) && shade <= 4) memory.starts.set(String(id), { parent: String(parent), shade });
  return memory;
}
