import { fold } from '../../../../model/search.js';
import { oddsOf, sumOf, type Agrees, type Member } from './members.js';

/** Blocks count as a pattern if rows of random numbers would form them less than once in this many times. */
const LEAST_ODDS = 1e5;

interface Block {
  total: Member;
  rows: number;
}

/** The blocks that the members fall into, if each starts with the sum of those that follow it and none is left over. */
function blocksOf(members: Member[], agrees: Agrees): Block[] | undefined {
  const blocks: Block[] = [];
  for (let next = 0; next < members.length;) {
    const total = members[next++];
    const start = next;
    let sum = 0;
    while (next < members.length && (next === start || (sum < total.amount && !agrees(total, sum, next - start))))
      sum += members[next++].amount;
    if (!total.isLeaf || next === start || !agrees(total, sum, next - start)) return undefined;
    while (members[next]?.amount === 0) next++;
    blocks.push({ total, rows: next - start });
  }
  return blocks.length > 1 ? blocks : undefined;
}

function shareAWord(blocks: Block[], members: Member[]): boolean {
  const wordsOf = ({ label }: Member): string[] => fold(label).match(/\p{L}{3,}/gu) ?? [];
  const hasIt = (word: string) => (member: Member) => wordsOf(member).includes(word);
  return wordsOf(blocks[0].total).some(
    (word) => blocks.every(({ total }) => hasIt(word)(total)) && members.filter(hasIt(word)).length === blocks.length,
  );
}

/**
 * Subtotals that only their pattern gives away: each is the sum of the rows after it, as in the compact form of a pivot
 * table, or of those before it. A grand total at either end comes with them.
 */
export function totalsInBlocks(family: Member[], agrees: Agrees): Member[] {
  if (family.length < 4) return [];
  const cuts: [members: Member[], grand?: Member][] = [
    [family.slice(0, -1), family.at(-1)],
    [family.slice(1), family[0]],
    [family],
  ];
  for (const [members, grand] of cuts) {
    for (const blocks of [blocksOf(members, agrees), blocksOf(members.toReversed(), agrees)]) {
      const totals = blocks?.map(({ total }) => total) ?? [];
      if (!blocks || (grand && !(grand.isLeaf && agrees(grand, sumOf(totals, 'amount'), totals.length)))) continue;
      const long = blocks.filter(({ rows }) => rows > 1);
      const odds = long.reduce(
        (product, { total }) => product * oddsOf(total.amount),
        grand ? oddsOf(grand.amount) : 1,
      );
      const isPattern =
        (long.length > 1 && odds >= LEAST_ODDS) || (long.length > 0 && (!!grand?.sign || shareAWord(blocks, members)));
      if (isPattern) return grand ? [...totals, grand] : totals;
    }
  }
  return [];
}
