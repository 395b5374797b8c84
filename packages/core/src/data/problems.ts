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

/** A kind of fault in the data: its code, the words for one and for several, and what to do. */
export interface FaultKind {
  code: string;
  one: string;
  several: string;
  advice?: string;
}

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
  readonly #faults = new Map<FaultKind, { count: number; examples: (() => Fault)[] }>();

  warn(code: string, message: string, row?: number): void {
    this.#warnings.push(warning(code, message, { row }));
  }

  /** `describe` runs when the list is made, by which time ids are settled. */
  fault(kind: FaultKind, describe: () => Fault): void {
    this.expect(kind);
    const found = this.#faults.get(kind)!;
    if (found.count++ < EXAMPLES) found.examples.push(describe);
  }

  /** Keeps a place in the list for a fault that has been seen, but is judged later. */
  expect(kind: FaultKind): void {
    if (!this.#faults.has(kind)) this.#faults.set(kind, { count: 0, examples: [] });
  }

  /** Takes over what another log holds. */
  absorb(other: ProblemLog): void {
    this.#warnings.push(...other.#warnings);
    for (const [kind, { count, examples }] of other.#faults) {
      const own = this.#faults.get(kind);
      this.#faults.set(kind, {
        count: count + (own?.count ?? 0),
        examples: [...(own?.examples ?? []), ...examples].slice(0, EXAMPLES),
      });
    }
  }

  /** All problems, or those with the given codes. */
  list(codes?: string[]): Problem[] {
    const isWanted = (code: string): boolean => !codes || codes.includes(code);
    const kinds = [...this.#faults].filter(([{ code }, { count }]) => count && isWanted(code));
    const grouped = kinds.map(([{ code, one, several, advice }, { count, examples }]): Problem => {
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
      const rest = count > EXAMPLES ? `, and ${formatCount(count - EXAMPLES)} more` : '';
      const message =
        `${formatCount(count)} ${count > 1 ? several : one}: ${places.join(', ')}${rest}. ${advice ?? ''}`.trim();
      const { row, id } = faults[0];
      return warning(code, message, { row, id, count });
    });
    return [...this.#warnings.filter(({ code }) => isWanted(code)), ...grouped];
  }
}
