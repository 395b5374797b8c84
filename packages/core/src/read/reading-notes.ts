import { isSet, namedColumns, type ReadOptions } from '../data/options.js';
import { describeReading, type DataShape, type FieldOptions, type Hint, type Reading } from '../data/reading.js';
import { looseName, type Schema } from '../data/schema.js';

export interface Notes {
  reading: Reading;
  /** The structure or the value was inferred, or rows are counted beside a column of numbers. */
  isGuessed: boolean;
  /** The columns that inference took, or would take if no option named them. */
  contested: string[];
  /** Those of a workbook that have a table. */
  sheets: string[];
  /** That of the rows or the nodes. */
  schema?: Schema;
  /** Present if the data is read by periods: all of them in their order, and the one that was read. */
  periods?: string[];
  period?: string;
}

/** Collects how the data is being understood. */
export class ReadingNotes {
  shape: DataShape | null = null;
  /** That of the rows or the nodes. */
  schema?: Schema;
  /** Empty for objects that no other tool has written. */
  format = '';
  sheets: string[] = [];
  isGuessed = false;
  isDoubtful = false;
  summedOver?: string;
  hints: Hint[] = [];
  readonly contested = new Set<string>();
  /** The options that the page has set. */
  readonly given: ReadOptions;
  readonly #fields: FieldOptions = {};

  constructor(given: ReadOptions) {
    this.given = given;
  }

  /** Notes what is used for some options. Undefined is nothing. */
  use(fields: FieldOptions): void {
    Object.assign(this.#fields, Object.fromEntries(Object.entries(fields).filter(([, value]) => value)));
  }

  wasInferred(name: keyof FieldOptions): boolean {
    return name in this.#fields && !isSet(this.given[name]);
  }

  /** The reading is to be shown, with the mark of doubt. */
  doubt(): void {
    this.isDoubtful = true;
    this.isGuessed = true;
  }

  offer(other: Hint): void {
    if (!this.hints.some(({ message }) => message === other.message)) this.hints.push(other);
  }

  get reading(): Reading {
    const { shape, schema, summedOver, isDoubtful } = this;
    const fields = this.#fields;
    // A name with a dot in it also uses the field that it reaches into.
    const used = new Set(namedColumns(fields).flatMap((name) => [name, name.split('.')[0]].map(looseName)));
    return {
      format: this.format || 'objects',
      shape,
      fields,
      inferred: (Object.keys(fields) as (keyof FieldOptions)[]).filter((name) => this.wasInferred(name)),
      // Another value or name mends no refusal.
      hints: this.hints.filter(
        ({ options }) => shape || Object.keys(options).some((name) => !/^(?:value|label)/.test(name)),
      ),
      description: shape ? describeReading({ fields, summedOver }) : '',
      unused: schema?.names.filter((name) => !used.has(looseName(name))) ?? [],
      ...(summedOver && { summedOver }),
      isDoubtful,
    };
  }

  get outcome(): Notes {
    const { reading, isGuessed, sheets, schema } = this;
    return { reading, isGuessed, contested: [...this.contested], sheets, schema };
  }
}
