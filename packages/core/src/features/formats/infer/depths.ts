import { toNumber } from '../../../data/numbers.js';
import type { Datum } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { CHANCE, type Candidate } from '../candidate.js';
import { familiesIn } from '../tables/indents.js';
import { labelColumn } from './label.js';
import { NAMED } from './names.js';
import { shareOf, type Inference, type SampledColumn, type Table } from './table.js';

const HEAD = 200;

/** The share of the rows that are above the first, or more than one level below the row before. */
const oddShare = (depths: number[]): number =>
  depths.filter((depth, row) => depth < depths[0] || depth > depths[row - 1] + 1).length / depths.length;

/** For each row, the chance that a row picked at random could follow it. */
const chancesOf = (depths: number[]): number[] =>
  depths.slice(0, -1).map((depth) => shareOf(depths, (next) => next <= depth + 1));

/** The column in which each row that has deeper ones under it holds their sum, or that and a share of its own. */
function columnOfSums(
  { rows, columns }: Table,
  depths: number[],
  depthColumn: SampledColumn,
): SampledColumn | undefined {
  // The sample may end in the middle of a branch.
  const isWhole = (row: number): boolean =>
    depths.length === rows.length || depths.slice(row + 1).some((depth) => depth <= depths[row]);
  const families = [...familiesIn(depths)].filter(([row]) => isWhole(row));
  const agreesIn = ({ get }: SampledColumn): boolean => {
    const amountOf = (row: number): number => toNumber(get(rows[row]), '.') ?? 0;
    const rests = families.map(([row, parts]) => parts.reduce((rest, part) => rest - amountOf(part), amountOf(row)));
    const showsSum = ([row, parts]: [number, number[]], index: number): boolean =>
      parts.length > 1 && amountOf(row) >= 10 && rests[index] < 1e-6;
    return !rests.some((rest) => rest < -1e-6) && families.some(showsSum);
  };
  return columns.find((column) => column !== depthColumn && column.kind === 'number' && agreesIn(column));
}

/** A column with each row's level in an outline, as project plans and bills of materials have. */
export const inferDepths: Inference = function* (table) {
  const { rows, free } = table;
  const candidates: Candidate[] = [];
  for (const column of free.filter(({ kind }) => kind === 'number')) {
    const { name } = column;
    const depthsIn = (some: Datum[]): number[] =>
      some.map((row) => toNumber(column.get(row), '.') ?? NaN).filter((depth) => !Number.isNaN(depth));
    const head = depthsIn(rows.slice(0, HEAD));
    const isNamed = NAMED.level(name);
    const mayBeDepths = head.every(Number.isInteger) && head.some((depth) => depth > head[0]);
    const isRunning = new Set(head).size === head.length;
    if (!mayBeDepths || (!isNamed && (head[0] < 0 || head[0] > 1 || isRunning || NAMED.amount(name)))) continue;
    // Levels of pay or of skill are in no order. A few odd rows are let pass only if such levels would have many more.
    const chances = chancesOf(head);
    const mostOdd = isNamed ? (1 - chances.reduce((sum, chance) => sum + chance) / chances.length) / 3 : 0;
    const label = labelColumn(table, column);
    if (!label || oddShare(head) > mostOdd) continue;
    yield undefined;
    const odd = oddShare(depthsIn(rows));
    if (odd > mostOdd) continue;

    // Numbers that only rise are a rank, or what the table is sorted by.
    const comesBack = head.some((depth, row) => depth < head[row - 1]);
    const isUnlikely = chances.reduce((product, chance) => product * chance) < 1e-4;
    const sums = columnOfSums(table, head, column);
    const isSure = isNamed ? comesBack || head.lastIndexOf(head[0]) === 0 : (comesBack && isUnlikely) || !!sums;
    if (!isSure && !comesBack) continue;
    const labels = rows.slice(0, head.length).map(label.get);
    const parents = labels.filter((_, row) => head[row + 1] > head[row]);
    candidates.push({
      kind: 'depths',
      options: { depthField: name, ...(sums && free.includes(sums) && { valueField: sums.name }) },
      evidence: {
        fit: 1 - odd,
        chance: isSure ? 0 : CHANCE.high,
        names: isNamed ? 'for' : undefined,
        // Rows with the same name as the last are told apart by some other column.
        kept: shareOf(labels.slice(1), (text, row) => text === labels[row]) > 0.15 ? 0 : shareOf(parents, Boolean),
      },
      reason: `${quote(name)} could be the level of each row in an outline.`,
    });
  }
  return candidates;
};
