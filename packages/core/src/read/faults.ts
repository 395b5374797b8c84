import type { FaultKind } from '../data/problems.js';

export const NEGATIVE_VALUE: FaultKind = {
  code: 'negative-value',
  one: 'value is negative and gets no area',
  several: 'values are negative and get no area',
  advice: 'To size by magnitude, set negative-values="magnitude".',
};

export const UNREADABLE_VALUE: FaultKind = {
  code: 'unreadable-value',
  one: 'value is not a finite number and counts as 0',
  several: 'values are not finite numbers and count as 0',
  advice: 'If the decimal mark is the cause, set decimal="," or decimal=".".',
};

export const MISSING_PARENT: FaultKind = {
  code: 'missing-parent',
  one: 'node names a parent that does not exist, and is a root unless it has another',
  several: 'nodes name a parent that does not exist, and are roots unless they have another',
};

export const CYCLE: FaultKind = {
  code: 'cycle',
  one: 'link closes a cycle',
  several: 'links close a cycle',
};

export const REPEATED_ID: FaultKind = {
  code: 'repeated-id',
  one: 'id is repeated and got a suffix such as "#2"',
  several: 'ids are repeated and got a suffix such as "#2"',
};

export const SMALL_TOTAL: FaultKind = {
  code: 'small-total',
  one: 'total is less than the sum of its children, which is used instead',
  several: 'totals are less than the sum of their children, which is used instead',
  advice: 'If a parent\'s value is its own share, set parent-value="add".',
};

export const ODD_TOTAL: FaultKind = {
  code: 'odd-total',
  one: 'entry is named as a total, and is drawn beside the others',
  several: 'entries are named as totals, and are drawn beside the others',
  advice: 'A total would count their amounts twice, so remove it from the data.',
};

export const NOT_A_NODE: FaultKind = {
  code: 'not-a-node',
  one: 'entry is not an object and was left out',
  several: 'entries are not objects and were left out',
};
