import { asGroupBy, describeReading, groupFields, STRUCTURE_OPTIONS, type ReadOptions } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  entriesOf,
  renderCheck,
  renderChoice,
  renderField,
  renderInput,
  renderSelect,
  textOf,
  type Entry,
  type Form,
  type Part,
} from './controls.js';

// The parts of the chooser that say how the rows hang together.

/** The structure that was inferred, and the others that the data allows. */
export function renderReadings({ feedback, choice, reading: { fields } }: Form): Part {
  const { inferred } = choice;
  const describe = (structure: ReadOptions): string =>
    describeReading({ fields: { ...structure, valueField: fields.valueField } }, feedback.words) +
    (structure.headingRows ? ` (${feedback.text('headingRows')})` : '');
  const others = (inferred?.hints ?? []).filter(({ options }) => STRUCTURE_OPTIONS.some((name) => name in options));
  if (!inferred || !others.length) return nothing;
  const readings = new Map<string, ReadOptions>(inferred.shape ? [[describe(inferred.fields), {}]] : []);
  for (const { options } of others) if (!readings.has(describe(options))) readings.set(describe(options), options);
  const radio = ([text, options]: [string, ReadOptions]): TemplateResult =>
    html`<label
      ><input
        type="radio"
        name="reading"
        .checked=${live(text === describe(fields))}
        @change=${() => choice.chooseStructure(options)}
      /><bdi>${text}</bdi></label
    >`;
  return html`<div class="readings" role="radiogroup" aria-label=${feedback.text('readings')}>
    ${[...readings].map(radio)}
  </div>`;
}

/** A list for each level, and one more to add another. */
export function renderLevels({ feedback, choice, columns, reading: { fields } }: Form): Part {
  const levels = groupFields(fields.groupBy).map(textOf);
  const select = (current: string, index: number): TemplateResult => {
    const pick = (name: string): void => {
      // A column that is a level already swaps places.
      const next = levels
        .map((level) => (level === name ? current : level))
        .toSpliced(index, 1, name)
        .filter(Boolean);
      choice.chooseStructure(next.length ? { groupBy: asGroupBy(next) } : {});
    };
    const none: Entry = ['', feedback.text(current ? 'noLevel' : 'addLevel')];
    return renderSelect(
      'level',
      feedback.text('level', { position: index + 1 }),
      [none, ...entriesOf(columns)],
      current,
      pick,
    );
  };
  return renderField(feedback.text('levels'), (levels.length < columns.length ? [...levels, ''] : levels).map(select));
}

/** The field that names each row's parent, or holds its path, its depth or its children. */
export function renderFieldOf(
  name: 'parentField' | 'pathField' | 'depthField' | 'childrenField',
  { feedback, choice, columns, reading: { fields, inferred } }: Form,
  entries = entriesOf(columns),
): Part {
  if (!entries.length) return nothing;
  // Without a choice, the same column would be inferred again.
  const none: Entry[] = inferred.includes(name) ? [] : [['', feedback.text('noColumn')]];
  const pick = (column: string): void => choice.chooseStructure(column ? { [name]: column } : {});
  return renderChoice(name, feedback.text(name), [...none, ...entries], textOf(fields[name]), pick);
}

export function renderPathSeparator({ feedback, choice, reading: { fields } }: Form): Part {
  const { pathField, pathSeparator = '' } = fields;
  if (!pathField) return nothing;
  const pick = (separator: string): void =>
    choice.chooseStructure({ pathField, ...(separator && { pathSeparator: separator }) });
  return renderInput(
    'pathSeparator',
    feedback.text('pathSeparator'),
    'text',
    pathSeparator,
    feedback.text('automatic'),
    pick,
  );
}

/** The column by which rows name their parents. */
export function renderIds({ feedback, choice, columns, reading: { fields } }: Form): Part {
  const { parentField, idField } = fields;
  if (!parentField) return nothing;
  const entries: Entry[] = [['', feedback.text('automatic')], ...entriesOf(columns)];
  const pick = (column: string): void => choice.chooseStructure({ parentField, ...(column && { idField: column }) });
  return renderChoice('idField', feedback.text('idField'), entries, textOf(idField), pick);
}

export function renderHeadingRows({ feedback, choice, columns, reading: { fields, inferred } }: Form): Part {
  if (!columns.some(({ holdsNumbers }) => holdsNumbers) || inferred.includes('headingRows')) return nothing;
  const pick = (headingRows: boolean): void => choice.chooseStructure(headingRows ? { headingRows } : {});
  return renderCheck('headingRows', feedback.text('headingRows'), !!fields.headingRows, pick);
}

/** The two ends of a link. Choosing one takes the first other column for the second. */
export function renderEnds({ feedback, choice, columns, reading: { fields } }: Form): Part {
  if (columns.length < 2) return nothing;
  const select = (end: 'sourceField' | 'targetField', other: typeof end): TemplateResult => {
    const pick = (column: string): void => {
      const names = [textOf(fields[other]), textOf(fields[end]), ...columns.map(({ name }) => name)];
      choice.chooseStructure(column ? { [end]: column, [other]: names.find((name) => name && name !== column) } : {});
    };
    const entries: Entry[] = [['', feedback.text('noColumn')], ...entriesOf(columns)];
    return renderChoice(end, feedback.text(end), entries, textOf(fields[end]), pick);
  };
  return html`${select('sourceField', 'targetField')}${select('targetField', 'sourceField')}`;
}

export function renderLinkDirection({ feedback, choice, reading: { fields, shape } }: Form): Part {
  if (shape !== 'links') return nothing;
  const pick = (isUp: boolean): void => choice.choose({ linkDirection: isUp ? 'up' : 'down' });
  return renderCheck('linkDirection', feedback.text('linksLeadUp'), fields.linkDirection === 'up', pick);
}

export function renderEmptyCells({ feedback, choice, reading: { fields } }: Form): Part {
  if (!fields.emptyCells && !choice.inferred?.hints.some(({ options }) => options.emptyCells)) return nothing;
  const entries: Entry[] = [
    ['above', feedback.text('emptyAbove')],
    ['blank', feedback.text('emptyBlank')],
  ];
  const pick = (value: string): void => choice.choose({ emptyCells: value === 'above' ? 'above' : 'blank' });
  return renderChoice('empty-cells', feedback.text('emptyCells'), entries, fields.emptyCells ?? 'blank', pick);
}
