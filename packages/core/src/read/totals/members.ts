/** Besides its sum, what shows that a row is a total: its name, or a cell that is empty. */
export type Sign = 'name' | 'gap';

/** One of a node's children, with the totals inside it taken out. */
export interface Member {
  node: number;
  label: string;
  amount: number;
  /** How many rows it sums. */
  rows: number;
  isLeaf: boolean;
  sign?: Sign;
}

/** Whether a stated total is the sum of so many parts, allowing for their rounding. */
export type Agrees = (total: Member, sum: number, parts: number) => boolean;

export const sumOf = (members: Member[], what: 'amount' | 'rows'): number =>
  members.reduce((sum, member) => sum + member[what], 0);

export const isSameSum = (amount: number, sum: number): boolean => Math.abs(amount - sum) <= sum * 1e-9;
