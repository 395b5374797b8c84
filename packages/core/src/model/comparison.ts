import type { Formats } from '../data/number-formats.js';
import type { Ceiling, Structure } from './structure.js';

/** What has become of a node since the baseline, apart from its amount. */
export type Status = 'added' | 'removed' | 'moved';

/** A node's amount against the baseline. Without a baseline, all three are null. */
export interface ChangeFigures {
  /** The earlier amount; 0 for a node that is new. A group's includes what has gone. */
  baseline: number | null;
  /** Now minus then. */
  difference: number | null;
  /** The difference as a fraction of the earlier amount's size; null where that was 0. */
  change: number | null;
}

export const NO_CHANGE_FIGURES: ChangeFigures = { baseline: null, difference: null, change: null };

/** The ids of the nodes that are new, that are gone, and that have another parent. */
export type Changes = Record<Status, string[]>;

/** How a tree differs from a baseline. */
export interface Comparison {
  /** The tree without its ghosts, which are the removed nodes that a node-link chart draws. */
  readonly withoutGhosts: Structure;
  /** Of a node, or of those of its children that are drawn as one. */
  figuresOf(node: number, more?: Partial<Ceiling>): ChangeFigures;
  statusOf(node: number): Status | null;
  /** The ghost that has an id. */
  ghostWith(id: string): number | undefined;
  /** One of the figures as a label has it. Undefined if there is nothing to say. */
  write(
    figure: keyof ChangeFigures,
    node: number,
    more: Partial<Ceiling> | undefined,
    formats: Formats,
  ): string | undefined;
}

/** The strings of a comparison. */
export interface ComparisonWords {
  /** What is compared with what, and the names of the two where the data gives none. */
  compared: string;
  comparedNow: string;
  comparedBaseline: string;
  /** In place of the change of a node that had no amount. */
  changeNew: string;
  addedCount: string;
  removedCount: string;
  movedCount: string;
}
