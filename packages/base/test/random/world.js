import { drive, food, frame, Harness, page } from '../harness.js';

export const AWAY = [990, 790];
export const inWindow = (point) => point.map((at, axis) => Math.round(Math.max(1, Math.min(AWAY[axis], at))));
const PEERS = ['treemap-chart', 'space-tree', 'radial-graph', 'icicle-chart'];

/** One element in a box of its own, and what a page has learnt from its events. */
class Member extends Harness {
  /** The ids of the hovered node, and of the ends of the hovered edge. */
  hovered = { node: null, edge: null };
  problemsRead = true;
  wasEdited = false;

  constructor(box) {
    super(box.firstChild);
    this.container = box;
    this.el.addEventListener('node-hover', ({ detail }) => (this.hovered.node = detail.node?.id ?? null));
    for (const type of ['data-change', 'node-request']) this.el.addEventListener(type, () => (this.wasEdited = true));
    this.el.addEventListener('edge-hover', ({ detail: { edge } }) => {
      this.hovered.edge = edge && [edge.source.id, edge.target.id];
    });
  }

  /** One of its nodes, by any number. */
  nodeNumber(number) {
    const all = this.el.root?.descendants();
    return all?.[number % all.length];
  }
}

/** A page with a chart and its peer in a `sync-group`, a mouse, and a server that answers when it is told to. */
export class World {
  mouse = AWAY;
  /** The requests for children that wait for an answer. */
  requests = [];
  /** The ids of the nodes that have had one. */
  answered = new Set();
  isServerDown = false;
  #made = 0;

  static async open(tag, { peer, hasCards }) {
    const inside = hasCards ? '<template slot="label"><b>{{label}}</b></template>' : '';
    // Each keeps its place when it is hidden: only the browser can tell that a neighbour has slid from under the mouse.
    const boxed = (name, height, content) =>
      `<div style="height:${height}px"><div><${name} sync-group="random" duration="40" style="height:${height}px">${content}</${name}></div></div>`;
    const world = new World();
    world.root = page(boxed(tag, 440, inside) + boxed(PEERS[peer % PEERS.length], 300, ''));
    world.members = [...world.root.children].map((place) => new Member(place.firstChild));
    for (const { el } of world.members) {
      el.addEventListener('node-request', ({ detail }) => world.#request(detail));
      el.data = food();
    }
    await world.rest();
    return world;
  }

  newId() {
    return `new${this.#made++}`;
  }

  #request({ node, signal, respondWith }) {
    if (!node.datum.hasChildren || this.isServerDown) return;
    const answer = new Promise((resolve, reject) => {
      const children = () => [10, 15].map((value) => ({ id: this.newId(), name: `Loaded ${value}`, value }));
      this.requests.push((succeeds) => {
        if (succeeds && !signal.aborted) this.answered.add(node.id);
        return succeeds ? resolve(children()) : reject(new Error('The line is down'));
      });
    });
    respondWith(answer);
  }

  blur() {
    for (const { el } of this.members) el.shadowRoot.activeElement?.blur();
  }

  async moveMouse(point, ...more) {
    this.mouse = point;
    await drive(['move', ...point], ...more);
  }

  /** Waits until both have settled, or one waits for an answer. */
  async rest() {
    let isSettled = false;
    Promise.all(this.members.map(({ el }) => el.settled)).then(() => (isSettled = true));
    for (let frames = 0; !isSettled && !this.requests.length; frames++) {
      if (frames > 600) throw new Error('`settled` does not resolve.');
      await frame();
    }
  }

  /** Answers every request, and waits until both have settled. */
  async finish() {
    do {
      for (const answer of this.requests.splice(0)) answer(true);
      await this.rest();
    } while (this.requests.length);
  }

  async close() {
    this.root.remove();
    for (const member of this.members) member.unmount();
    scrollTo(0, 0);
    if (this.mouse !== AWAY) await drive(['move', ...AWAY]);
  }
}
