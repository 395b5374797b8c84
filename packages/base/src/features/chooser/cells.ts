import { COUNT_ROWS, type ParentValue } from '@hierarchy-elements/core';
import { nothing } from 'lit';
import {
  entriesOf,
  renderCheck,
  renderChoice,
  renderField,
  renderSelect,
  textOf,
  type Entry,
  type Form,
  type Part,
} from './controls.js';

// The parts of the chooser that say what sizes and names the nodes.

export function renderSize({ feedback, choice, columns, reading: { fields } }: Form): Part {
  const numbers = columns.filter(({ holdsNumbers }) => holdsNumbers);
  if (!numbers.length || fields.periodColumns) return nothing;
  const entries: Entry[] = [...entriesOf(numbers), [COUNT_ROWS, feedback.text('readingRows')]];
  const pick = (valueField: string): void => choice.choose({ valueField });
  return renderChoice('size', feedback.text('size'), entries, textOf(fields.valueField) || COUNT_ROWS, pick);
}

/** A list for each column of the name, and one more to add a second. */
export function renderNames({ feedback, choice, columns, reading: { fields, shape } }: Form): Part {
  // Groups and paths are named by their own cells, and a table of links by its ends.
  const hasOwnNames =
    shape === 'groups' ||
    shape === 'paths' ||
    (shape === 'links' && columns.some(({ name }) => name === fields.sourceField));
  if (hasOwnNames || !columns.length) return nothing;
  const label = feedback.text('names');
  const field = textOf(fields.labelField ?? fields.idField);
  const parts = columns.some(({ name }) => name === field) ? [field] : field.split(',');
  const select = (current: string, index: number): Part => {
    const pick = (name: string): void =>
      choice.choose({ labelField: parts.toSpliced(index, 1, name).filter(Boolean).join() });
    const none: Entry[] = index || !current ? [['', feedback.text(current || !index ? 'noColumn' : 'addName')]] : [];
    return renderSelect(
      'names',
      index ? `${label} ${index + 1}` : label,
      [...none, ...entriesOf(columns)],
      current,
      pick,
    );
  };
  return renderField(label, (field && parts.length < 2 && columns.length > 1 ? [...parts, ''] : parts).map(select));
}

export function renderParentValue({ feedback, choice, options, reading: { fields, shape } }: Form): Part {
  if (!shape || shape === 'list' || !fields.valueField) return nothing;
  const entries: Entry[] = [
    ['', feedback.text('automatic')],
    ['total', feedback.text('parentTotal')],
    ['add', feedback.text('parentAdd')],
    ['ignore', feedback.text('parentIgnore')],
  ];
  const pick = (value: string): void => choice.choose({ parentValue: (value || 'auto') as ParentValue });
  return renderChoice(
    'parentValue',
    feedback.text('parentValue'),
    entries,
    options.parentValue === 'auto' ? '' : (options.parentValue ?? ''),
    pick,
  );
}

export function renderMagnitudes({ feedback, choice, options }: Form): Part {
  const pick = (isChecked: boolean): void => choice.choose({ negativeValues: isChecked ? 'magnitude' : 'auto' });
  return renderCheck('negativeValues', feedback.text('magnitudes'), options.negativeValues === 'magnitude', pick);
}

/** Totals are kept only without inference, so what was inferred becomes set. */
export function renderTotals({ feedback, choice, options, reading: { fields } }: Form): Part {
  const pick = (isChecked: boolean): void => choice.choose({ ...(isChecked && fields), withoutInference: isChecked });
  return renderCheck('withoutInference', feedback.text('keepTotals'), !!options.withoutInference, pick);
}
