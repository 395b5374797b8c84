/** Parsed data whose shape is not yet known. */
export interface Records {
  value: unknown;
  /** The line in the file on which each row starts. */
  lines?: number[];
  /** The header, if the data is a table. */
  columns?: string[];
  delimiter?: string;
  /** The format itself says that parents hold totals. */
  totals?: boolean;
}
