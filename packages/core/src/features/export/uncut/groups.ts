import { cached } from '../../../cached.js';
import type { Datum } from '../../../data/options.js';
import type { Tree } from '../../../model/tree.js';
import { withAncestors } from '../../edits/total-cells.js';
import { netted } from '../../formats/netted.js';
import { amountOfRows, rowStoreOf } from '../../formats/row-store.js';
import type { Restoration } from './restoration.js';

/** Whether an edit has put siblings in another order than that of the data. */
function isReordered({ edited, whole, cut: { sources } }: Restoration): boolean {
  const hasStayed = (node: number): boolean =>
    node < sources.length && whole.parent[sources[node]] === sources[edited.parent[node]];
  return edited.order.some((parent) =>
    edited
      .children(parent)
      .filter(hasStayed)
      .some((node, place, family) => node < family[place - 1]),
  );
}

/** Gives the node of the new tree for one of a `source`, and first makes it and its ancestors if they are not there. */
function follower(
  source: Tree,
  known: Map<number, number>,
  add: (node: number, parent: number) => number,
): (node: number) => number {
  return (node) => {
    const lacking: number[] = [];
    for (let step = node; !known.has(step); step = source.parent[step]) lacking.push(step);
    for (const step of lacking.reverse()) known.set(step, add(step, known.get(source.parent[step])!));
    return known.get(node)!;
  };
}

/**
 * Restores groups and paths. A row that was left out goes where its own cells lead, whatever has become of its node.
 * Nodes are made in the order of the rows, so that those keep theirs. Returns the node of each row.
 */
export function restoreGroups(restoration: Restoration): number[] {
  const { edited, whole, copy, part, cut, isChosen } = restoration;
  const byStep = new Map<string, number>();
  const claimed = new Set<number>();
  const ofWhole = follower(whole, restoration.ofWhole, (node, parent) =>
    cached(byStep, `${parent}/${whole.steps![node]}`, () => restoration.addWhole(node, parent, [])),
  );
  const ofEdited = follower(edited, restoration.ofEdited, (node, parent) => {
    const key = `${parent}/${edited.steps![node]}`;
    const known = byStep.get(key);
    // Two siblings that an edit has given one name stay two.
    const own = known && !claimed.has(known) ? known : restoration.addEdited(node, parent, []);
    if (rowStoreOf(edited).isImplied?.[node]) copy.tree.data[own] = edited.data[node];
    if (!known) byStep.set(key, own);
    claimed.add(own);
    return own;
  });

  const chosenNodes = new Set(part.places.map((place) => cut.nodes![place]));
  const aboveLeftOut = new Set(
    withAncestors(
      whole,
      cut.nodes!.filter((_, place) => !isChosen[place]),
    ),
  );
  const rowsOf = (node: number): Datum[] => {
    const source = cut.sources[node];
    // A group that has lost its last chosen row needs none of its own while others are left out.
    const isEmptied =
      !!rowStoreOf(edited).isImplied?.[node] &&
      aboveLeftOut.has(source) &&
      edited.steps![node] === whole.steps![source];
    return isEmptied ? [] : restoration.rowsOf(node, !chosenNodes.has(source)).reverse();
  };
  const waiting = new Map(Array.from(edited.order.subarray(1), (node) => [node, rowsOf(node)]));
  const rowsByNode = new Map<number, Datum[]>();
  const leftOut = new Map<number, Datum[]>();
  const ends: number[] = [];
  const put = (node: number, row: Datum): void => {
    cached(rowsByNode, node, (): Datum[] => []).push(row);
    ends.push(node);
  };

  if (isReordered(restoration)) edited.order.forEach(ofEdited);
  cut.nodes!.forEach((source, place) => {
    const node = restoration.survivorOf(source);
    if (!isChosen[place]) {
      put(ofWhole(source), part.rows[place]);
      cached(leftOut, source, (): Datum[] => []).push(part.rows[place]);
    } else if (waiting.get(node)?.length) put(ofEdited(node), waiting.get(node)!.pop()!);
  });
  for (const [node, rows] of waiting) for (const row of rows.reverse()) put(ofEdited(node), row);

  const amounts = new Map(Array.from(restoration.ofEdited, ([node, own]) => [own, node && restoration.amountOf(node)]));
  for (const [source, rows] of leftOut)
    amounts.set(ofWhole(source), netted(amounts.get(ofWhole(source)) ?? NaN, amountOfRows(whole, source, rows)));
  for (let node = 1; node < copy.tree.size; node++) {
    const rows = rowsByNode.get(node) ?? [];
    copy.setRows(node, rows, rows.length ? amounts.get(node)! : 0);
  }
  return ends;
}
