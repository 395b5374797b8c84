import { asGroupBy } from '../../data/options.js';
import { listOf } from '../../data/problems.js';
import { CHANCE, type Candidate, type Evidence } from './candidate.js';
import { countLeaves, levelsOf, nesting, type Level } from './levels.js';
import { NAMED } from './names.js';
import { holdsCodes, holdsNames, isYear, type Inference, type SampledColumn } from './table.js';

const MOST_COLUMNS = 30;
const MOST_CROSSING = 5;
/** Columns that cross can go in any order, so theirs is a little more likely chance than that of two which nest. */
const CROSSING = CHANCE.some + 0.02;

const isAside = ({ column: { name } }: Level): boolean => NAMED.aside(name) || NAMED.period(name);
/** In a longer table, a column in which nearly every row differs would only add a step to each. */
const gathersRows = ({ groups, distinct }: Level, share = 0.97): boolean =>
  distinct < 20 || distinct < groups.filter(Boolean).length * share;
const byDistinct = (a: Level, b: Level): number => a.distinct - b.distinct;

/** Of the columns that tell the same things apart, a name makes a better leaf than a remark or a code. */
function leafRank(level: Level): number {
  const { column } = level;
  if (NAMED.label(column.name)) return 0;
  return NAMED.id(column.name) || holdsCodes(column) ? 3 : isAside(level) ? 2 : 1;
}

/** For each leaf, the longest run of `outers` down to it in which each divides the one before. The best comes first. */
function chainsOf(outers: Level[], leaves: Level[]): Level[][] {
  // Of two that are as long, one that starts with real groups, and then the leftmost.
  const isWeak = (top?: Level): boolean => !!top && (isAside(top) || !gathersRows(top, 0.8));
  const worth = (chain: Level[]): number => chain.length - (isWeak(chain[0]) ? 0.9 : 0);
  const above = new Map<Level, Level[]>();
  const chainTo = (inner: Level, isLeaf: boolean): Level[] => {
    const fits = (outer: Level): boolean => (isLeaf ? !!nesting(outer, inner) : nesting(outer, inner) === 'strictly');
    const chains = outers
      .filter((outer) => above.get(outer)?.includes(inner) === false && fits(outer))
      .map((outer) => above.get(outer)!);
    return [...chains.reduce((best, chain) => (worth(chain) > worth(best) ? chain : best), []), inner];
  };
  for (const level of outers.toSorted(byDistinct)) above.set(level, chainTo(level, false));
  const isFull = (chain: Level[]): number => Number(chain.at(-1)!.column.filled > 0.5 || !isAside(chain.at(-1)!));
  return leaves
    .map((leaf) => chainTo(leaf, true))
    .filter((chain) => chain.length > 1)
    .sort((a, b) => isFull(b) - isFull(a) || b.length - a.length || leafRank(a.at(-1)!) - leafRank(b.at(-1)!));
}

/** The levels in their order, as far as each tells more rows apart. */
function dividing(levels: Level[]): Level[] {
  const run: Level[] = [];
  for (const level of levels)
    if (!run.length || countLeaves([...run, level]) > countLeaves(run) * 1.02) run.push(level);
  return run;
}

/** Whether nearly every row is a leaf of its own. Rows that are totals or end early have no group at the last level. */
const identifiesRows = (levels: Level[]): boolean =>
  countLeaves(levels) >= levels.at(-1)!.groups.filter(Boolean).length * 0.9;

/** Columns that cross, but together name each row: as the file has them, or else below the chain that there is. */
function keyOf(levels: Level[], chain: Level[]): Level[] | undefined {
  const isDownwards = (run: Level[]): boolean =>
    !NAMED.label(run[0].column.name) &&
    run[0].distinct <= run.at(-1)!.distinct * 1.5 &&
    run.every((inner, index) => run.slice(index + 1).every((later) => !nesting(later, inner)));
  const inOrder = dividing(levels);
  const runs = [
    ...(inOrder.length && isDownwards(inOrder) ? [inOrder] : []),
    ...(chain.length ? levels.map((level) => [...chain, level]) : [dividing(levels.toSorted(byDistinct))]),
  ];
  const least = chain.length ? countLeaves(chain) / 0.97 : 0;
  return runs.find(
    (run) =>
      run.length > 1 &&
      run.length <= MOST_CROSSING &&
      run.slice(0, -1).every((level) => gathersRows(level)) &&
      countLeaves(run) > least &&
      identifiesRows(run),
  );
}

function candidate(levels: Level[], evidence: Evidence): Candidate {
  const names = levels.map(({ column }) => column.name);
  return {
    kind: 'groups',
    options: { groupBy: asGroupBy(names) },
    evidence,
    reason: `The rows could be grouped by ${listOf(names)}.`,
  };
}

/** The more columns nest, the less that is chance. */
const chanceOf = (chain: Level[]): number => CHANCE.some ** (chain.length - 1);

type Grouping = [levels: Level[], evidence: Evidence];

