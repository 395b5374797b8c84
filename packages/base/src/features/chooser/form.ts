import {
  asGroupBy,
  COUNT_ROWS,
  describeReading,
  groupFields,
  STRUCTURE_OPTIONS,
  type Reading,
  type ReadOptions,
} from '@hierarchy-elements/core';
import { columnsToChoose, type Column } from '@hierarchy-elements/core/features/formats/columns';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Chart } from '../../index.js';
import type { ReadingChoice } from '../formats/reading-choice.js';

interface FormState {
  feedback: Chart['feedback'];
  choice: ReadingChoice;
}

type Part = TemplateResult | typeof nothing;
type Entry = [value: string, text: string];

const entriesOf = (columns: Column[]): Entry[] => columns.map(({ name }) => [name, name]);
const textOf = (field: unknown): string => (typeof field === 'string' ? field.trim() : '');

function renderSelect(
  name: string,
  label: string,
  entries: Entry[],
  current: string,
  pick: (value: string) => void,
): TemplateResult {
  // An option may spell a column in another case, or reach into it.
  const same = entries.find(([value]) => value.toLowerCase() === current.toLowerCase());
  const all: Entry[] = same ? entries : [...entries, [current, current]];
  const [chosen] = same ?? [current];
  const change = ({ target }: Event): void => pick((target as HTMLSelectElement).value);
  return html`<select name=${name} aria-label=${label} @change=${change}>
    ${all.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
  </select>`;
}

const renderField = (label: string, controls: unknown): TemplateResult =>
  html`<div class="field"><span class="quiet" aria-hidden="true">${label}</span><span>${controls}</span></div>`;

