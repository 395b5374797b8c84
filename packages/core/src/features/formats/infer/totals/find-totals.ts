import { chooseDecimal, isNumber, toNumber } from '../../../../data/numbers.js';
import { groupFields, isSet, type Datum, type Getter } from '../../../../data/options.js';
import type { Schema } from '../../../../data/schema.js';
import { shownAmount } from '../../../../model/amounts.js';
import { HIDDEN_ROOT, type Tree } from '../../../../model/tree.js';
import { ODD_TOTAL } from '../../../../read/faults.js';
import { sampleOf, SMALL_TREE } from '../../../../read/totals/suspect.js';
import type { TreeBuilder } from '../../../../read/tree-builder.js';
import { inChunks, type Task } from '../../../../task.js';
import { addsUp } from '../names.js';
import { columnsOf } from '../table.js';
import { totalsInBlocks } from './blocks.js';
import { totalsAmong, type Finding } from './family.js';
import { agreement, oddsOf, sumOf, surelyNamesTotal, type Agrees, type Member } from './members.js';
import { saysMoreThanTotal, signReader, type SignReader } from './signs.js';

/** Empty cells are a sign only if this share of the rows that have them are totals. Otherwise the table is just ragged. */
const LEAST_SHARE_OF_GAPS = 0.6;

/** The rows that end on a node. */
const rowsAt = (tree: Tree, node: number, rows: Set<Datum>): Datum[] =>
  tree.rows.get(node) ?? (rows.has(tree.data[node]) ? [tree.data[node]] : []);

/** Searches a tree that was read from rows, children first, for nodes that are the sum of others. */
class TotalsSearch {
  /** Some rows of the result are totals only by their name. */
  hasUnproven = false;
  readonly #tree: Tree;
  readonly #rows: Set<Datum>;
  readonly #signOf: SignReader;
  readonly #amountOf: (rows: Datum[]) => number;
  readonly #agrees: Agrees;
  /** Rows can end on a group, and are then a total or a share of its own. */
  readonly #checksOwnRows: boolean;
  readonly #isListing: boolean;
  readonly #members = new Map<number, Member>();
  readonly #findings: (Finding & { isOwn?: boolean })[] = [];
  readonly #signed: Member[] = [];

  constructor(builder: TreeBuilder, rows: Datum[], signOf: SignReader, get: Getter) {
    const { tree, options, records } = builder;
    this.#tree = tree;
    this.#rows = new Set(rows);
    this.#signOf = signOf;
    this.#isListing = records.totals !== undefined;
    this.#agrees = agreement(!!records.isRounded);
    this.#checksOwnRows = groupFields(options.groupBy).length > 0 && !isSet(options.parentValue);
    // A total includes the negative values. Where rows are counted, any amounts will do.
    const decimal = chooseDecimal(rows.slice(0, SMALL_TREE).map(get), options);
    const sign = shownAmount(tree, HIDDEN_ROOT) < 0 ? -1 : 1;
    this.#amountOf = (own) => own.reduce((sum, row) => sum + sign * (toNumber(get(row), decimal) || 0), 0);
  }

