/** A message with its `{places}` filled. `{count|row|rows}` is the first word if `count` is 1, and else the second. */
export const fillIn = (message: string, values: Record<string, string | number>): string =>
  message.replace(/\{(\w+)(?:\|([^{}|]*)\|([^{}|]*))?\}/g, (place, key: string, one?: string, other?: string) =>
    values[key] == null ? place : ((`${values[key]}` === '1' ? one : other) ?? `${values[key]}`),
  );

/** By the name of a column: what to call it. */
export type FieldLabels = Readonly<Record<string, string>>;

/** Comes with any set of strings that may name a column. */
export interface FieldWords {
  fieldLabels?: FieldLabels;
}

export const labelOfField = (name: string, { fieldLabels }: FieldWords): string =>
  (fieldLabels && Object.hasOwn(fieldLabels, name) && `${fieldLabels[name] ?? ''}`) || name;
