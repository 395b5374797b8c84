import { cached, NO_NODE, sameNode } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Host } from '../host/host.js';
import type { Hover } from './hover.js';
import type { Navigation } from './navigation.js';
import type { Selection } from './selection.js';

interface Member {
  host: Host<'syncGroup' | 'query' | 'hiddenCategories'>;
  model: Model;
  navigation: Navigation;
  hover: Hover;
  selection: Selection;
}

/** By name. Only connected elements are members. */
const groups = new Map<string, Set<Member>>();

/** The follower's node for one of the leader's, or `NO_NODE`. */
function twinOf(leader: Member, node: number, follower: Member): number {
  const tree = follower.model.sync();
  return sameNode(leader.model.tree, node, tree);
}

function follow(leader: Member, follower: Member): void {
  const node = twinOf(leader, leader.navigation.chosen, follower);
  if (node !== NO_NODE) follower.navigation.follow(node);
}

/** Shares `current`, hover, `query`, the selection and hidden categories with the elements that have the same `sync-group`. */
export class SyncGroup {
  readonly #own: Member;
  #name?: string;
  /** The others show the hover of this one. */
  #lendsHover = false;

  constructor(own: Member) {
    this.#own = own;
    const { host, navigation, hover, selection } = own;
    host.addController({ hostConnected: () => this.#rejoin(), hostDisconnected: () => this.#leave() });
    host.onOptionChange.add((name) => {
      if (name === 'syncGroup') this.#rejoin();
      if (name === 'query') this.#shareQuery();
      if (name === 'hiddenCategories') this.#shareHidden();
    });
    navigation.onStart.add(() => this.#catchUp());
    navigation.onChoose.add(() => this.#peers.forEach((peer) => follow(own, peer)));
    selection.onChange.add(() => this.#shareSelection());
    hover.onChange.add(() => this.#shareHover());
  }

  get #peers(): Member[] {
    return this.#name ? [...groups.get(this.#name)!].filter((peer) => peer !== this.#own) : [];
  }

  #leave(): void {
    if (!this.#name) return;
    this.#withdrawHover();
    this.#own.hover.release('group');
    const members = groups.get(this.#name)!;
    members.delete(this.#own);
    if (!members.size) groups.delete(this.#name);
    this.#name = undefined;
  }

  #rejoin(): void {
    const { host, selection } = this.#own;
    this.#leave();
    if (!host.syncGroup || !host.isConnected) return;
    this.#name = host.syncGroup;
    cached(groups, this.#name, () => new Set<Member>()).add(this.#own);
    // What a latecomer brings goes first. The rest it takes from the others.
    const [peer] = this.#peers;
    if (host.query) this.#shareQuery();
    else host.query = peer?.host.query ?? '';
    if (host.hiddenCategories?.length) this.#shareHidden();
    else if (peer) host.hiddenCategories = peer.host.hiddenCategories;
    if (selection.wanted.length) this.#shareSelection();
    else selection.set(peer?.selection.wanted);
    this.#shareHover();
    this.#catchUp();
  }

  /** A latecomer goes to where the others are. */
  #catchUp(): void {
    const leader = this.#peers.find(({ model, navigation }) => model.tree && navigation.chosen !== model.tree.root);
    if (leader && this.#own.model.tree) follow(leader, this.#own);
  }

  #shareHover(): void {
    const { hover } = this.#own;
    // Another has taken over.
    if (hover.by === 'group') this.#lendsHover = false;
    else if (hover.node === NO_NODE || hover.side) this.#withdrawHover();
    else {
      this.#lendsHover = true;
      for (const peer of this.#peers) {
        // It gives up its own first, which data that it has yet to read would make it offer again.
        if (peer.hover.by !== 'group') peer.hover.set(peer.hover.node, 'group');
        peer.hover.set(twinOf(this.#own, hover.node, peer), 'group');
      }
    }
  }

  #withdrawHover(): void {
    if (!this.#lendsHover) return;
    this.#lendsHover = false;
    for (const peer of this.#peers) peer.hover.release('group');
  }

  #shareSelection(): void {
    for (const peer of this.#peers) peer.selection.set(this.#own.selection.wanted);
  }

  #shareHidden(): void {
    for (const peer of this.#peers) peer.host.hiddenCategories = this.#own.host.hiddenCategories;
  }

  #shareQuery(): void {
    for (const peer of this.#peers) peer.host.query = this.#own.host.query;
  }
}
