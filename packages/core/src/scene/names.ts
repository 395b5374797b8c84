import { cached } from '../cached.js';
import { perVersion, type Tree } from '../model/tree.js';
import { breakPoints, ELLIPSIS, oneLine } from './text.js';

/** Of a larger family, so many names show what they have in common. */
export const MOST_NAMES_BESIDE = 300;
/** A name that differs from another only in its last letters before the cut is hard to tell from it. */
const WEAK_LETTERS = 2;

/** Fewer letters from the middle or the end of a name say less than its start, however many share that. */
const LEAST_LETTERS = 5;

const families = perVersion(() => new Map<number, string[]>());

/** The names that a node's own could be taken for. */
export function namesBeside({ whole: tree }: Tree, node: number): string[] {
  const parent = tree.parent[node];
  const own = oneLine(tree.label(node));
  const names = cached(families(tree), parent, () => {
    const list: string[] = [];
    for (let child = tree.firstChild[parent]; child && list.length < MOST_NAMES_BESIDE; child = tree.nextSibling[child])
      list.push(oneLine(tree.label(child)));
    return list;
  });
  return names.filter((name) => name !== own);
}

/** Whether a name could be what a text with ellipses stands for. */
function couldBe(name: string, text: string): boolean {
  const [first, ...rest] = text.split(ELLIPSIS);
  let at = name.startsWith(first) ? first.length : -1;
  for (const piece of rest) {
    const found = at < 0 ? -1 : name.indexOf(piece, at);
    at = found < 0 ? -1 : found + piece.length;
  }
  return at >= 0 && name.endsWith(rest.at(-1) ?? '');
}

/** How ambiguous a cut name is: mostly, how many of the other names it could be. */
function costOf(text: string, others: string[], isStartShared: boolean): number {
  const count = (pattern: string): number => others.filter((name) => couldBe(name, pattern)).length;
  const isWeak = text.endsWith(ELLIPSIS) && count(text.slice(0, -1 - WEAK_LETTERS) + ELLIPSIS) > 0;
  const lost = text.startsWith(ELLIPSIS) && !isStartShared ? 0.3 : 0;
  return count(text) + (isWeak ? 0.5 : 0) + lost + (text.split(ELLIPSIS).length - 2) * 0.2;
}

/** A name without its first words, and then with only the first word that is not everyone's and its last ones. */
function* abridged(name: string, others: string[]): Generator<string> {
  const words = breakPoints(name);
  const piece = (from: number, to?: number): string =>
    words
      .slice(from, to)
      .join('')
      .replace(/^\.|\s$/g, '');
  for (let from = 1; from < words.length; from++) yield ELLIPSIS + piece(from);
  for (let from = 2; from < words.length; from++) yield piece(0, 1) + ELLIPSIS + piece(from);
  const kin = others.filter((other) => other.startsWith(words[0]));
  const own = words.findIndex((_, index) => kin.some((other) => !other.startsWith(words.slice(0, index + 1).join(''))));
  for (let from = own + 2; own > 0 && from < words.length; from++)
    yield ELLIPSIS + piece(own, own + 1) + ELLIPSIS + piece(from);
}

/**
 * Sets a name by way of `fit`, which cuts the end off what is too long. Where that leaves only what siblings have in
 * common, other words are dropped instead, as few as will do.
 */
export function fitName<Fitted extends { text: string }>(
  name: string,
  otherNames: () => string[],
  fit: (text: string) => Fitted,
): Fitted {
  const head = fit(name);
  const whole = oneLine(name);
  if (!head.text.endsWith(ELLIPSIS) || head.text === whole) return head;
  const others = otherNames();
  const start = whole.slice(0, LEAST_LETTERS);
  const isStartShared = others.filter((other) => other.startsWith(start)).length * 2 > others.length;
  let best = { fitted: head, cost: costOf(head.text, others, isStartShared) };
  for (const text of abridged(whole, others)) {
    if (!best.cost) break;
    const fitted = fit(text);
    const isScrap = fitted.text.replaceAll(ELLIPSIS, '').length < LEAST_LETTERS;
    const cost = isScrap ? Infinity : costOf(fitted.text, others, isStartShared);
    if (cost < best.cost) best = { fitted, cost };
  }
  return best.fitted;
}
