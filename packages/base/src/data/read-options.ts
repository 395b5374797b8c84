/** Options that leave the structure alone. Edits and loaded children outlast a change of these. */
export const COSMETIC = ['labelField', 'valueField', 'negativeValues', 'maxNodes', 'maxBytes'] as const;

export const READ_OPTIONS = [
  ...COSMETIC,
  'idField',
  'parentField',
  'pathField',
  'childrenField',
  'groupBy',
  'pathSeparator',
  'parentValue',
  'encoding',
  'delimiter',
  'decimal',
  'depthField',
  'sourceField',
  'targetField',
  'linkDirection',
  'emptyCells',
  'withoutInference',
  'headerRow',
  'sheet',
] as const;
