import type { Tree } from '../model/tree.js';

const MOST_KEPT = 50;

/**
 * Gives each of some names a place in a palette. Called again, it gives each the place that it had, so that colours outlast
 * changes of the data. A name that has gone keeps its place for as long as the palette has others.
 */
export class Slots {
  /** How many names there were at first. A palette that is a scale is divided by that. */
  count = 0;
  readonly places = new Map<string, number>();

  has(name: string): boolean {
    return this.places.has(name);
  }

  placeOf(name: string): number {
    return this.places.get(name)!;
  }

  /** `room` is how many places look quite different. */
  assign(names: readonly string[], room: number): void {
    const { places } = this;
    const present = new Set(names);
    const fresh = [...present].filter((name) => !places.has(name));
    if (!fresh.length) return;
    this.count ||= fresh.length;
    const isFull = places.size + fresh.length > Math.min(room, Math.max(this.count, MOST_KEPT));
    if (isFull) for (const name of places.keys()) if (!present.has(name)) places.delete(name);
    const taken = new Set(places.values());
    let place = 0;
    for (const name of fresh) {
      while (taken.has(place)) place++;
      places.set(name, place++);
    }
  }

  /** Starts afresh if the names are mostly others than before, since the data is then about something else. */
  forgetUnlessAbout(names: readonly string[]): void {
    const known = names.filter((name) => this.places.has(name)).length;
    if (known && known * 2 >= Math.min(names.length, this.places.size)) return;
    this.places.clear();
    this.count = 0;
  }
}

/** A node that starts a colour or, from 1 to 4, a shade of its branch's, for as long as it has that parent. */
export interface Start {
  parent: string;
  shade: number;
}

/** What the colours of one chart have been so far. */
export class ColorMemory {
  readonly categories = new Slots();
  readonly labels = new Slots();
  readonly branches = new Slots();
  /** How often it has been used. After once, it holds just what a fresh one would. */
  uses = 0;
  /** By id. */
  readonly starts = new Map<string, Start>();
  /** Those of the tree that was last coloured by branch. */
  ids?: Tree['ids'];
}
