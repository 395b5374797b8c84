import { sameNode } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** Only connected elements are members. */
const groups = new Map<string, Set<Chart>>();

/** Shares `current`, hover and `query` with the elements that have the same `sync-group`. */
export class SyncGroup {
  readonly #chart: Chart;
  #name?: string;

  constructor(chart: Chart) {
    this.#chart = chart;
    chart.host.addController({ hostConnected: () => this.rejoin(), hostDisconnected: () => this.#leave() });
  }

  get #peers(): Chart[] {
    return this.#name ? [...groups.get(this.#name)!].filter((peer) => peer !== this.#chart) : [];
  }

  #leave(): void {
    const members = groups.get(this.#name ?? '');
    members?.delete(this.#chart);
    if (members?.size === 0) groups.delete(this.#name!);
    this.#name = undefined;
  }

  rejoin(): void {
    const { host } = this.#chart;
    this.#leave();
    if (!host.syncGroup || !host.isConnected) return;
    this.#name = host.syncGroup;
    groups.set(this.#name, (groups.get(this.#name) ?? new Set()).add(this.#chart));
    if (host.query) this.shareQuery();
    else host.query = this.#peers[0]?.host.query ?? '';
    this.catchUp();
  }

  /** A latecomer goes to where the others are. */
  catchUp(): void {
    const leader = this.#peers.find(({ tree, navigation }) => tree && navigation.node !== tree.root);
    if (leader && this.#chart.tree) this.#follow(leader);
  }

  /** This element's node for one of the leader's, or -1. */
  #twin(leader: Chart, node: number): number {
    const tree = this.#chart.sync();
    return sameNode(leader.tree, node, tree);
  }

  #follow(leader: Chart): void {
    const { navigation } = this.#chart;
    const node = this.#twin(leader, leader.navigation.node);
    if (node >= 0 && node !== navigation.node) navigation.go(node);
  }

  shareCurrent(): void {
    for (const peer of this.#peers) peer.group.#follow(this.#chart);
  }

  shareHover(): void {
    const { hover } = this.#chart;
    for (const peer of this.#peers)
      peer.hover.set(peer.group.#twin(this.#chart, hover.slot ? -1 : hover.node), 'group');
  }

  shareQuery(): void {
    for (const peer of this.#peers) peer.host.query = this.#chart.host.query;
  }
}
