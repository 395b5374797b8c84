import { ROW_OPTIONS } from '@hierarchy-elements/core';

/** Options that leave the structure of the rows alone. Edits and loaded children outlast a change of these. */
const COSMETIC = ['labelField', 'valueField', 'negativeValues', 'maxNodes', 'maxBytes', ...ROW_OPTIONS] as const;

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
  'headingRows',
  'sourceField',
  'targetField',
  'linkDirection',
  'emptyCells',
  'withoutInference',
  'headerRow',
  'sheet',
] as const;

export const isReadOption = (name: string): boolean => READ_OPTIONS.some((each) => each === name);

/** Whether a change of an option may give another structure. */
export const isStructural = (name: string): boolean => isReadOption(name) && !COSMETIC.some((each) => each === name);
