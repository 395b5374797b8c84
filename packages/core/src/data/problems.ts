/** Something wrong with the data or the options. */
export interface Problem {
  /** A warning leaves something to draw; an error does not. */
  severity: 'warning' | 'error';
  code: string;
  message: string;
  /** The line in the file, or the index in the array. Of the first fault, if there are several. */
  row?: number;
  id?: string;
  /** How many like faults the message stands for. */
  count?: number;
}

/** A fault that leaves nothing to draw. */
export class DataError extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, row?: number) {
    super(message);
    this.problem = { severity: 'error', code, message, ...(row !== undefined && { row }) };
  }
}

export const warning = (code: string, message: string, place?: Pick<Problem, 'row' | 'id' | 'count'>): Problem => ({
  severity: 'warning',
  code,
  message,
  ...Object.fromEntries(Object.entries(place ?? {}).filter(([, value]) => value !== undefined)),
});

/** `rest` ends the sentence. */
export const unknownId = (id: string, rest: string): Problem =>
  warning('unknown-id', `There is no node with the id ${quote(id)}${rest}.`, { id });

/** The attribute of an option: `group-by` for `groupBy`. */
export const attributeOf = (option: string): string => option.replace(/[A-Z]/g, '-$&').toLowerCase();

export const notAChoice = (attribute: string, value: string, choices: readonly string[]): string =>
  `${attribute} must be one of ${listOf(choices)}, not ${quote(value)}.`;

/** Any thrown thing as a problem. */
export function toProblem(error: unknown, code: string, lead: string): Problem {
  if (error instanceof DataError) return error.problem;
  return { severity: 'error', code, message: `${lead}: ${error instanceof Error ? error.message : String(error)}` };
}

export const formatCount = (count: number): string => count.toLocaleString('en');

/** A value from the data, short enough for a message. */
export function quote(value: unknown): string {
  const text = typeof value === 'object' && value ? '[object]' : String(value);
  return `"${text.length > 60 ? text.slice(0, 59) + '…' : text}"`;
}

export function listOf(values: readonly unknown[], most = 20): string {
  return values.slice(0, most).map(quote).join(', ') + (values.length > most ? ', …' : '');
}

/** Each kind of fault: the words for one, for several, and what to do. */
const FAULTS = {
  'negative-value': [
    'value is negative and gets no area',
    'values are negative and get no area',
    'To size by magnitude, set negative-values="magnitude".',
  ],
  'no-result': [
    'formula has no stored result and was read as empty',
    'formulas have no stored result and were read as empty',
    'Open the workbook in a spreadsheet and save it, which computes them.',
  ],
  'odd-level': ['row is not one level below its parent', 'rows are not one level below their parents'],
  'unreadable-value': [
    'value is not a finite number and counts as 0',
    'values are not finite numbers and count as 0',
    'If the decimal mark is the cause, set decimal="," or decimal=".".',
  ],
  'missing-parent': [
    'node names a parent that does not exist, and is a root unless it has another',
    'nodes name a parent that does not exist, and are roots unless they have another',
  ],
  cycle: ['link closes a cycle', 'links close a cycle'],
  'repeated-id': ['id is repeated and got a suffix such as "#2"', 'ids are repeated and got a suffix such as "#2"'],
  'small-total': [
    'total is less than the sum of its children, which is used instead',
    'totals are less than the sum of their children, which is used instead',
    'If a parent\'s value is its own share, set parent-value="add".',
  ],
  'extra-cells': [
    'row has more cells than the header',
    'rows have more cells than the header',
    'Put quotes around cells that hold the delimiter, or set delimiter.',
  ],
  'missing-path': ['row has no path and was left out', 'rows have no path and were left out'],
  'total-row': [
    'row is a total of others and was left out',
    'rows are totals of others and were left out',
    'To keep every row, set without-inference.',
  ],
  'odd-total': [
    'entry is named as a total, and is drawn beside the others',
    'entries are named as totals, and are drawn beside the others',
    'A total would count their amounts twice, so remove it from the data.',
  ],
  'similar-groups': [
    'pair of groups differs only in case, spacing or a full stop',
    'pairs of groups differ only in case, spacing or a full stop',
    'They were kept apart. If they are the same, spell them alike.',
  ],
  'not-a-node': ['entry is not an object and was left out', 'entries are not objects and were left out'],
  'missing-node': [
    'link names a node that is not listed, which was added',
    'links name nodes that are not listed, which were added',
  ],
  'broken-link': ['link lacks an end and was left out', 'links lack an end and were left out'],
} satisfies Record<string, string[]>;

export type FaultCode = keyof typeof FAULTS;

export interface Fault {
  row?: number;
  id?: string;
  detail?: string;
}

const EXAMPLES = 3;

/** Collects warnings. Like faults make one message with a count and the first few places. */
export class ProblemLog {
  /** What a `row` is called in messages. */
  rowWord = 'row';
  readonly #warnings: Problem[] = [];
  readonly #faults = new Map<FaultCode, { count: number; examples: (() => Fault)[] }>();

  warn(code: string, message: string, row?: number): void {
    this.#warnings.push(warning(code, message, { row }));
  }

  /** `describe` runs when the list is made, by which time ids are settled. */
  fault(code: FaultCode, describe: () => Fault): void {
    this.expect(code);
    const kind = this.#faults.get(code)!;
    if (kind.count++ < EXAMPLES) kind.examples.push(describe);
  }

  /** Keeps a place in the list for a fault that has been seen, but is judged later. */
  expect(code: FaultCode): void {
    if (!this.#faults.has(code)) this.#faults.set(code, { count: 0, examples: [] });
  }

  /** Takes over what another log holds. */
  absorb(other: ProblemLog): void {
    this.#warnings.push(...other.#warnings);
    for (const [code, { count, examples }] of other.#faults) {
      const own = this.#faults.get(code);
      this.#faults.set(code, {
        count: count + (own?.count ?? 0),
        examples: [...(own?.examples ?? []), ...examples].slice(0, EXAMPLES),
      });
    }
  }

  /** All problems, or those with the given codes. */
  list(codes?: string[]): Problem[] {
    const isWanted = (code: string): boolean => !codes || codes.includes(code);
    const kinds = [...this.#faults].filter(([code, { count }]) => count && isWanted(code));
    const grouped = kinds.map(([code, { count, examples }]): Problem => {
      const faults = examples.map((describe) => describe());
      const places = faults.map(({ row, id, detail }) =>
        [
          id !== undefined && quote(id),
          row !== undefined && `${id === undefined ? '' : 'at '}${this.rowWord} ${row}`,
          detail && (id === undefined && row === undefined ? detail : `(${detail})`),
        ]
          .filter(Boolean)
          .join(' '),
      );
      const [one, several, advice] = FAULTS[code] as string[];
      const rest = count > EXAMPLES ? `, and ${formatCount(count - EXAMPLES)} more` : '';
      const message =
        `${formatCount(count)} ${count > 1 ? several : one}: ${places.join(', ')}${rest}. ${advice ?? ''}`.trim();
      const { row, id } = faults[0];
      return warning(code, message, { row, id, count });
    });
    return [...this.#warnings.filter(({ code }) => isWanted(code)), ...grouped];
  }
}
