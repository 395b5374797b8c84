import { adjacency, type Ends } from './adjacency.js';

/** Gives each node a number that it shares with just those on a cycle with it: Kosaraju's strongly connected components. */
export function cycleGroups(size: number, links: readonly Ends[]): Int32Array {
  const [out, back] = [adjacency(size, links, 'out'), adjacency(size, links, 'in')];
  const finished: number[] = [];
  const next = out.start.slice();
  const isSeen = new Uint8Array(size);
  for (let start = 0; start < size; start++) {
    const stack = isSeen[start] ? [] : [start];
    while (stack.length) {
      const node = stack.at(-1)!;
      isSeen[node] = 1;
      if (next[node] === out.start[node + 1]) finished.push(stack.pop()!);
      else if (!isSeen[out.nodes[next[node]++]]) stack.push(out.nodes[next[node] - 1]);
    }
  }
  const groups = new Int32Array(size).fill(-1);
  for (const start of finished.reverse()) {
    const members = groups[start] < 0 ? [start] : [];
    for (const node of members) {
      if (groups[node] >= 0) continue;
      groups[node] = start;
      for (const other of back.nodes.subarray(back.start[node], back.start[node + 1])) members.push(other);
    }
  }
  return groups;
}
