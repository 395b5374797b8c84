import { columnsNamed } from '../data/id-lists.js';
import { isJit, jit } from '../data/jit.js';
import { isNumber } from '../data/numbers.js';
import {
  COUNT_ROWS,
  DEFAULT_NAMES,
  namedColumns,
  nothing,
  type Field,
  type Fields,
  type Getter,
  type ReadContext,
} from '../data/options.js';
import { isDatum, looseName, type Schema } from '../data/schema.js';
import { defaultNames, nameInData } from './named-fields.js';
import type { TreeBuilder } from './tree-builder.js';

/** Whether a column that has no job yet holds a cell that passes. Without one, there is nothing to infer. */
function hasFreeCell(schema: Schema, options: ReadContext, passes: (cell: unknown) => boolean): boolean {
  const structural = [...DEFAULT_NAMES.parent, ...(options.idField ? [] : DEFAULT_NAMES.id)];
  const taken = new Set([...structural, ...namedColumns(options)].map(looseName));
  return schema.names.some(
    (name) => !taken.has(looseName(name)) && schema.sample.map(schema.getter(name)).some(passes),
  );
}

const mayBeName = (cell: unknown): boolean => typeof cell === 'string' && !isNumber(cell);
const mayBeAmount = (cell: unknown): boolean => isNumber(cell) || isDatum(cell);

/** Reads a label. Of several fields, as in "first,last", it joins those that are filled. */
export function labelGetter(schema: Schema, field: Field): Getter {
  const getters = columnsNamed(field, schema).map((each) => schema.getter(each));
  return getters.length > 1
    ? (datum) => getters.flatMap((get) => String(get(datum) ?? '').trim() || []).join(' ') || undefined
    : getters[0];
}

interface Wanted {
  labels?: Fields['labels'];
  infersValue?: boolean;
}

/** Finds the label and value fields. */
export function chooseFields(builder: TreeBuilder, schema: Schema, wanted: Wanted = {}): void {
  const { labels = 'field', infersValue = true } = wanted;
  const { tree, options, notes, records, log, mayInfer } = builder;
  notes.schema = schema;
  const isOfToolkit = isJit(schema.sample);
  // A "title" may be a job and no name. Where each level has its children in another field, so it may have its names.
  const isNamed =
    !!options.labelField ||
    (schema.has(['name', 'label']) && !(notes.shape === 'nested' && (notes.isGuessed || records.hasKeyedGroups)));
  if (mayInfer && labels === 'field' && !isNamed && hasFreeCell(schema, options, mayBeName))
    options.labelField = builder.readers().inferLabel(schema, options, notes);
  const hasValues = !!options.valueField || schema.has(defaultNames(builder, 'valueField')) || isOfToolkit;
  const isCounted = options.valueField === COUNT_ROWS && !schema.has([COUNT_ROWS]);
  const looksForAmounts =
    mayInfer && infersValue && (!hasValues || isCounted) && hasFreeCell(schema, options, mayBeAmount);
  const anyAmounts = looksForAmounts ? builder.readers().inferValue(builder, schema, isCounted) : nothing;

  const { labelField, valueField } = options;
  // A lone root that waits for its children need not have their fields.
  if (schema.sample.filter((datum) => Object.keys(datum).length).length > 1 || records.columns) {
    const missing = [
      ...columnsNamed(labelField ?? '', schema).map((field) => schema.missing('label-field', field)),
      !isCounted && schema.missing('value-field', valueField),
    ];
    for (const message of missing) if (message) log.warn('unknown-field', message);
  }
  const plain = isCounted ? nothing : schema.getter(valueField, defaultNames(builder, 'valueField'));
  const value: Getter = !valueField && isOfToolkit ? (datum) => jit.area(datum) ?? plain(datum) : plain;
  const valueKey =
    typeof valueField === 'string' ? schema.spellings(valueField)[0] : nameInData(builder, 'valueField', schema);
  const labelName = labels === 'steps' ? undefined : nameInData(builder, 'labelField', schema);
  const structure = { ...options, ...tree.origin.structure };
  const mayBeNamedByIds = !labelName && structure.parentField && structure.idField;
  // A part of a tree looks for the field of the whole among its default names, where several cannot stand.
  const ofWhole = labels === 'steps' ? undefined : options.partOf?.labelField;
  const joined = ofWhole && columnsNamed(ofWhole, schema).length > 1 ? ofWhole : undefined;
  const naming = labelField || joined || (mayBeNamedByIds ? builder.readers().idsThatAreNames(structure) : undefined);
  const label = naming
    ? labelGetter(schema, naming)
    : schema.getter(undefined, labels === 'steps' ? [] : defaultNames(builder, 'labelField'));
  builder.amounts = (hasValues || valueField) && !isCounted ? value : anyAmounts;
  // The unit is that of the sizes, and not of another column that the page has chosen.
  const unit = valueKey === (records.options?.valueField ?? 'size') ? records.unit : undefined;
  notes.use({ labelField: labelField || labelName, valueField: valueField || valueKey });
  const keys = naming ? columnsNamed(naming, schema).flatMap((field) => schema.keyOf(field) ?? []) : [labelName];
  const [labelKey, labelKeys] = keys.length > 1 ? [undefined, keys as string[]] : [keys[0], undefined];
  const isLabelGuessed = !!labelField && notes.wasInferred('labelField');
  const isValueGuessed = !!valueField && notes.wasInferred('valueField') && !records.options?.valueField;
  tree.fields = {
    ...tree.fields,
    label,
    value,
    labelKey,
    labelKeys,
    valueKey,
    labels,
    isLabelGuessed,
    isValueGuessed,
    unit,
    options,
  };
}
