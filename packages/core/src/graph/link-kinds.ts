import type { Link, Tree } from '../model/tree.js';

/** How one package needs another, with the dashes that tell its line apart. */
export const LINK_DASHES = { prod: undefined, dev: [6, 3], peer: [1.5, 2.5], optional: [7, 2.5, 1.5, 2.5] };

export type LinkKind = keyof typeof LINK_DASHES;

/** Only data that says that its links have a direction has kinds of link. */
export const kindOfLink = ({ origin }: Tree, { datum: { kind } }: Pick<Link, 'datum'>): LinkKind | undefined =>
  origin.isDirected && typeof kind === 'string' && Object.hasOwn(LINK_DASHES, kind) ? (kind as LinkKind) : undefined;
