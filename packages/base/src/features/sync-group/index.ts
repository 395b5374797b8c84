import { cached, NO_NODE, sameNode } from '@hierarchy-elements/core';
import { Controller, type Chart } from '../../index.js';

/** By name. Only connected elements are members. */
const groups = new Map<string, Set<Chart>>();

/** The follower's node for one of the leader's, or `NO_NODE`. */
function twinOf(leader: Chart, node: number, follower: Chart): number {
  const tree = follower.model.sync();
  return sameNode(leader.model.tree, node, tree);
}

function follow(leader: Chart, follower: Chart): void {
  const node = twinOf(leader, leader.navigation.chosen, follower);
  if (node !== NO_NODE) follower.navigation.follow(node);
}

/** Shares `current`, hover, `query`, the selection and hidden categories with the elements that have the same `sync-group`. */
export default class SyncGroup extends Controller {
  #name?: string;
  /** The others show the hover of this one. */
  #isHoverShared = false;

  constructor(chart: Chart) {
    super(chart);
    const { host, navigation, hover, selected } = chart;
    host.addController({ hostConnected: () => this.#rejoin(), hostDisconnected: () => this.#leave() });
    host.onOptionChange.add((name) => {
      if (name === 'syncGroup') this.#rejoin();
      if (name === 'query') this.#shareQuery();
      if (name === 'hiddenCategories') this.#shareHidden();
    });
    navigation.onStart.add(() => this.#catchUp());
    navigation.onChoose.add(() => this.#peers.forEach((peer) => follow(chart, peer)));
    selected.onChange.add(() => this.#shareSelection());
    hover.onChange.add(() => this.#shareHover());
  }

  get #peers(): Chart[] {
    return this.#name ? [...groups.get(this.#name)!].filter((peer) => peer !== this.chart) : [];
  }

  #leave(): void {
    if (!this.#name) return;
    this.#withdrawHover();
    this.chart.hover.release('group');
    const members = groups.get(this.#name)!;
    members.delete(this.chart);
    if (!members.size) groups.delete(this.#name);
    this.#name = undefined;
  }

  #rejoin(): void {
    const { host, selected } = this.chart;
    this.#leave();
    if (!host.syncGroup || !host.isConnected) return;
    this.#name = host.syncGroup;
    cached(groups, this.#name, () => new Set<Chart>()).add(this.chart);
    // What a latecomer brings goes first. The rest it takes from the others.
    const [peer] = this.#peers;
    if (host.query) this.#shareQuery();
    else host.query = peer?.host.query ?? '';
    if (host.hiddenCategories?.length) this.#shareHidden();
    else if (peer) host.hiddenCategories = peer.host.hiddenCategories;
    if (selected.wanted.length) this.#shareSelection();
    else selected.set(peer?.selected.wanted);
    this.#shareHover();
    this.#catchUp();
  }

  /** A latecomer goes to where the others are. */
  #catchUp(): void {
    const leader = this.#peers.find(({ model, navigation }) => model.tree && navigation.chosen !== model.tree.root);
    if (leader && this.chart.model.tree) follow(leader, this.chart);
  }

  #shareHover(): void {
    const { hover } = this.chart;
    // Another has taken over.
    if (hover.by === 'group') this.#isHoverShared = false;
    else if (hover.node === NO_NODE || hover.side) this.#withdrawHover();
    else {
      this.#isHoverShared = true;
      for (const peer of this.#peers) {
        // It gives up its own first, which data that it has yet to read would make it offer again.
        if (peer.hover.by !== 'group') peer.hover.set(peer.hover.node, 'group');
        peer.hover.set(twinOf(this.chart, hover.node, peer), 'group');
      }
    }
  }

  #withdrawHover(): void {
    if (!this.#isHoverShared) return;
    this.#isHoverShared = false;
    for (const peer of this.#peers) peer.hover.release('group');
  }

  #shareSelection(): void {
    for (const peer of this.#peers) peer.selected.set(this.chart.selected.wanted);
  }

  #shareHidden(): void {
    for (const peer of this.#peers) peer.host.hiddenCategories = this.chart.host.hiddenCategories;
  }

  #shareQuery(): void {
    for (const peer of this.#peers) peer.host.query = this.chart.host.query;
  }
}
