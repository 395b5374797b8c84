import { perVersion, type Link, type Tree } from '../model/tree.js';

/** How one package needs another, with the dashes that tell its line apart. */
export const LINK_DASHES = { prod: undefined, dev: [6, 3], peer: [1.5, 2.5], optional: [7, 2.5, 1.5, 2.5] };

export type LinkKind = keyof typeof LINK_DASHES;

/** Only data that says that its links have a direction has kinds of link. */
export const kindOfLink = ({ origin }: Tree, { datum: { kind } }: Pick<Link, 'datum'>): LinkKind | undefined =>
  origin.isDirected && typeof kind === 'string' && Object.hasOwn(LINK_DASHES, kind) ? (kind as LinkKind) : undefined;

/** The kinds that a graph has, if there are any to tell apart. */
export const kindsIn = perVersion((tree): LinkKind[] => {
  const present = new Set(tree.graph?.links.map((link) => kindOfLink(tree, link)));
  const kinds = (Object.keys(LINK_DASHES) as LinkKind[]).filter((kind) => present.has(kind));
  return kinds.some((kind) => kind !== 'prod') ? kinds : [];
});

const DASHES_IN_TEXT = { prod: '——', dev: '– –', peer: '···', optional: '–·–' };

/** An entry of the key under an exported picture. */
export const kindInText = (kind: LinkKind): string => `(${DASHES_IN_TEXT[kind]}) ${kind}`;

/** The dashes and the colour by which the data tells a link from others: its kind, or the `style` and `color` of DOT. */
export function statedLook(tree: Tree, link: Link): { dash?: number[]; stroke?: string } | undefined {
  const kind = kindOfLink(tree, link);
  if (kind || !link.datum.graphviz) return kind && { dash: LINK_DASHES[kind] };
  const { style = '', color = '' } = link.datum.graphviz;
  const dash = /dashed/.test(style) ? LINK_DASHES.dev : /dotted/.test(style) ? LINK_DASHES.peer : undefined;
  return { dash, stroke: String(color) };
}
