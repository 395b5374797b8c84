import type { Datum, ReadContext } from '../../data/options.js';
import type { DataShape } from '../../data/reading.js';

/** What speaks for a candidate, and what against it. Shares go from 0 to 1. */
export interface Evidence {
  /** An option, a default name or the marks of a format say so. Unless its values disagree, no other is looked for. */
  isDeclared?: boolean;
  /** The share of the rows that agree with it. Default: all. */
  fit?: number;
  /** How easily data that means something else would agree as well. Default: not at all. */
  chance?: number;
  /** What the names of its columns say. Default: nothing. */
  names?: 'for' | 'against';
  /** The share of the things in the table that it tells apart and names. Default: all. */
  kept?: number;
}

/** One way to read the data: a format, a structure, a column as the value, or a count of the rows. */
export interface Candidate {
  kind: DataShape | 'format' | 'value' | 'count';
  /** The options that give it, if any do. */
  options?: ReadContext;
  evidence: Evidence;
  /** What was seen, as a sentence. It leads the hint. */
  reason?: string;
  /** Rows for nodes that are named but not listed. */
  addedRows?: Datum[];
  /** Where the rows are nodes that list their neighbours: the links between them. */
  links?: unknown[];
}

/** The steps in which `chance` is mostly stated. */
export const CHANCE = {
  /** Such data often means this, and sometimes not. */
  some: 0.25,
  /** As a value it is taken, but only just. */
  doubtful: 0.4,
  /** It is as likely to mean something else. */
  even: 0.5,
  /** It is offered, but not taken unless a name speaks for it. */
  high: 0.8,
};

export const DECLARED: Evidence = { isDeclared: true };
