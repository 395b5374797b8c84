import type { FaultKind } from '../../data/problems.js';

export const NO_RESULT: FaultKind = {
  code: 'no-result',
  one: 'formula has no stored result and was read as empty',
  several: 'formulas have no stored result and were read as empty',
  advice: 'Open the workbook in a spreadsheet and save it, which computes them.',
};

export const HIDDEN_ROW: FaultKind = {
  code: 'hidden-row',
  one: 'row is hidden or filtered out in the sheet, and is drawn all the same',
  several: 'rows are hidden or filtered out in the sheet, and are drawn all the same',
  advice: 'To leave such rows out, delete them.',
};

export const ODD_LEVEL: FaultKind = {
  code: 'odd-level',
  one: 'row is not one level below its parent',
  several: 'rows are not one level below their parents',
};

export const EXTRA_CELLS: FaultKind = {
  code: 'extra-cells',
  one: 'row has more cells than the header',
  several: 'rows have more cells than the header',
  advice: 'Put quotes around cells that hold the delimiter, or set delimiter.',
};

export const MISSING_PATH: FaultKind = {
  code: 'missing-path',
  one: 'row has no path and was left out',
  several: 'rows have no path and were left out',
};

export const TOTAL_ROW: FaultKind = {
  code: 'total-row',
  one: 'row is a total of others and was left out',
  several: 'rows are totals of others and were left out',
  advice: 'To keep every row, set without-inference.',
};

export const WRONG_TOTAL: FaultKind = {
  code: 'odd-total',
  one: 'total is not the sum of its rows, which is used instead',
  several: 'totals are not the sums of their rows, which are used instead',
};

export const SIMILAR_GROUPS: FaultKind = {
  code: 'similar-groups',
  one: 'pair of groups differs only in case, spacing or a full stop',
  several: 'pairs of groups differ only in case, spacing or a full stop',
  advice: 'They were kept apart. If they are the same, spell them alike.',
};

export const MISSING_NODE: FaultKind = {
  code: 'missing-node',
  one: 'link names a node that is not listed, which was added',
  several: 'links name nodes that are not listed, which were added',
};

export const BROKEN_LINK: FaultKind = {
  code: 'broken-link',
  one: 'link lacks an end and was left out',
  several: 'links lack an end and were left out',
};