/** Where columns nest: the best chain, and others for the same things or for other things. */
function fromChains([best, ...others]: Level[][], outers: Level[], key: Level[] | undefined): Grouping[] {
  const leaf = best.at(-1)!;
  const keptBy = (chain: Level[]): number => (key ? countLeaves(chain) / countLeaves(key) : 1);
  const otherOuters = outers.filter((level) => !best.includes(level) && nesting(level, leaf));
  const isTwin = (level: Level): boolean =>
    best.some((own) => countLeaves([own, level]) <= Math.min(own.distinct, level.distinct));
  const alternatives = [
    ...otherOuters.filter((level) => !isTwin(level)).map((level) => [level, leaf]),
    ...others.filter((chain) => chain.every((level) => !best.includes(level) && !isTwin(level))),
  ];
  return [best, ...alternatives.slice(0, 3)].map((chain) => [chain, { chance: chanceOf(chain), kept: keptBy(chain) }]);
}

/** Where none nest: one column that names the rows, or else the coarsest over the finest. */
function fromCrossing(levels: Level[], key: Level[] | undefined, mayBeFlat: boolean): Grouping[] {
  const most = Math.max(...levels.map(({ distinct }) => distinct));
  const [finest] = levels.filter(({ distinct }) => distinct >= most * 0.97).sort((a, b) => leafRank(a) - leafRank(b));
  const crossing = levels.filter(
    (level) => gathersRows(level) && level.column.filled > 0.7 && countLeaves([level, finest]) > finest.distinct * 1.02,
  );
  const [coarsest] = crossing.toSorted((a, b) => Number(isAside(a)) - Number(isAside(b)) || byDistinct(a, b));
  if (!coarsest && !key) return mayBeFlat ? [[[finest], { chance: CHANCE.some }]] : [];
  const pair = key ?? [coarsest, finest];
  const turned: Grouping = [[pair[1], pair[0], ...pair.slice(2)], { chance: CROSSING }];
  return key ? [turned] : [[pair, { chance: CROSSING }], turned];
}

/** Columns as levels, such as region, country and town. */
export const inferGroups: Inference = function* (table) {
  const { columns, free, options, readsAsList } = table;
  // A column can both group and colour, where the rows would otherwise be refused.
  const isUsable = (column: SampledColumn): boolean =>
    free.includes(column) || (!readsAsList && column.name === options.colorField);
  const all = levelsOf(
    table,
    columns.filter((column) => isUsable(column) && holdsNames(column)).slice(0, MOST_COLUMNS),
  );
  if (!all.length) return [];
  yield undefined;
  const varying = all.filter(({ distinct }) => distinct > 1);
  const main = varying.filter((level) => !isAside(level));
  // A column that says the same in every row, such as a currency, is a root only if there is no other structure.
  const tiers = [varying, all]
    .map((levels) => levels.filter((level) => gathersRows(level)))
    .map((outers) => ({ outers, chains: chainsOf(outers, all) }));
  const nested = tiers.find(({ chains }) => chains.length);
  yield undefined;
  const chain = nested?.chains[0] ?? [];
  const crossers = (main.length > 1 ? main : varying).filter(
    ({ groups }) => groups.filter(Boolean).length > groups.length * 0.7,
  );
  const key = keyOf(
    varying.filter((level) => crossers.includes(level) || chain.includes(level)),
    chain,
  );
  const hasNumbers = columns.some(({ kind }) => kind === 'number');
  const groupings = nested
    ? fromChains(nested.chains, nested.outers, key)
    : fromCrossing(all, key, hasNumbers && !readsAsList);
  if (key) groupings.unshift([key, { chance: CROSSING }]);
  if (!groupings.length) return [];

  const [[first, evidence]] = groupings;
  // A sum over the years is right for sales, and wrong for a population.
  const isPeriod = ({ name, cells, distinct }: SampledColumn): boolean =>
    distinct > 1 && distinct <= 40 && (NAMED.period(name) || cells.every(isYear));
  const periods = hasNumbers && !identifiesRows(first) ? levelsOf(table, free.filter(isPeriod)) : [];
  const period = periods.find((level) => identifiesRows([level, ...first]));
  if (period) groupings.push([[period, ...first], evidence]);
  // Groups may be numbered, but so may much else.
  const numbered = free.filter(({ kind, name }) => kind === 'number' && NAMED.group(name));
  const outer = levelsOf(table, numbered).find(
    (level) => level.distinct > 1 && gathersRows(level) && nesting(level, first[0]),
  );
  if (outer) groupings.push([[outer, ...first], { ...evidence, chance: CHANCE.even }]);
  // Columns that go one to one, such as a town and its only shop, may still each be a level.
  const isDownwards = main.every(({ distinct }, index) => !index || distinct >= main[index - 1].distinct);
  if (isDownwards && !main.some(({ column }) => holdsCodes(column)) && main.length > first.length && main.length <= 4)
    groupings.push([main, { chance: CHANCE.even, kept: evidence.kept }]);
  return groupings.map(([levels, each]) => candidate(levels, each));
};
