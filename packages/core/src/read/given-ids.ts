import type { Getter } from '../data/options.js';
import { toKey, type Key } from '../model/key-index.js';
import { inChunks, type Task } from '../task.js';
import { REPEATED_ID } from './faults.js';
import type { TreeBuilder } from './tree-builder.js';

/** Indexes the ids that the data gives. Returns the nodes that repeat an earlier id, each with that id. */
export function* readIds(builder: TreeBuilder, getId: Getter): Task<[node: number, key: Key][]> {
  const { data, size, ids } = builder.tree;
  const repeats: [number, Key][] = [];
  yield* inChunks(1, size, (from, to) => {
    for (let node = from; node < to; node++) {
      const id = getId(data[node]);
      const key = id === undefined ? id : toKey(id);
      if (key === undefined) continue;
      if (!ids.given.count) ids.given.reserve(size);
      if (ids.given.add(key, node) !== node) repeats.push([node, key]);
    }
  });
  return repeats;
}

/** Keeps both nodes of each repeated id, the later under a new one. */
export function* renameRepeats(builder: TreeBuilder, repeats: [node: number, key: Key][]): Task {
  yield* inChunks(0, repeats.length, (from, to) => {
    for (const [node, key] of repeats.slice(from, to)) {
      builder.tree.setLabel(node, builder.tree.label(node) || String(key));
      builder.tree.ids.addRepeat(key, node);
      builder.log.fault(REPEATED_ID, () => ({ row: builder.rowAt(builder.rowIndexOf(node)), id: String(key) }));
    }
  });
}
