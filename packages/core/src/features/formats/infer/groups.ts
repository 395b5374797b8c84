import { asGroupBy } from '../../../data/options.js';
import { listOf } from '../../../data/problems.js';
import { firstResult } from '../../../first-result.js';
import { CHANCE, type Candidate, type Evidence } from '../candidate.js';
import { nameParts } from './label.js';
import { chainsOf, keyOf } from './level-orders.js';
import {
  byDistinct,
  countLeaves,
  gathersRows,
  identifiesRows,
  isAside,
  leafRank,
  levelsOf,
  nesting,
  type Level,
} from './levels.js';
import { NAMED } from './names.js';
import { holdsCodes, holdsNames, isYear, type Inference, type SampledColumn, type Table } from './table.js';

const MOST_COLUMNS = 30;
const MOST_PERIODS = 40;
/** Columns that cross can go in any order, so theirs is a little more likely chance than that of two which nest. */
const CROSSING = CHANCE.some + 0.02;

const hasNumbers = ({ columns }: Table): boolean => columns.some(({ kind }) => kind === 'number');

function candidate({ schema, options }: Table, levels: Level[], evidence: Evidence): Candidate {
  const names = levels.map(({ column }) => column.name);
  const parts = options.labelField ? [] : nameParts(schema);
  return {
    kind: 'groups',
    options: { groupBy: asGroupBy(names), ...(parts.includes(names.at(-1)!) && { labelField: parts.join() }) },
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
  const otherOuters = outers.filter((level) => level.distinct > 1 && !best.includes(level) && nesting(level, leaf));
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
  // The other way round is as good only if it does not put many groups over few.
  const chance = pair[1].distinct < pair[0].distinct * 1.5 ? CROSSING : CHANCE.doubtful;
  const turned: Grouping = [[pair[1], pair[0], ...pair.slice(2)], { chance }];
  return key ? [turned] : [[pair, { chance: CROSSING }], turned];
}

/** The best grouping with one more column, where that may be a level too. */
function variationsOf(table: Table, [levels, evidence]: Grouping, main: Level[]): Grouping[] {
  const variations: Grouping[] = [];
  // A sum over the years is right for sales, and wrong for a population.
  const isPeriod = ({ name, cells, distinct }: SampledColumn): boolean =>
    distinct > 1 && distinct <= MOST_PERIODS && (NAMED.period(name) || cells.every(isYear));
  const periods = hasNumbers(table) && !identifiesRows(levels) ? levelsOf(table, table.free.filter(isPeriod)) : [];
  const all = [...levels, ...main.filter((level) => gathersRows(level))];
  const period = periods.find(
    (level) => identifiesRows([level, ...levels]) || (identifiesRows([level, ...all]) && !identifiesRows(all)),
  );
  if (period) variations.push([[period, ...levels], evidence]);

  // Groups may be numbered, but so may much else.
  const numbered = table.free.filter(
    ({ kind, name, distinct }) => kind === 'number' && distinct > 1 && NAMED.group(name),
  );
  const outer = levelsOf(table, numbered).find((level) => gathersRows(level) && nesting(level, levels[0]));
  if (outer) variations.push([[outer, ...levels], { ...evidence, chance: CHANCE.even }]);

  // Columns that go one to one, such as a town and its only shop, may still each be a level.
  const areFiner = main.every(
    (level, index) => !holdsCodes(level.column) && !(level.distinct < main[index - 1]?.distinct),
  );
  if (areFiner && main.length > levels.length && main.length <= 4)
    variations.push([main, { ...evidence, chance: CHANCE.even }]);

  // Where rows are summed, as transactions are, another column may divide the groups further.
  const divides = (level: Level): boolean =>
    gathersRows(level) && countLeaves([...levels, level]) > countLeaves(levels);
  const [inner] = main.filter(divides).sort((a, b) => leafRank(a) - leafRank(b) || byDistinct(b, a));
  if (inner) variations.push([[...levels, inner], { ...evidence, chance: CHANCE.even }]);
  return variations;
}

/** Columns as levels, such as region, country and town. */
export const inferGroups: Inference = function* (table) {
  const { columns, free, options, readsAsList } = table;
  // A column can both group and colour, where the rows would otherwise be refused.
  const isUsable = (column: SampledColumn): boolean =>
    holdsNames(column) && (free.includes(column) || (!readsAsList && column.name === options.colorField));
  // Without any names, years or dates tell the rows apart.
  const isTime = ({ kind, cells, distinct }: SampledColumn): boolean =>
    distinct <= MOST_PERIODS && (kind === 'date' || cells.every(isYear));
  const usable =
    columns.some(isUsable) || table.isHeadless || columns.length !== 2 ? columns.filter(isUsable) : free.filter(isTime);
  const all = levelsOf(table, usable.slice(0, MOST_COLUMNS));
  if (!all.length) return [];
  yield undefined;
  // An id that a few rows share by mistake is no group.
  const outers = all.filter((level) => gathersRows(level, holdsCodes(level.column) ? 0.8 : undefined));
  const varying = all.filter(({ distinct }) => distinct > 1);
  // A remark is a level only if there is no other structure, and failing that a column that says the same in every row.
  const isRemark = ({ column }: Level): boolean => NAMED.aside(column.name) || NAMED.peer(column.name);
  const tiers: ((level: Level) => boolean)[] = [
    (level) => level.distinct > 1 && !isRemark(level),
    (level) => level.distinct > 1,
    (level) => level.distinct > 1 || !isRemark(level),
  ];
  const chains =
    firstResult(tiers, (mayBeOuter) => {
      const found = chainsOf(outers.filter(mayBeOuter), all);
      return found.length ? found : undefined;
    }) ?? [];
  const [chain = []] = chains;
  yield undefined;

  const main = varying.filter((level) => !isAside(level));
  const mayCross = (level: Level): boolean =>
    (main.length < 2 || main.includes(level)) && level.groups.filter(Boolean).length > level.groups.length * 0.7;
  const key = keyOf(
    varying.filter((level) => mayCross(level) || chain.includes(level)),
    chain,
  );
  const groupings: Grouping[] = [
    ...(key ? [[key, { chance: CROSSING }] as Grouping] : []),
    ...(chain.length ? fromChains(chains, outers, key) : fromCrossing(all, key, hasNumbers(table) && !readsAsList)),
  ];
  if (groupings.length) groupings.push(...variationsOf(table, groupings[0], main));
  // People are not grouped by a part of their name.
  const parts = nameParts(table.schema);
  return groupings
    .filter(([levels], index) => !index || levels.length < 2 || !parts.includes(levels.at(-2)!.column.name))
    .map(([levels, evidence]) => candidate(table, levels, evidence));
};
