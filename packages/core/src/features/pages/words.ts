/** The strings on sheets of paper. */
export const PAGE_WORDS = {
  sheetNumber: 'Sheet {sheet} of {count}',
  seeSheet: 'see sheet {sheet}',
  fromSheet: 'from sheet {sheet}',
  onThisSheet: 'on this sheet',
  dottedLineTo: 'Dotted line: {label} – {other} (sheet {sheet})',
  alsoUnder: '{label} is also under {other} (sheet {sheet})',
  branchOnSheet: '{label}: sheet {sheet}',
  contents: 'Contents',
  tooSmallToName: 'Too small to name: {names}',
  withoutArea: 'Not drawn, as 0 or less: {names}',
  notLoadedBelow: 'Not all is loaded below {names}',
};

/** Gives one of those in the element's language, with its places filled. */
export type PageText = (name: keyof typeof PAGE_WORDS, values: Record<string, string | number>) => string;