/** The structure that was inferred, and the others that the data allows. */
function renderReadings({ feedback, choice }: FormState, { fields }: Reading): Part {
  const { inferred } = choice;
  const describe = (structure: ReadOptions): string =>
    describeReading({ ...structure, valueField: fields.valueField }, feedback.messages);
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
        @change=${() => choice.choose(options, STRUCTURE_OPTIONS)}
      /><bdi>${text}</bdi></label
    >`;
  return html`<div class="readings" role="radiogroup" aria-label=${feedback.text('readings')}>
    ${[...readings].map(radio)}
  </div>`;
}

/** A list for each level, and one more to add another. */
function renderLevels({ feedback, choice }: FormState, { fields }: Reading, columns: Column[]): Part {
  const levels = groupFields(fields.groupBy).map(textOf);
  const select = (current: string, index: number): TemplateResult => {
    const pick = (name: string): void => {
      // A column that is a level already swaps places.
      const next = levels
        .map((level) => (level === name ? current : level))
        .toSpliced(index, 1, name)
        .filter(Boolean);
      choice.choose(next.length ? { groupBy: asGroupBy(next) } : {}, STRUCTURE_OPTIONS);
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

/** The column that names each row's parent, or holds its path. */
function renderColumnOf(
  name: 'parentField' | 'pathField',
  { feedback, choice }: FormState,
  { fields, inferred }: Reading,
  columns: Column[],
): Part {
  const label = feedback.text(name);
  // Without a choice, the same column would be inferred again.
  const none: Entry[] = inferred.includes(name) ? [] : [['', feedback.text('noColumn')]];
  const entries = [...none, ...entriesOf(columns)];
  const pick = (column: string): void => choice.choose(column ? { [name]: column } : {}, STRUCTURE_OPTIONS);
  return renderField(label, renderSelect(name, label, entries, textOf(fields[name]), pick));
}

/** The two ends of a link. Choosing one takes the first other column for the second. */
function renderEnds({ feedback, choice }: FormState, { fields }: Reading, columns: Column[]): Part {
  if (columns.length < 2) return nothing;
  const select = (end: 'sourceField' | 'targetField', other: typeof end): TemplateResult => {
    const pick = (column: string): void => {
      const names = [textOf(fields[other]), textOf(fields[end]), ...columns.map(({ name }) => name)];
      const ends = { [end]: column, [other]: names.find((name) => name && name !== column) };
      choice.choose(column ? ends : {}, STRUCTURE_OPTIONS);
    };
    const entries: Entry[] = [['', feedback.text('noColumn')], ...entriesOf(columns)];
    return renderField(feedback.text(end), renderSelect(end, feedback.text(end), entries, textOf(fields[end]), pick));
  };
  return html`${select('sourceField', 'targetField')}${select('targetField', 'sourceField')}`;
}

function renderSize({ feedback, choice }: FormState, { fields }: Reading, columns: Column[]): Part {
  const numbers = columns.filter(({ holdsNumbers }) => holdsNumbers);
  if (!numbers.length) return nothing;
  const entries: Entry[] = [...entriesOf(numbers), [COUNT_ROWS, feedback.text('readingRows')]];
  const label = feedback.text('size');
  const pick = (valueField: string): void => choice.choose({ valueField });
  return renderField(label, renderSelect('size', label, entries, textOf(fields.valueField) || COUNT_ROWS, pick));
}

function renderNames({ feedback, choice }: FormState, { fields, shape }: Reading, columns: Column[]): Part {
  // Groups and paths are named by their own cells, and links by their ends.
  if (!shape || shape === 'groups' || shape === 'paths' || shape === 'links') return nothing;
  const label = feedback.text('names');
  const pick = (labelField: string): void => choice.choose({ labelField });
  return renderField(
    label,
    renderSelect('names', label, entriesOf(columns), textOf(fields.labelField ?? fields.idField), pick),
  );
}

function renderEmptyCells({ feedback, choice }: FormState, { fields }: Reading): Part {
  if (!fields.emptyCells && !choice.inferred?.hints.some(({ options }) => options.emptyCells)) return nothing;
  const entries: Entry[] = [
    ['above', feedback.text('emptyAbove')],
    ['blank', feedback.text('emptyBlank')],
  ];
  const label = feedback.text('emptyCells');
  const pick = (value: string): void => choice.choose({ emptyCells: value === 'above' ? 'above' : 'blank' });
  return renderField(label, renderSelect('empty-cells', label, entries, fields.emptyCells ?? 'blank', pick));
}

function renderSheets({ feedback, choice }: FormState, { fields }: Reading, sheets: string[]): Part {
  if (sheets.length < 2) return nothing;
  const label = feedback.text('sheet');
  const entries = sheets.map((name): Entry => [name, name]);
  // Another sheet has other columns.
  const pick = (sheet: string): void => choice.choose({ sheet }, 'all');
  return renderField(label, renderSelect('sheet', label, entries, String(fields.sheet), pick));
}

export function renderForm({ feedback, source, model, diagram }: Chart, choice: ReadingChoice): TemplateResult {
  const state = { feedback, choice };
  const { reading, sheets } = source.notes!;
  const columns = columnsToChoose(source.notes!);
  const reset = ({ target }: Event): void => {
    // The button is about to go.
    (target as Element).parentElement!.querySelector<HTMLElement>('input, select')?.focus();
    choice.choose({}, 'all');
  };
  const isTable = reading.shape !== 'nested' && (reading.shape !== 'links' || !!reading.fields.sourceField);
  const ofTable = (): Part[] => [
    diagram.graphOptions ? renderEnds(state, reading, columns) : nothing,
    renderLevels(state, reading, columns),
    renderEmptyCells(state, reading),
    renderColumnOf('parentField', state, reading, columns),
    renderColumnOf('pathField', state, reading, columns),
  ];
  // Another structure is read from the source, and would lose the edits.
  const structure = model.hasEdits
    ? nothing
    : [renderSheets(state, reading, sheets), renderReadings(state, reading), isTable ? ofTable() : nothing];
  return html`<b>${feedback.text('chooser')}</b>
    ${choice.isDoubtful ? html`<p class="quiet">${feedback.text('doubtful')}</p>` : nothing} ${structure}
    ${renderSize(state, reading, columns)} ${renderNames(state, reading, columns)}
    ${choice.hasChoices && !model.hasEdits ? html`<button @click=${reset}>${feedback.text('resetReading')}</button>` : nothing}`;
}
