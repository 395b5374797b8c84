import { isJit, jit } from '../data/jit.js';
import { COUNT_ROWS, nothing, type Fields, type Getter } from '../data/options.js';
import type { Schema } from '../data/schema.js';
import { inferAmounts } from './infer/amounts.js';
import type { Candidate } from './infer/candidate.js';
import { idsThatAreNames, inferLabel } from './infer/label.js';
import { columnsOf } from './infer/table.js';
import { choose } from './infer/weigh.js';
import { defaultNames, nameInData } from './named-fields.js';
import type { TreeBuilder } from './tree-builder.js';

function inferValue({ options, notes }: TreeBuilder, schema: Schema, candidates: Candidate[]): void {
  const chosen = choose(notes, candidates)!;
  if (chosen.kind === 'value') options.valueField = chosen.options.valueField;
  // Nested objects often carry numbers that nobody would take for sizes, and are no rows.
  else notes.isGuessed ||= candidates.length > 1 && notes.shape !== 'nested';
  // A column that an option has claimed may come free.
  for (const { name, kind } of columnsOf(schema)) if (kind === 'number') notes.contested.add(name);
}

/** Totals show in any amounts, also where rows are counted. */
function anyAmounts(schema: Schema, candidates: Candidate[]): Getter {
  const likely = candidates.find(({ kind, evidence }) => kind === 'value' && evidence.names !== 'against');
  return likely ? schema.getter(likely.options.valueField) : nothing;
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
  if (mayInfer && labels === 'field') options.labelField ||= inferLabel(schema, options, notes);
  const hasValues = !!options.valueField || schema.has(defaultNames(builder, 'valueField')) || isOfToolkit;
  const isCounted = options.valueField === COUNT_ROWS && !schema.has([COUNT_ROWS]);
  const amounts =
    mayInfer && infersValue && (!hasValues || isCounted) ? inferAmounts(schema, options, notes.shape!) : [];
  if (amounts.length && !isCounted) inferValue(builder, schema, amounts);

  const { labelField, valueField } = options;
  // A lone root that waits for its children need not have their fields.
  if (schema.sample.filter((datum) => Object.keys(datum).length).length > 1 || records.columns) {
    const missing = [
      schema.missing('label-field', labelField),
      !isCounted && schema.missing('value-field', valueField),
    ];
    for (const message of missing) if (message) log.warn('unknown-field', message);
  }
  const plain = isCounted ? nothing : schema.getter(valueField, defaultNames(builder, 'valueField'));
  const value: Getter = !valueField && isOfToolkit ? (datum) => jit.area(datum) ?? plain(datum) : plain;
  const valueKey =
    typeof valueField === 'string' ? schema.spellings(valueField)[0] : nameInData(builder, 'valueField', schema);
  const labelName = labels === 'steps' ? undefined : nameInData(builder, 'labelField', schema);
  const naming = labelField || (labelName ? undefined : idsThatAreNames({ ...options, ...tree.origin.structure }));
  const label = schema.getter(naming, labels === 'steps' ? [] : defaultNames(builder, 'labelField'));
  builder.amounts = (hasValues || valueField) && !isCounted ? value : anyAmounts(schema, amounts);
  // The unit is that of the sizes, and not of another column that the page has chosen.
  const unit = valueKey === 'size' ? records.unit : undefined;
  notes.use({ labelField: labelField || labelName, valueField: valueField || valueKey });
  const labelKey = naming ? schema.keyOf(naming) : labelName;
  const isLabelGuessed = !!labelField && notes.wasInferred('labelField');
  const isValueGuessed = !!valueField && notes.wasInferred('valueField') && !records.options?.valueField;
  tree.fields = {
    ...tree.fields,
    label,
    value,
    labelKey,
    valueKey,
    labels,
    isLabelGuessed,
    isValueGuessed,
    unit,
    options,
  };
}