  *run(): Task<this> {
    const upwards = this.#tree.order.toReversed();
    yield* inChunks(0, upwards.length, (from, to) => upwards.subarray(from, to).forEach((node) => this.#visit(node)));
    return this;
  }

  #visit(node: number): void {
    const tree = this.#tree;
    const own = rowsAt(tree, node, this.#rows);
    const label = tree.steps?.[node] ?? tree.label(node);
    const isLeaf = !tree.firstChild[node];
    const sign = node === HIDDEN_ROOT ? undefined : this.#signOf(node);
    const member: Member = { node, label, amount: this.#amountOf(own), rows: own.length, isLeaf, sign };
    if (!isLeaf) this.#addChildren(member);
    if (sign) this.#signed.push(member);
    this.#members.set(node, member);
  }

  #addChildren(member: Member): void {
    const family = this.#tree.children(member.node).map((child) => this.#members.get(child)!);
    for (const { node } of family) this.#members.delete(node);
    const mayHaveBlocks = !this.#isListing && family.every(({ isLeaf }) => isLeaf);
    const inBlocks = (mayHaveBlocks ? totalsInBlocks(family, this.#agrees) : []).map((total) => ({
      member: { ...total, sign: 'name' as const },
      summedRows: 2,
    }));
    const found = inBlocks.length ? inBlocks : totalsAmong(family, this.#agrees);
    for (const finding of found) this.#findings.push(finding);
    const totals = new Set(found.map((finding) => finding.member.node));
    const rest = family.filter(({ node }) => !totals.has(node));
    const below = { amount: sumOf(rest, 'amount'), rows: sumOf(rest, 'rows') };
    const own: Member = { ...member, sign: 'gap' };
    const isTotal = own.rows > 0 && this.#agrees(own, below.amount, below.rows);
    if (this.#checksOwnRows && own.rows) this.#signed.push(own);
    if (this.#checksOwnRows && isTotal) this.#findings.push({ member: own, summedRows: below.rows, isOwn: true });
    const coversChildren = !this.#checksOwnRows && this.#tree.fields.parentValue === 'total' && own.amount > 0;
    if (!isTotal && !coversChildren) member.amount += below.amount;
    member.rows = Math.max(1, below.rows);
  }

  /** The rows that are totals. */
  result(): Datum[] {
    const tree = this.#tree;
    const findings = [...this.#findings, ...this.#strayGrandTotals()];
    const withGaps = findings.filter(({ member }) => member.sign === 'gap');
    const gapsTell = withGaps.length >= this.#signed.filter(({ sign }) => sign === 'gap').length * LEAST_SHARE_OF_GAPS;
    const closesTable = ({ node, amount }: Member): boolean =>
      tree.parent[node] === HIDDEN_ROOT && (node === 1 || node === tree.size - 1) && oddsOf(amount) >= 100;
    const credible = findings.filter(({ member }) => member.sign === 'name' || gapsTell || closesTable(member));
    const isSure = credible.some(({ summedRows }) => summedRows > 1) || credible.length > 2;
    // Where most rows that are named as totals add up, the others are totals too, of rows that the table lacks.
    const proven = new Set(credible.filter(({ member }) => member.sign === 'name').map(({ member }) => member.node));
    const others = this.#signed.filter(
      ({ node, label, isLeaf }) => isLeaf && !proven.has(node) && surelyNamesTotal(label),
    );
    const named = proven.size > Math.max(2, others.length) ? others : [];
    this.hasUnproven = named.some(({ amount }) => amount);
    const all: { member: Member; isOwn?: boolean }[] = [...credible, ...named.map((member) => ({ member }))];
    return (isSure ? all : []).flatMap(({ member, isOwn }) =>
      Array.from(isOwn ? [member.node] : tree.preorder(member.node)).flatMap((node) => rowsAt(tree, node, this.#rows)),
    );
  }

  /** The last row, if it is named as a total, and is a grand total or more than half as much as all the others. */
  get closingTotal(): number | undefined {
    const whole = this.#members.get(HIDDEN_ROOT)!;
    const isLast = (node: number): boolean => this.#tree.preorder(node).includes(this.#tree.size - 1);
    return this.#signed.find(
      ({ node, label, sign, amount, rows }) =>
        sign === 'name' && rows === 1 && (amount * 3 > whole.amount || /^grand/i.test(label)) && isLast(node),
    )?.node;
  }

  /** A grand total whose first cells are empty has been taken for a row of the group above it. */
  #strayGrandTotals(): (Finding & { isOwn?: boolean })[] {
    const whole = this.#members.get(HIDDEN_ROOT)!;
    const found = new Set(this.#findings.map(({ member }) => member.node));
    return this.#signed
      .filter((member) => member.sign === 'name' && !found.has(member.node))
      .filter((member) => this.#agrees(member, whole.amount - member.amount, whole.rows))
      .map((member) => ({ member, summedRows: whole.rows - member.rows }));
  }
}

/** A name such as "Total Cleaner" is no sign of a total if the row is no sum in another column of amounts. */
function* checkedInOtherAmounts(
  builder: TreeBuilder,
  rows: Datum[],
  schema: Schema,
  signOf: SignReader,
): Task<SignReader> {
  const { tree } = builder;
  const other = columnsOf(schema).find(
    ({ name, kind, get }) =>
      kind === 'number' && addsUp(name) && rows.slice(0, 20).some((row) => get(row) !== builder.amounts(row)),
  );
  const mayBeName = (node: number): boolean =>
    !tree.firstChild[node] && isNumber(other!.get(tree.data[node])) && saysMoreThanTotal(tree, node);
  if (!other || !sampleOf(tree).some((node) => signOf(node) === 'name' && mayBeName(node))) return signOf;
  const totals = new Set((yield* new TotalsSearch(builder, rows, signOf, other.get).run()).result());
  return (node) =>
    signOf(node) === 'name' && mayBeName(node) && !totals.has(tree.data[node]) ? undefined : signOf(node);
}

/** The rows of a tree that are subtotals or grand totals. It takes their sum and one more sign. */
export function* findTotals(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Set<Datum>> {
  const { tree, options } = builder;
  const signOf = signReader(builder, schema);
  const hasOwnRows = (node: number): boolean =>
    !!options.groupBy && tree.firstChild[node] > 0 && tree.ownValue(node) > 0;
  const isWorthSearching = rows.length <= SMALL_TREE || sampleOf(tree).some((node) => signOf(node) || hasOwnRows(node));
  if (!isWorthSearching) return new Set();
  const checked = yield* checkedInOtherAmounts(builder, rows, schema, signOf);
  const search = yield* new TotalsSearch(builder, rows, checked, builder.amounts).run();
  const totals = new Set(search.result());
  if (search.hasUnproven) builder.notes.doubt();
  const odd = totals.size || rows.length < 6 ? undefined : search.closingTotal;
  if (odd) builder.log.fault(ODD_TOTAL, builder.at(odd));
  return totals;
}
