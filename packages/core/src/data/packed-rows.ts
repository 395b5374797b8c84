import type { Datum } from './options.js';

/** The method by which a packed row gives its ordinary object. */
export const PLAIN = Symbol('plain');

/** A datum as an ordinary object. Anything that lists a datum's fields, or hands one to the page, goes through this. */
export const plainDatum = (datum: Datum): Datum => (datum as { [PLAIN]?: () => Datum })[PLAIN]?.() ?? datum;

/** Makes an object of a row's cells. A column without a name is left out. */
export const toDatum = (columns: string[], cells: readonly unknown[]): Datum =>
  Object.fromEntries(columns.flatMap((name, index) => (name ? [[name, cells[index] ?? '']] : [])));
