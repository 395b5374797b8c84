import { isResultOf, MOST_TERMS, oddsOf, sumOf, type Agrees, type Member } from './members.js';

export interface Finding {
  member: Member;
  /** A total of one row is so often chance that it counts only beside other totals. */
  summedRows: number;
}

/** How many runs of rows a total may reach over. */
const MOST_RUNS = 100;
/** And of how many groups it may be the twin. */
const MOST_TWINS = 1000;

/** The members with a sign that are the sum of all plain ones, of a run beside them, or the twin of one that they name. */
export function totalsAmong(family: Member[], agrees: Agrees): Finding[] {
  const plain = family.filter(({ sign }) => !sign);
  const whole = { amount: sumOf(plain, 'amount'), rows: sumOf(plain, 'rows') };
  // Each member with a sign, and what the plain ones before it come to.
  const stops: { member?: Member; amount: number; rows: number }[] = [{ amount: 0, rows: 0 }];
  const before = { amount: 0, rows: 0 };
  for (const member of family) {
    if (member.sign) stops.push({ member, ...before });
    else Object.assign(before, { amount: before.amount + member.amount, rows: before.rows + member.rows });
  }
  stops.push(whole);
  const groups = plain.filter(({ isLeaf }) => !isLeaf).slice(0, MOST_TWINS);

  const summedRows = (member: Member, place: number): number => {
    // Rows with the same name have become one node: subtotals on several levels, and the grand total.
    for (let times = 1; times <= Math.min(member.rows, 4); times++)
      if (agrees(member, whole.amount * times, whole.rows)) return whole.rows;
    const isNamedAfter = ({ label }: Member): boolean =>
      !!label && member.label.includes(label) && member.label !== label;
    const twin = groups.find(
      (group) =>
        agrees(member, group.amount, group.rows) &&
        (isNamedAfter(group) || (member.sign === 'name' && oddsOf(member.amount) >= 100)),
    );
    if (twin) return Math.max(twin.rows, 1);
    const own = stops[place];
    const near = stops.slice(Math.max(0, place - MOST_RUNS), place + MOST_RUNS);
    const rowsTo = (stop: (typeof stops)[number]): number => Math.abs(stop.rows - own.rows);
    const runs = near.filter(
      (stop) => rowsTo(stop) && agrees(member, Math.abs(stop.amount - own.amount), rowsTo(stop)),
    );
    return Math.max(0, ...runs.map(rowsTo));
  };
  const findings = stops.flatMap(({ member }, place) =>
    member ? [{ member, summedRows: summedRows(member, place) }] : [],
  );

  // A statement goes on from its totals to what they give, such as a profit.
  const figures: number[] = [];
  for (const finding of findings) {
    const { amount, isLeaf, sign } = finding.member;
    // A few figures give hundreds of results, so only a long number is none by chance.
    const mayBeResult =
      !finding.summedRows &&
      isLeaf &&
      figures.length > 1 &&
      oddsOf(amount) >= 3 ** Math.min(figures.length, MOST_TERMS) * 50;
    if (mayBeResult && isResultOf(amount, figures)) finding.summedRows = whole.rows;
    if (finding.summedRows && (sign === 'name' || mayBeResult)) figures.push(amount);
  }

  // A real row may have a sign too, as the company Total has. The grand total then includes it.
  const unmatched = findings.filter((finding) => !finding.summedRows);
  const others = unmatched.map(({ member }) => member);
  const rest = { amount: whole.amount + sumOf(others, 'amount'), rows: whole.rows + sumOf(others, 'rows') };
  for (const finding of unmatched) {
    const { amount, rows } = finding.member;
    if (rest.rows - rows > 1 && agrees(finding.member, rest.amount - amount, rest.rows))
      finding.summedRows = rest.rows - rows;
  }
  return findings.filter((finding) => finding.summedRows);
}
